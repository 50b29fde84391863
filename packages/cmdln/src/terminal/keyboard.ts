// Reading the terminal in raw mode, where the keys that would send signals are ours to act on.

import type { ReadStream } from 'node:tty';
import type { Run } from '../model/run.js';
import { hasHungUp } from '../process/streams.js';
import { interruptWaiting } from './turns.js';

/** Passes on the Ctrl-C that raw mode has kept from the shell and the programs around us. */
export function raiseInterrupt(run: Run): void {
  const isOurs = run.stdin === process.stdin && process.listenerCount('SIGINT') > 0;
  if (isOurs && process.platform !== 'win32') process.kill(0, 'SIGINT');
  interruptWaiting(run.stderr);
  run.interrupt('SIGINT', run.host.catchesSignals);
}

/** Does what Ctrl-Z does outside raw mode. It returns when the job is brought back. */
export function suspend(input: ReadStream): void {
  if (process.platform === 'win32' || input !== process.stdin) return;
  input.setRawMode?.(false);
  process.kill(0, 'SIGTSTP');
  input.setRawMode?.(true);
}

/** Leaves the input to its next reader, with the keys that were typed or pasted after an answer. */
export function letGo(run: Run, input: ReadStream, unread: string): void {
  if (hasHungUp(input)) run.interrupt('SIGHUP', run.host.catchesSignals);
  if (unread !== '') input.unshift(unread);
  // As on a fresh stream, a listener for `data` starts the flow.
  Reflect.set(input, 'readableFlowing', null);
}

/** Reads a line from the terminal; `undefined` after Ctrl-D, or if `signal` is aborted. */
export function readLine(
  run: Run,
  signal: AbortSignal,
  prompt: string,
  isSecret: boolean,
): Promise<string | undefined> {
  const { stderr } = run;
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
    const later: string[] = [];
    const close = () => editor.close();
    signal.addEventListener('abort', close);
    editor
      // A terminal that has been closed can be neither read nor set.
      .on('error', () => process.nextTick(close))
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
        // What was pasted with the answer is for the next question, and may be a secret.
        Reflect.set(editor, 'output', nowhere);
      })
      .once('close', () => {
        signal.removeEventListener('abort', close);
        if (isSecret || answer === undefined) stderr.write('\n');
        letGo(run, input, answer === undefined ? '' : [...later, editor.line].join('\r'));
        resolve(answer);
      });
  });
}
