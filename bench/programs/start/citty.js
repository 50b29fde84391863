import { defineCommand, runMain } from 'citty';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

const command = defineCommand({
  args: {
    enemy: { type: 'positional' },
    weapon: { type: 'string' },
    times: { type: 'string' },
  },
  run: ({ args }) => crush(args.enemy, args.weapon, args.times),
});
await runMain(defineCommand({ meta: { name: 'conan' }, subCommands: { crush: command } }));
