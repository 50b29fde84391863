import { type Dialect, rulesOf } from './dialects.js';

/** The settings of `quote()` and `join()`. */
export interface QuoteSettings {
  /** The dialect that will read the result. Default: `'posix'`. */
  readonly dialect?: Dialect | undefined;
}

const NEEDS_QUOTES = /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u;
const NEEDS_QUOTES_ON_WINDOWS = /[^\p{L}\p{M}\p{N}_@%+=:,./\\-]/u;

// As the first word of a command, bash reads these as syntax unless they are quoted.
const ASSIGNMENT = /^[A-Za-z_]\w*\+?=/;
const KEYWORD =
  /^(?:case|coproc|do|done|elif|else|esac|fi|for|function|if|in|select|then|time|until|while)$/;

function quotePosix(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function quoteWindows(word: string): string {
  const escaped = word.replace(/\\+"?|"/g, (run: string, at: number) => {
    const beforeQuote = !run.endsWith('\\');
    if (beforeQuote) return `${run.slice(0, -1)}\\${run}`;
    return at + run.length === word.length ? run + run : run;
  });
  return `"${escaped}"`;
}

/** Quotes a word, if it needs it, so that `split` gives it back. */
export function quote(word: string, settings?: QuoteSettings): string {
  if (typeof word !== 'string') throw new TypeError(`word is not a string: ${String(word)}`);
  const dialect = settings?.dialect;
  rulesOf(dialect);
  const unsafe = dialect === 'windows' ? NEEDS_QUOTES_ON_WINDOWS : NEEDS_QUOTES;
  if (word !== '' && !unsafe.test(word)) return word;
  if (dialect === 'windows') return quoteWindows(word);
  if (dialect === 'appshell') return `"${word.replace(/["\\]/g, '\\$&')}"`;
  return quotePosix(word);
}

/** Joins words into a line, so that `split` gives them back. */
export function join(words: readonly string[], settings?: QuoteSettings): string {
  const isPosix = (settings?.dialect ?? 'posix') === 'posix';
  return words
    .map((word, index) =>
      index === 0 && isPosix && (ASSIGNMENT.test(word) || KEYWORD.test(word))
        ? quotePosix(word)
        : quote(word, settings),
    )
    .join(' ');
}
