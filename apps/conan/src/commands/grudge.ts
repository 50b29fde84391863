import { stateFile } from '@cmdstack/cmdln/config';
import { command } from '@cmdstack/cmdln/tool';
import { ENEMIES } from '../lore.js';

const grudges = stateFile({ name: 'conan', file: 'grudges.json', default: [] as string[] });

export default command({
  help: 'Conan never forgets. With no enemies, this lists those that he remembers.',
  args: { '[enemies...]': { desc: 'Whom to remember.', complete: ENEMIES } },
  deps: { grudges },
  run: ({ args: { enemies }, deps: { grudges } }) =>
    enemies.length === 0
      ? grudges.read()
      : grudges.update((old) => [...new Set([...old, ...enemies])]),
  format: (names) => names.join('\n'),
});
