import { command } from '@cmdstack/cmdln/tool';
import { loadSpec } from '../tools/load-spec.js';

export default command({
  help: 'Keep what it prints at each release, for diff.',
  args: {
    '<module>': {
      desc: 'The entry of a tool or a commander program, or a module that exports one.',
      type: 'path',
    },
  },
  examples: ['{{name}} {{cmd}} dist/cli.js > released.json'],
  async run({ args, stdin, stdout }) {
    stdout.write(`${JSON.stringify(await loadSpec(args.module, stdin), null, 2)}\n`);
  },
});
