// Reads a line in which `>`, `|`, `;` and the like count. They are found before quotes are removed and
// aliases are expanded, so a word that came from either is never taken for one.

import { homedir } from 'node:os';
import { internal, type SplitSettings, type Token, type Unclosed } from '@cmdstack/tokenizer';
import { LineError } from '../errors/shell-errors.js';

/** One command of a line. */
export interface Step {
  readonly words: string[];
  /** Whether it follows `&&`, and so runs only after success. */
  readonly needsSuccess?: boolean;
  input?: string;
  output?: { readonly file: string; readonly appends: boolean };
  /** The text for the system's shell: what the command is piped into, or with no words what is run. */
  program?: string;
}

/** Some words, and the operator that ends them; none at the end of the line. */
export interface Segment {
  readonly tokens: readonly Token[];
  readonly operator: string | undefined;
  /** Where that operator starts. */
  readonly end: number;
  readonly open: Unclosed | undefined;
}

export interface Syntax extends SplitSettings {
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** After one of these operators, the shell does not parse the rest of the line. */
const LAST = [undefined, '|', '!', '#'];

export function segmentsOf(line: string, settings: SplitSettings): Segment[] {
  const segments: Segment[] = [];
  let start = 0;
  let mayBeProgram = true;
  const stopsAt = (_line: string, at: number, startsWord: boolean) => {
    const character = line.charAt(at);
    const isProgram = character === '!' && mayBeProgram;
    mayBeProgram &&= isProgram;
    return (
      isProgram ||
      '<>|;'.includes(character) ||
      (startsWord && character === '#') ||
      line.startsWith('&&', at)
    );
  };
  for (;;) {
    const cursor = { at: start, stopsAt };
    const { tokens, open } = internal.tokenizeFrom(line, settings, cursor);
    const operator = /^(?:>>|&&|.)/.exec(line.slice(cursor.at, cursor.at + 2))?.[0];
    segments.push({ tokens, operator, end: cursor.at, open });
    if (LAST.includes(operator)) return segments;
    start = cursor.at + (operator as string).length;
    mayBeProgram = operator === ';' || operator === '&&';
  }
}

export function homeOf({ env }: Syntax): string {
  return (process.platform === 'win32' ? env.USERPROFILE : env.HOME) || homedir();
}

/** Whether a word is `~` or starts with `~/`, with no quote or backslash before either. */
export function startsAtHome(
  line: string,
  { start, end }: Token,
  { dialect }: SplitSettings,
): boolean {
  const isSeparator =
    line[start + 1] === '/' || (dialect === 'windows' && line[start + 1] === '\\');
  return line[start] === '~' && (end === start + 1 || isSeparator);
}

function redirect(step: Step, operator: string, file: string | undefined): void {
  if (file === undefined) throw new LineError(`"${operator}" needs a file after it`);
  if (operator === '<' ? step.input !== undefined : step.output) {
    throw new LineError(`a command can have only one "${operator}"`);
  }
  if (operator === '<') step.input = file;
  else step.output = { file, appends: operator === '>>' };
}

function programAfter(line: string, { operator, end }: Segment, step: Step): string {
  const program = line.slice(end + 1).trim();
  if (program.startsWith('|'))
    throw new LineError('"||" is not an operator here; quote it to make it text');
  if (program === '') throw new LineError(`"${operator}" needs a program after it`);
  if (step.output) throw new LineError('a command cannot write to both a file and a pipe');
  return program;
}

export function stepsOf(line: string, syntax: Syntax): Step[] {
  const steps: Step[] = [];
  let step: Step = { words: [] };
  let before: string | undefined;
  for (const segment of segmentsOf(line, syntax)) {
    const { tokens, operator, end } = segment;
    const words = tokens.map((token) =>
      startsAtHome(line, token, syntax) ? homeOf(syntax) + token.value.slice(1) : token.value,
    );
    const last = tokens.at(-1);
    if (operator?.[0] === '>' && last?.end === end && line.slice(last.start, end) === '2') {
      throw new LineError('"2>" is not an operator here; only stdout can be redirected');
    }
    if (before !== undefined && '<>>'.includes(before)) redirect(step, before, words.shift());
    for (const word of words) step.words.push(word);
    before = operator;
    if (operator !== undefined && '<>>'.includes(operator)) continue;

    if (operator === '|' || operator === '!') step.program = programAfter(line, segment, step);
    if (step.words.length > 0 || operator === '!') steps.push(step);
    else if (step.needsSuccess) throw new LineError('"&&" needs a command after it');
    else if (step.input !== undefined || step.output)
      throw new LineError('a redirection needs a command');
    else if (!LAST.includes(operator) || operator === '|')
      throw new LineError(`"${operator}" needs a command before it`);
    step = { words: [], needsSuccess: operator === '&&' };
  }
  return steps;
}

/** The first text of a line that would be an operator. */
export function firstOperator(line: string, settings: SplitSettings): string | undefined {
  const { tokens, operator } = segmentsOf(line, settings)[0] as Segment;
  return tokens.some((token) => startsAtHome(line, token, settings)) ? '~' : operator;
}
