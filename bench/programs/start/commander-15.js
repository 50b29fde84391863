import { program } from 'commander-15';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

program
  .command('crush <enemy>')
  .option('--weapon <weapon>')
  .option('--times <times>')
  .action((enemy, opts) => crush(enemy, opts.weapon, opts.times));
program.parse();
