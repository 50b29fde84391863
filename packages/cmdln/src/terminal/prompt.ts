// Questions: `ask`, `confirm`, and the `prompt` of an option or an arg.

import type { ReadStream } from 'node:tty';
import {
  flagValue,
  formOf,
  inToolWords,
  isTuple,
  type OptionSpec,
  typeOf,
  valueReader,
  visible,
} from '@cmdstack/options/internal';
import { CmdlnError } from '../model/errors.js';
import type { Run } from '../model/run.js';
import { hasHungUp } from '../process/streams.js';

function noAnswer(reason: string): CmdlnError {
  return new CmdlnError({ message: reason, code: 'NoAnswer' });
}

/** Takes the next of the answers that a test supplied. */
function suppliedAnswer({ host, stderr }: Run, shown: string): string | undefined {
  stderr.write(`${shown}\n`);
  const answer = host.answers?.shift();
  if (typeof answer !== 'boolean') return answer;
  return answer ? 'yes' : 'no';
}

async function answerTo(
  run: Run,
  question: string,
  shown: string,
  isSecret: boolean,
): Promise<string> {
  if (!run.interactive)
    throw noAnswer(`cannot ask "${question}": there is no terminal to answer on`);
  const answer = run.host.answers
    ? suppliedAnswer(run, shown)
    : await readAnswer(run, shown, isSecret);
  if (run.aborted) throw run.aborted.reason;
  if (answer === undefined) throw noAnswer(`no answer was given to "${question}"`);
  if (isSecret) run.secrets.push(answer);
  return answer;
}

export function ask(run: Run, question: string, isSecret = false): Promise<string> {
  const text = question.trimEnd();
  return answerTo(run, text, /[:?>\]]$/.test(text) ? `${text} ` : `${text}: `, isSecret);
}

export async function confirm(run: Run, question: string): Promise<boolean> {
  const text = question.trimEnd();
  for (;;) {
    const answer = await answerTo(run, text, `${text} [y/N] `, false);
    const isYes = flagValue(answer.trim() || 'no');
    if (isYes !== undefined) return isYes;
    run.printError('Answer y or n.');
  }
}

/** What an answer picks from numbered choices. Where a choice is itself a number, the value wins. */
function picked(
  answer: string,
  choices: readonly string[],
  separators: readonly (string | RegExp)[],
): string[] {
  const word = choices.includes(answer) ? answer : answer.trim();
  const [separator, ...others] = separators;
  if (choices.includes(word)) return [word];
  if (separator) return word.split(separator).flatMap((part) => picked(part, choices, others));
  if (word === '') return [];
  return [(/^\d+$/.test(word) && choices[Number(word) - 1]) || word];
}

/**
 * Asks a spec's question until the answer is one that the spec takes. It gives a list if the answer picks
 * choices for a list. `isVariadic` is for an arg, whose spec may be that of one item.
 */
export async function askForValue(
  run: Run,
  spec: OptionSpec,
  label: string,
  isVariadic = false,
): Promise<string | string[]> {
  const type = typeOf(spec);
  const choices = (!spec.secret && spec.choices?.map(String)) || [];
  // The choices of a map or a tuple are for the parts of one answer.
  const isNumbered =
    choices.length > 0 && type?.kind !== 'map' && !isTuple(formOf(spec) ?? { most: 1 });
  const isList = isVariadic || type?.array === true;
  const separators = isList ? [spec.delimiter ?? ',', /\s+/] : [];
  let question = spec.prompt + (choices.length > 0 ? ` (${choices.join(', ')})` : '');
  if (isNumbered) {
    const digits = String(choices.length).length;
    const lines = choices.map(
      (choice, at) => `  ${String(at + 1).padStart(digits)}) ${visible(choice)}\n`,
    );
    run.stderr.write(lines.join(''));
    question = spec.prompt + (isList ? ' (one or more)' : '');
  }
  const check = valueReader(spec, label, true, {
    reviseFault: (fault) =>
      inToolWords(fault.kind === 'invalidValue' ? { ...fault, subject: 'answer' } : fault),
  });
  for (;;) {
    const answer = await ask(run, question, spec.secret);
    const items = isNumbered ? picked(answer, choices, separators) : [answer];
    try {
      if (answer === '' || items.length === 0) throw new Error('an answer is required');
      for (const item of items) check([item]);
      return isNumbered && isList ? items : (items[0] as string);
    } catch (error) {
      run.printError((error as Error).message);
    }
  }
}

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
function readAnswer(run: Run, prompt: string, isSecret: boolean): Promise<string | undefined> {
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
      })
      .once('close', () => {
        signal.removeEventListener('abort', close);
        if (hasHungUp(input)) run.interrupt('SIGHUP', run.host.catchesSignals);
        if (isSecret || answer === undefined) stderr.write('\n');
        const unread = answer === undefined ? '' : [...later, editor.line].join('\r');
        if (unread !== '') input.unshift(unread);
        // As on a fresh stream, a listener for `data` starts the flow.
        Reflect.set(input, 'readableFlowing', null);
        resolve(answer);
      });
  });
}
