// A command that must follow `--`, and a duration: `node kubectl.js exec web --timeout 30s -- ls -l`.
import { command, main, tool } from '@cmdstack/cmdln/tool';

const exec = command({
  options: { '--timeout <time>': { type: 'duration', default: '1m' } },
  args: { '<pod>': '', '-- <cmd...>': '' },
  run: ({ opts, args }) => console.log(opts.timeout, args),
});

main(tool({ name: 'kubectl', commands: { exec } }));
