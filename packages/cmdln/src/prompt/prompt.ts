// Questions: `ask`, `confirm`, and the `prompt` of an option or an arg.

import { flagValue, type OptionSpec, valueReader } from '@cmdstack/options/internal';
import type { Run } from '../core/run.js';
import { CmdlnError } from '../errors/error-classes.js';
import { readAnswer } from './read-answer.js';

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

/** Asks a spec's question until the answer is one that the spec takes. */
export async function askForValue(run: Run, spec: OptionSpec, label: string): Promise<string> {
  const choices = spec.choices && !spec.secret ? ` (${spec.choices.join(', ')})` : '';
  const check = valueReader(spec, label, true, {
    reviseFault: (fault) =>
      fault.kind === 'invalidValue' ? { ...fault, subject: 'answer' } : fault,
  });
  for (;;) {
    const answer = await ask(run, spec.prompt + choices, spec.secret);
    try {
      if (answer === '') throw new Error('an answer is required');
      check([answer]);
      return answer;
    } catch (error) {
      run.printError((error as Error).message);
    }
  }
}
