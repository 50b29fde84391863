// A list of args with one more after it: `node cp.js a b folder`.
import { main, tool } from '@cmdstack/cmdln/tool';

main(
  tool({
    name: 'cp',
    args: { '<src...>': '', '<dest>': '' },
    run: ({ args }) => console.log(args),
  }),
);
