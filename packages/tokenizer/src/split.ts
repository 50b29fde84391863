import { type Dialect, rulesOf } from './dialects.js';
import { type Cursor, scan, type Unclosed } from './scan.js';
import { TokenizeError } from './tokenize-error.js';

/** The settings of `split()` and `tokenize()`. */
export interface SplitSettings {
  /** Default: `'posix'`. */
  readonly dialect?: Dialect | undefined;
  /** Whether a `#` at the start of a word begins a comment that runs to the end of its line. */
  readonly comments?: boolean | undefined;
}

/** A word, and its place in the line. */
export interface Token {
  /** The word, without its quoting. */
  readonly value: string;
  /** The offset of its first character in the line. */
  readonly start: number;
  /** The offset just past its last character. */
  readonly end: number;
}

/** What `tokenize()` finds in a line. */
export interface Tokenized {
  readonly tokens: Token[];
  /** What the last token leaves open, if anything. */
  readonly open: Unclosed | undefined;
}

function checkLine(line: string): void {
  if (typeof line !== 'string') throw new TypeError(`line is not a string: ${String(line)}`);
}

/**
 * Splits a line into words. Nothing is expanded.
 *
 * @throws {TokenizeError} if the line ends inside a quote or with a backslash.
 */
export function split(line: string, settings?: SplitSettings): string[] {
  checkLine(line);
  const words: string[] = [];
  const unclosed = scan(line, rulesOf(settings?.dialect), settings?.comments === true, words);
  if (unclosed) throw new TokenizeError(unclosed);
  return words;
}

/** Like `split`, but gives each word's place, and accepts a line that is not finished. */
export function tokenize(line: string, settings?: SplitSettings): Tokenized {
  checkLine(line);
  return tokenizeFrom(line, settings, undefined);
}

/** The tokens from a cursor to the place where it stops. It is moved there. */
export function tokenizeFrom(
  line: string,
  settings: SplitSettings | undefined,
  cursor: Cursor | undefined,
): Tokenized {
  const words: string[] = [];
  const spans: number[] = [];
  const rules = rulesOf(settings?.dialect);
  const open = scan(line, rules, settings?.comments === true, words, spans, cursor);
  const tokens = words.map((value, index) => ({
    value,
    start: spans[2 * index] as number,
    end: spans[2 * index + 1] as number,
  }));
  return { tokens, open };
}
