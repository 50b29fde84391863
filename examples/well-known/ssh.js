// A count, a bounded number, and options that end at the first arg: `node ssh.js -vv host ls -v`.
import { Cmdln, main } from '@cmdstack/cmdln';

main(
  new Cmdln({
    name: 'ssh',
    options: [
      { name: 'v', type: 'count' },
      { name: 'p', type: 'integer', min: 1, max: 65535, default: 22, helpArg: 'PORT' },
    ],
    args: [{ name: 'host' }, { name: 'cmd', variadic: true }],
    interspersedOptions: false,
    run: ({ opts, args }) => console.log(opts.v, opts.p, args),
  }),
);
