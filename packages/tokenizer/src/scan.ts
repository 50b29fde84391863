import type { Quote, Rules } from './dialects.js';

/** A quote that the line does not close, or a backslash with nothing after it. */
export interface Unclosed {
  /** The characters that opened it. */
  readonly opener: Quote | '\\';
  /** Where they stand in the line. */
  readonly offset: number;
}

const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const DOLLAR = 36;
const SINGLE_QUOTE = 39;
const EQUALS = 61;
const BACKSLASH = 92;

/** Lets a caller end the scan at a character that is not quoted, such as a shell's `;`. */
export interface Cursor {
  /** Where the scan starts, and afterwards where it ended. */
  at: number;
  stopsAt(line: string, at: number, startsWord: boolean): boolean;
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === NEWLINE;
}

/**
 * Adds the words of `line` to `words`, and each word's start and end to `spans`.
 *
 * Plain text is copied in slices: `from` marks the start of the part not yet added to `word`.
 */
export function scan(
  line: string,
  rules: Rules,
  comments: boolean,
  words: string[],
  spans?: number[],
  cursor?: Cursor,
): Unclosed | undefined {
  const { length } = line;
  let unclosed: Unclosed | undefined;
  let at = cursor?.at ?? 0;
  const lastSpecial = cursor ? Infinity : SINGLE_QUOTE;

  while (at < length) {
    const first = line.charCodeAt(at);
    if (isBlank(first)) {
      at++;
      continue;
    }
    if (cursor?.stopsAt(line, at, true)) break;
    if (first === HASH && comments) {
      const newline = line.indexOf('\n', at);
      at = newline < 0 ? length : newline;
      continue;
    }
    // Joining two lines starts no word.
    if (first === BACKSLASH && line[at + 1] === '\n') {
      if (rules.readEscape(line, at, undefined).text === '') {
        at += 2;
        continue;
      }
    }

    const start = at;
    let word = '';
    let from = at;
    let quote: Quote | undefined;
    let quoteOffset = 0;
    let closer = -1;

    while (at < length) {
      const code = line.charCodeAt(at);
      if (code > lastSpecial && code !== BACKSLASH) {
        at++;
      } else if (code === BACKSLASH) {
        const { text, end } = rules.readEscape(line, at, quote);
        if (end > length) unclosed = { opener: '\\', offset: at };
        word += line.slice(from, at) + text;
        from = at = Math.min(end, length);
      } else if (quote !== undefined) {
        if (code === closer) {
          word += line.slice(from, at);
          from = at + 1;
          quote = undefined;
        }
        at++;
      } else if (isBlank(code) || cursor?.stopsAt(line, at, false)) {
        break;
      } else if (
        code === DOUBLE_QUOTE ||
        (code === SINGLE_QUOTE && opens(line, rules, start, at))
      ) {
        const dollar = rules.dollarQuotes && followsDollar(line, from, at);
        quote = code === DOUBLE_QUOTE ? '"' : dollar ? "$'" : "'";
        quoteOffset = quote === "$'" ? at - 1 : at;
        closer = code;
        word += line.slice(from, dollar ? at - 1 : at);
        from = ++at;
      } else {
        at++;
      }
    }

    if (quote !== undefined) unclosed = { opener: quote, offset: quoteOffset };
    words.push(word + line.slice(from, at));
    spans?.push(start, at);
  }
  if (cursor) cursor.at = at;
  return unclosed;
}

function opens(line: string, { apostrophes }: Rules, wordStart: number, at: number): boolean {
  return !apostrophes || at === wordStart || line.charCodeAt(at - 1) === EQUALS;
}

// To bash `$$` is one thing, so only an odd `$` belongs to the quote after it.
function followsDollar(line: string, from: number, at: number): boolean {
  let before = at;
  while (before > from && line.charCodeAt(before - 1) === DOLLAR) before--;
  return (at - before) % 2 === 1;
}
