import { deliverSignals } from '@cmdstack/cmdln/internal';
import { INTERRUPTED, type Line, type ReadRequest } from '../input/line-source.js';
import { Screen } from './screen.js';
import { Terminal } from './terminal.js';

/** Reads a secret from a terminal on which no prompt is open, as before `run()` or in a script. */
export async function readSecret(
  input: NodeJS.ReadStream,
  output: NodeJS.WritableStream,
  request: ReadRequest,
): Promise<Line> {
  const terminal = new Terminal(input, new Screen(output as NodeJS.WriteStream, []), {
    isDumb: true,
    history: () => [],
    complete: async () => ({ rows: [] }),
  });
  const line = await terminal.read(request).finally(() => terminal.close());
  // In raw mode Ctrl-C is only a key, so we send the signal that it stands for.
  if (line === INTERRUPTED && Reflect.get(input, 'fd') === 0) {
    process.kill(process.platform === 'win32' ? process.pid : 0, 'SIGINT');
    await deliverSignals();
  }
  return line;
}
