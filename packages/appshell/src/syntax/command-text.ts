// Turns the lines of one command into the steps to run.

import { split, TokenizeError, tokenize } from '@cmdstack/tokenizer';
import { exceeds, InvalidText, LineError, TooLarge } from '../errors/shell-errors.js';
import { isValidText } from '../input/decoder.js';
import { dropsBackslash } from './dropped-backslash.js';
import { firstOperator, type Step, type Syntax, segmentsOf, stepsOf } from './operators.js';
import { pasteWarning } from './pasted-text.js';

export interface LineSyntax extends Syntax {
  readonly commentChar: string;
  readonly maxCommandSize: number;
}

/** Whether operators count, are text with a warning, or are plain text. */
export type OperatorMode = 'on' | 'warn' | 'off';

/**
 * Matches what needs the slow path: an operator, a backslash, a control character, or a character beyond ASCII.
 */
const UNUSUAL = /[<>|!;&#~\\]|[^\t -~]/;

/** The words of an ordinary line, as most are; `undefined` for any other. */
export function plainWords(line: string, syntax: LineSyntax): string[] | undefined {
  if (UNUSUAL.test(line) || exceeds(line, syntax.maxCommandSize) || isComment(line, syntax))
    return undefined;
  try {
    return split(line, syntax);
  } catch (error) {
    if (error instanceof TokenizeError) return undefined;
    throw error;
  }
}

export function isComment(line: string, { commentChar }: LineSyntax): boolean {
  return commentChar !== '' && line.trimStart().startsWith(commentChar);
}

/** A command that may have several lines. Each line is scanned on its own, which keeps the work linear. */
export class CommandText {
  readonly #lines: string[] = [];
  #size = -1;
  #opener: string | undefined;

  constructor(
    private readonly syntax: LineSyntax,
    private readonly mode: OperatorMode,
  ) {}

  get text(): string {
    return this.#lines.join('\n');
  }

  /** Returns whether the command is now complete. */
  add(line: string): boolean {
    const { syntax, mode } = this;
    this.#size += 1 + Buffer.byteLength(line);
    if (this.#size > syntax.maxCommandSize)
      throw new TooLarge('the command', syntax.maxCommandSize);
    if (this.#lines.push(line) === 1 && isComment(line, syntax)) return true;
    const resumed = (this.#opener === '\\' ? '' : (this.#opener ?? '')) + line;
    const last = mode === 'on' ? segmentsOf(resumed, syntax).at(-1) : tokenize(resumed, syntax);
    this.#opener = last?.open?.opener;
    return this.#opener === undefined;
  }

  /** The text without its trailing comment, which may hold anything. */
  #code(): string {
    const { text } = this;
    const last = this.mode === 'on' ? segmentsOf(text, this.syntax).at(-1) : undefined;
    return last?.operator === '#' ? text.slice(0, last.end) : text;
  }

  get hasComment(): boolean {
    return isComment(this.text, this.syntax) || this.#code() !== this.text;
  }

  /** Throws if the command is not text, or is not finished. */
  check(): void {
    if (isComment(this.text, this.syntax)) return;
    const invalid = this.#code()
      .split('\n')
      .findIndex((line) => !isValidText(line));
    if (invalid >= 0) throw new InvalidText(invalid);
    if (this.#opener === undefined) return;
    const where = this.#opener === '\\' ? 'after a backslash' : `inside a quote (${this.#opener})`;
    throw new LineError(`the input ends ${where}`);
  }

  /** Only a tool's shell warns of a dropped backslash. */
  warnings(isForTool: boolean): string[] {
    const { syntax, mode } = this;
    if (isComment(this.text, syntax)) return [];
    const operator = mode === 'warn' ? firstOperator(this.text, syntax) : undefined;
    const asText =
      operator &&
      `"${operator}" is text here, and an operator only at a terminal; quote it to say so`;
    const backslash = isForTool ? this.#backslashWarning() : undefined;
    const all = [asText, pasteWarning(this.#code(), syntax), backslash];
    return all.filter((warning) => warning !== undefined);
  }

  #backslashWarning(): string | undefined {
    const { text, syntax, mode } = this;
    if (syntax.dialect !== 'appshell' || !text.includes('\\')) return undefined;
    const parts = mode === 'on' ? segmentsOf(text, syntax) : [tokenize(text, syntax)];
    const words = parts.flatMap(({ tokens }) =>
      tokens.map(({ start, end }) => text.slice(start, end)),
    );
    return words.some(dropsBackslash)
      ? 'a backslash inside quotes is dropped here; write \\\\ to keep one'
      : undefined;
  }

  steps(): Step[] {
    const { text, syntax, mode } = this;
    if (isComment(text, syntax)) return [];
    return mode === 'on' ? stepsOf(text, syntax) : [{ words: split(text, syntax) }];
  }

  /** The words of each command in it, even if its operators are wrong. */
  commands(): string[][] {
    try {
      return this.steps().map(({ words }) => words);
    } catch {
      return [tokenize(this.text, this.syntax).tokens.map(({ value }) => value)];
    }
  }
}
