import yargs from 'yargs';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

const options = { weapon: { type: 'string' }, times: { type: 'number' } };
yargs(process.argv.slice(2))
  .command('crush <enemy>', '', options, (argv) => crush(argv.enemy, argv.weapon, argv.times))
  .parse();
