import { type Escape, readAnsiEscape } from './ansi-escape.js';

/**
 * The rules for a backslash.
 *
 * - `'posix'`: as bash quotes.
 * - `'appshell'`: a backslash escapes any character, also inside quotes.
 * - `'windows'`: a backslash is literal, except before a quote; and `'` opens a quote only at the
 *   start of a word or after `=`.
 */
export type Dialect = 'posix' | 'appshell' | 'windows';

/** What opens a quote. `$'` is bash's quote with C escapes. */
export type Quote = "'" | '"' | "$'";

export interface Rules {
  /** Whether `$'…'` and `$"…"` are quotes. */
  readonly dollarQuotes: boolean;
  /** Whether a `'` inside a word is an apostrophe, as in `C:\Users\O'Brien`. */
  readonly apostrophes: boolean;
  readEscape(line: string, at: number, quote: Quote | undefined): Escape;
}

function escapeNext(line: string, at: number): Escape {
  const next = line.charAt(at + 1);
  return { text: next === '\n' ? '' : next, end: at + 2 };
}

function readPosixEscape(line: string, at: number, quote: Quote | undefined): Escape {
  if (quote === "$'") return readAnsiEscape(line, at);
  const literal = quote === "'" || (quote === '"' && !'"\\$`\n'.includes(line.charAt(at + 1)));
  return literal ? { text: '\\', end: at + 1 } : escapeNext(line, at);
}

// Backslashes before a quote pair up, so that a quoted path can end in one: "C:\dir\\".
function readWindowsEscape(line: string, at: number, quote: Quote | undefined): Escape {
  let end = at;
  while (line[end] === '\\') end++;
  const next = line[end];
  const isQuote = next === '"' || (next === "'" && quote === "'");
  if (!isQuote) return { text: line.slice(at, end), end };
  const count = end - at;
  const halved = '\\'.repeat(count >> 1);
  return count % 2 === 0 ? { text: halved, end } : { text: halved + next, end: end + 1 };
}

const POSIX: Rules = { dollarQuotes: true, apostrophes: false, readEscape: readPosixEscape };
const APPSHELL: Rules = { dollarQuotes: false, apostrophes: false, readEscape: escapeNext };
const WINDOWS: Rules = { dollarQuotes: false, apostrophes: true, readEscape: readWindowsEscape };

export function rulesOf(dialect: Dialect = 'posix'): Rules {
  if (dialect === 'posix') return POSIX;
  if (dialect === 'appshell') return APPSHELL;
  if (dialect === 'windows') return WINDOWS;
  throw new TypeError(`dialect is not one of posix, appshell, windows: "${dialect}"`);
}
