// A count, a bounded number, and options that end at the first arg: `node ssh.js -vv host ls -v`.
import { main, tool } from '@cmdstack/cmdln/tool';

main(
  tool({
    name: 'ssh',
    options: {
      '-v': { type: 'count' },
      '-p <port>': { type: 'integer', min: 1, max: 65535, default: 22 },
    },
    args: { '<host>': '', '[cmd...]': '' },
    interspersedOptions: false,
    run: ({ opts, args }) => console.log(opts.v, opts.p, args),
  }),
);
