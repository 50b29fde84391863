// An option whose value is optional, and paths after `--`: `node git.js log --color main -- src`.
import { Cmdln, command, main } from '@cmdstack/cmdln';

const WHEN = ['auto', 'always', 'never'];

const log = command({
  options: [{ name: 'color', type: 'string', choices: WHEN, preset: 'always', helpArg: 'WHEN' }],
  args: [
    { name: 'rev', optional: true },
    { name: 'paths', afterDashes: true },
  ],
  run: ({ opts, args }) => console.log(opts.color, args),
});

const commit = command({
  options: [{ names: ['gpg-sign', 'S'], type: 'string', preset: 'default', helpArg: 'KEY' }],
  args: [{ name: 'files', variadic: true }],
  run: ({ opts, args }) => console.log(opts.gpg_sign, args),
});

main(new Cmdln({ name: 'git', commands: { log, commit } }));
