// A default command and a deprecated one: `node vite.js --port 3` runs `serve --port 3`.
import { command, main, tool } from '@cmdstack/cmdln/tool';

const serve = command({
  options: { '--port <port>': { type: 'integer', default: 5173 } },
  run: ({ opts }) => console.log(opts.port),
});

const optimize = command({ deprecated: '"serve" does it for you', run() {} });

main(tool({ name: 'vite', commands: { serve, optimize }, defaultCommand: 'serve' }));
