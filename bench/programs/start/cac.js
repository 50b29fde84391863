import { cac } from 'cac';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

const cli = cac('conan').help();
cli
  .command('crush <enemy>')
  .option('--weapon <weapon>', '')
  .option('--times <times>', '')
  .action((enemy, opts) => crush(enemy, opts.weapon, opts.times));
cli.parse();
