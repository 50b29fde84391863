// A default command and a deprecated one: `node vite.js --port 3` runs `serve --port 3`.
import { Cmdln, command, main } from '@cmdstack/cmdln';

const serve = command({
  options: [{ name: 'port', type: 'integer', default: 5173 }],
  run: ({ opts }) => console.log(opts.port),
});

const optimize = command({ deprecated: '"serve" does it for you', run() {} });

main(new Cmdln({ name: 'vite', commands: { serve, optimize }, defaultCommand: 'serve' }));
