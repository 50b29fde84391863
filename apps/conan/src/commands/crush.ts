import { command } from '@cmdstack/cmdln';
import { sourceOf } from '@cmdstack/options';
import { globals, mutter, say } from '../globals.js';
import { ENEMIES, WEAPONS } from '../lore.js';

export default command({
  desc: 'Crush your enemies.',
  aliases: ['smash'],
  hiddenAliases: ['pulverize'],
  globals,
  options: [
    {
      names: ['weapon', 'w'],
      type: 'string',
      default: 'sword',
      env: 'CONAN_WEAPON',
      help: 'Weapon with which to smite.',
      helpArg: 'WEAPON',
      complete: WEAPONS,
    },
  ],
  args: [{ name: 'enemies', variadic: true, help: 'Whom to smite.', complete: ENEMIES }],
  examples: ['{{name}} crush Bob Linda --weapon mattock'],
  run(context) {
    const { opts, args } = context;
    mutter(context, `weapon from ${sourceOf(opts, 'weapon')}`);
    if (args.enemies.length === 0) context.stdout.write('No enemies? Yarg!\n');
    for (const enemy of args.enemies) say(context, `Smite ${enemy} with a ${opts.weapon}!`);
  },
});
