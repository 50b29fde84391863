import { command, tool } from '@cmdstack/cmdln/tool';

export { run, seen } from './tools.js';

export const echo = (settings) =>
  command({
    ...settings,
    run: ({ opts, args, deps, stdout }) => stdout.write(JSON.stringify({ opts, args, deps })),
  });

export const toolOf = (commands, settings) => tool({ name: 't', commands, ...settings });

/** An output that claims to be a terminal, and keeps what it gets in `text`. */
export function screen(columns = 80) {
  const stream = new (process.getBuiltinModule('node:stream').Writable)({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { isTTY: true, columns, text: '' });
}
