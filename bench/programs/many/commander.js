import { program } from 'commander';

for (let at = 0; at < 300; at++) {
  program
    .command(`job${at}`)
    .description(`Run job ${at}.`)
    .argument('<target>', 'What to work on.')
    .option('-f, --force', 'Ask nothing.')
    .option('-o, --out <dir>', 'Where to write.', 'dist')
    .option(`--dry-run${at}`, 'Change nothing.')
    .option(`--label${at} <text>`, 'What to call it.')
    .option(`--times${at} <n>`, 'How often.', Number)
    .action((target, opts) => console.log(target, opts.out, opts[`times${at}`]));
}
program.parse();
