// A list of args with one more after it: `node cp.js a b folder`.
import { Cmdln, main } from '@cmdstack/cmdln';

main(
  new Cmdln({
    name: 'cp',
    args: [{ name: 'src', variadic: true, required: true }, { name: 'dest' }],
    run: ({ args }) => console.log(args),
  }),
);
