import { command, sourceOf } from '@cmdstack/cmdln/tool';
import { ENEMIES, WEAPONS } from '../lore.js';
import { voice } from '../voice.js';

export default command({
  desc: 'Crush your enemies.',
  aliases: ['smash'],
  hiddenAliases: ['pulverize'],
  args: { '[enemies...]': { desc: 'Whom to smite.', complete: ENEMIES } },
  options: {
    '-w, --weapon <weapon>': {
      desc: 'Weapon with which to smite.',
      default: 'sword',
      env: 'CONAN_WEAPON',
      complete: WEAPONS,
    },
  },
  deps: { voice },
  examples: ['{{name}} crush Bob Linda --weapon mattock'],
  run({ args, opts, deps: { voice }, stdout }) {
    voice.mutter(`weapon from ${sourceOf(opts, 'weapon')}`);
    if (args.enemies.length === 0) stdout.write('No enemies? Yarg!\n');
    for (const enemy of args.enemies) voice.say(`Smite ${enemy} with a ${opts.weapon}!`);
  },
});
