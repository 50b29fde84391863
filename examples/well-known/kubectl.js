// A command that must follow `--`, and a duration: `node kubectl.js exec web --timeout 30s -- ls -l`.
import { Cmdln, command, main } from '@cmdstack/cmdln';

const exec = command({
  options: [{ name: 'timeout', type: 'duration', default: '1m' }],
  args: [{ name: 'pod' }, { name: 'cmd', afterDashes: true, required: true }],
  run: ({ opts, args }) => console.log(opts.timeout, args),
});

main(new Cmdln({ name: 'kubectl', commands: { exec } }));
