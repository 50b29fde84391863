import { addCompletion } from '@cmdstack/commander';
import { program } from 'commander';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

program
  .command('crush <enemy>')
  .option('--weapon <weapon>')
  .option('--times <times>')
  .action((enemy, opts) => crush(enemy, opts.weapon, opts.times));
addCompletion(program);
program.parse();
