import { parseCommandLine } from '@cmdstack/options/script';

const { opts, args } = parseCommandLine({
  args: { '<verb>': '', '<enemy>': '' },
  options: { '--weapon <weapon>': '', '--times <times>': { type: 'integer' } },
});
console.log(args.enemy, opts.weapon, opts.times);
