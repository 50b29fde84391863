// Word processors and web pages replace quotes and spaces by characters that only look the same.
import { internal, type SplitSettings } from '@cmdstack/tokenizer';

const SPACES: Readonly<Record<string, string>> = {
  '\u00a0': 'a no-break space',
  '\u2007': 'a figure space',
  '\u2009': 'a thin space',
  '\u200b': 'a zero-width space',
  '\u202f': 'a narrow no-break space',
  '\u3000': 'an ideographic space',
};

/** The closing single quote is left out, because it is also the apostrophe, as in O’Brien. */
const QUOTES = '“”„‘';

/** A warning for the first such character that is not quoted. */
export function pasteWarning(line: string, settings: SplitSettings): string | undefined {
  const stopsAt = (_line: string, at: number, startsWord: boolean) =>
    line.charAt(at) in SPACES ||
    (QUOTES.includes(line.charAt(at)) && (startsWord || line[at - 1] === '='));
  const cursor = { at: 0, stopsAt };
  internal.tokenizeFrom(line, settings, cursor);
  const found = line[cursor.at];
  if (found === undefined) return undefined;
  const code = `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return found in SPACES
    ? `${SPACES[found]} (${code}) does not separate words; type a plain space`
    : `${found} (${code}) does not quote; type "`;
}
