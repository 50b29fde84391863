// Asks questions: `ask`, `confirm`, and the `prompt` of an option or an arg. The caller has the turn.

import { flagValue, type OptionSpec, quoted, visible } from '@cmdstack/options/internal';
import { CmdlnError } from '../model/errors.js';
import type { Run } from '../model/run.js';
import { readLine } from './keyboard.js';
import { answerValue, type Question, questionFor } from './question.js';
import { inRunsTurn, questionSignal } from './run-turn.js';

/** Shows a question once, and gives what was picked; `undefined` if no answer was given. */
export type Picker = (run: Run, question: Question) => Promise<string[] | undefined>;

/** Takes the next of the answers that a test supplied. */
function suppliedAnswer({ host, stderr }: Run, shown: string): string | undefined {
  stderr.write(`${shown}\n`);
  const answer = host.answers?.shift();
  if (typeof answer !== 'boolean') return answer;
  return answer ? 'yes' : 'no';
}

async function lineFor(run: Run, shown: string, isSecret = false): Promise<string | undefined> {
  const answer = run.host.answers
    ? suppliedAnswer(run, shown)
    : await readLine(run, questionSignal(run), shown, isSecret);
  if (isSecret && answer !== undefined) run.secrets.push(answer);
  return answer;
}

function required<Answer>(run: Run, question: string, answer: Answer | undefined): Answer {
  questionSignal(run).throwIfAborted();
  if (answer !== undefined) return answer;
  const message = `no answer was given to "${question.trimEnd()}"`;
  throw new CmdlnError({ message, code: 'NoAnswer' });
}

function promptOf(question: string): string {
  const text = question.trimEnd();
  return /[:?>\]]$/.test(text) ? `${text} ` : `${text}: `;
}

export async function ask(run: Run, question: string, isSecret?: boolean): Promise<string> {
  return required(run, question, await lineFor(run, promptOf(question), isSecret));
}

export async function confirm(run: Run, question: string, preset = false): Promise<boolean> {
  const shown = `${question.trimEnd()} ${preset ? '[Y/n]' : '[y/N]'} `;
  for (;;) {
    const answer = required(run, question, await lineFor(run, shown)).trim();
    const isYes = answer === '' ? preset : flagValue(answer);
    if (isYes !== undefined) return isYes;
    run.printError('Answer y or n.');
  }
}

/** The items in a line of text. It is cut at each of `separators` in turn, unless it is one of `values`. */
function itemsOf(
  line: string,
  values: readonly string[],
  separators: readonly (string | RegExp)[],
): string[] {
  const word = values.includes(line) ? line : line.trim();
  const [separator, ...others] = separators;
  if (values.includes(word)) return [word];
  if (separator) return word.split(separator).flatMap((part) => itemsOf(part, values, others));
  return word === '' ? [] : [word];
}

/** The answer is typed: a value, or values for a list. An empty line takes the default. */
export const pickByValue: Picker = async (run, question) => {
  const { text, candidates, delimiter, preset = [], isSecret } = question;
  const isList = delimiter !== undefined && candidates.length > 0;
  const amount = isList ? ` (${question.isOptional ? 'any number' : 'one or more'})` : '';
  const fallback =
    preset.length > 0 && !isSecret ? ` (default: ${visible(preset.join(', '))})` : '';
  const line = await lineFor(run, promptOf(text + amount + fallback), isSecret);
  if (line === undefined) return undefined;
  if (line === '') return [...preset];
  if (candidates.length === 0) return [line];
  const values = candidates.map(({ value }) => value);
  return itemsOf(line, values, isList ? [delimiter, /\s+/] : []);
};

/** Prints the candidates, and gives a picker that takes their numbers too. Where a value is itself a number, the value wins. */
function numberedList({ stderr }: Run, { candidates }: Question): Picker {
  const digits = String(candidates.length).length;
  const lines = candidates.map(({ value, description }, at) => {
    const text = description ? `${value}  ${description}` : value;
    return `  ${String(at + 1).padStart(digits)}) ${visible(text)}\n`;
  });
  if (lines.length > 0) stderr.write(lines.join(''));
  const byNumber = (item: string) =>
    /^\d+$/.test(item) && !candidates.some(({ value }) => value === item)
      ? (candidates[Number(item) - 1]?.value ?? item)
      : item;
  return async (run, question) => (await pickByValue(run, question))?.map(byNumber);
}

/** Asks until the answer will do. It is empty only if the question is optional. */
export async function askUntilValid(
  run: Run,
  question: Question,
  pick: Picker = numberedList(run, question),
): Promise<string[]> {
  for (;;) {
    const items = required(run, question.text, await pick(run, question));
    try {
      if (items.length > 0) question.check(items);
      else if (!question.isOptional) throw new Error('an answer is required');
      return items;
    } catch (error) {
      run.printError(visible((error as Error).message));
    }
  }
}

/** `ask()` with `choices`. It gives the choice itself, which may be a number. */
export async function choose<Choice>(
  run: Run,
  text: string,
  choices: readonly Choice[],
  pick?: Picker,
): Promise<Choice> {
  if (!Array.isArray(choices) || choices.length === 0)
    throw new TypeError(`ask: "choices" must be a list of one or more, for ${quoted(text)}`);
  const values = choices.map(String);
  const question = questionFor(
    { name: 'answer', type: 'string', prompt: text, choices: values },
    '',
  );
  const [value] = await askUntilValid(run, question, pick);
  return choices[values.indexOf(value as string)] as Choice;
}

/** Takes a turn, and asks a spec's question. */
export function askForValue(
  run: Run,
  spec: OptionSpec,
  label: string,
  isVariadic?: boolean,
): Promise<string | string[]> {
  const question = questionFor(spec, label, isVariadic);
  return inRunsTurn(run, async () => answerValue(question, await askUntilValid(run, question)));
}
