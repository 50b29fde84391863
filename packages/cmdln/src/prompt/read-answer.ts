import type { ReadStream } from 'node:tty';
import type { Run } from '../core/run.js';

/** Passes on the Ctrl-C that raw mode has kept from the shell and the programs around us. */
function raiseInterrupt(run: Run): void {
  const isOurs = run.stdin === process.stdin && process.listenerCount('SIGINT') > 0;
  if (isOurs && process.platform !== 'win32') process.kill(0, 'SIGINT');
  run.interrupt('SIGINT', run.host.catchesSignals);
}

/** Does what Ctrl-Z does outside raw mode. It returns when the job is brought back. */
function suspend(input: ReadStream): void {
  if (process.platform === 'win32' || input !== process.stdin) return;
  input.setRawMode?.(false);
  process.kill(0, 'SIGTSTP');
  input.setRawMode?.(true);
}

/** Reads a line from the terminal; `undefined` after Ctrl-D, or if the run is aborted. */
export function readAnswer(
  run: Run,
  prompt: string,
  isSecret: boolean,
): Promise<string | undefined> {
  const { stderr, signal } = run;
  const input = run.stdin as ReadStream;
  if (signal.aborted || input.readableEnded) return Promise.resolve(undefined);

  const { createInterface } = process.getBuiltinModule('node:readline');
  const { Writable } = process.getBuiltinModule('node:stream');
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  // Echo is off from here on, so the question comes only now.
  const editor = createInterface({
    input,
    output: isSecret ? nowhere : stderr,
    prompt,
    terminal: true,
    historySize: 0,
  });
  const show = () => (isSecret ? stderr.write(prompt) : editor.prompt(true));
  show();

  return new Promise((resolve) => {
    let answer: string | undefined;
    // What was typed or pasted with the answer is for the next question.
    const later: string[] = [];
    const close = () => editor.close();
    signal.addEventListener('abort', close);
    editor
      .on('SIGINT', () => {
        close();
        raiseInterrupt(run);
      })
      // Left to itself, readline stops reading when the job is brought back.
      .on('SIGTSTP', () => {
        suspend(input);
        show();
      })
      .on('line', (line) => {
        if (answer === undefined) process.nextTick(close);
        else later.push(line);
        answer ??= line;
      })
      .once('close', () => {
        signal.removeEventListener('abort', close);
        if (isSecret || answer === undefined) stderr.write('\n');
        const unread = answer === undefined ? '' : [...later, editor.line].join('\r');
        if (unread !== '') input.unshift(unread);
        // As on a fresh stream, a listener for `data` starts the flow.
        Reflect.set(input, 'readableFlowing', null);
        resolve(answer);
      });
  });
}
