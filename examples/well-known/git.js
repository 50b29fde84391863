// An option whose value is optional, and paths after `--`: `node git.js log --color main -- src`.
import { command, main, tool } from '@cmdstack/cmdln/tool';

const WHEN = ['auto', 'always', 'never'];

const log = command({
  options: { '--color[=when]': { choices: WHEN, preset: 'always' } },
  args: { '[rev]': '', '-- [paths...]': '' },
  run: ({ opts, args }) => console.log(opts.color, args),
});

const commit = command({
  options: { '-S, --gpg-sign[=key]': { preset: 'default' } },
  args: { '[files...]': '' },
  run: ({ opts, args }) => console.log(opts.gpgSign, args),
});

main(tool({ name: 'git', commands: { log, commit } }));
