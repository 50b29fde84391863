// A map, and a flag that is given a value: `node docker.js run -e A=1 --rm=false alpine ls -l`.
import { command, main, tool } from '@cmdstack/cmdln/tool';

const run = command({
  options: { '-e, --env <pair>': { type: 'map' }, '--rm': '' },
  args: { '<image>': '', '[cmd...]': '' },
  interspersedOptions: false,
  run: ({ opts, args }) => console.log(opts.env, opts.rm, args),
});

main(tool({ name: 'docker', commands: { run } }));
