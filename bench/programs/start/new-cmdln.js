import { Cmdln, command, main } from '@cmdstack/cmdln';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

const cli = new Cmdln({
  name: 'conan',
  commands: {
    crush: command({
      options: [
        { name: 'weapon', type: 'string' },
        { name: 'times', type: 'integer' },
      ],
      args: [{ name: 'enemy' }],
      run: ({ opts, args }) => crush(args.enemy, opts.weapon, opts.times),
    }),
  },
});
main(cli);
