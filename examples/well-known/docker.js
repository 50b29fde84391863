// A map, and a flag that is given a value: `node docker.js run -e A=1 --rm=false alpine ls -l`.
import { Cmdln, command, main } from '@cmdstack/cmdln';

const run = command({
  options: [
    { names: ['env', 'e'], type: 'map' },
    { name: 'rm', type: 'bool' },
  ],
  args: [{ name: 'image' }, { name: 'cmd', variadic: true }],
  interspersedOptions: false,
  run: ({ opts, args }) => console.log(opts.env, opts.rm, args),
});

main(new Cmdln({ name: 'docker', commands: { run } }));
