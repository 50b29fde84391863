import { command, main, tool } from 'cmdstack';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

const commands = {
  crush: command({
    args: { '<enemy>': '' },
    options: { '--weapon <weapon>': '', '--times <times>': { type: 'integer' } },
    run: ({ args, opts }) => crush(args.enemy, opts.weapon, opts.times),
  }),
};

main(tool({ name: 'conan', commands }));
