// The grammar of one word that holds options: `--name`, `--name=value`, `-abc` or `-abVALUE`.
// The parser reads words through this, and so does the look-ahead of `@cmdstack/cmdln`.
import type { OptionType } from '../types/option-types.js';
import type { OptionSpec } from './option-spec.js';

/** Whether an option has a value. An optional one must stand in the option's own word. */
export type Takes = 'none' | 'optional' | 'required';

export function takesOf(spec: OptionSpec, type: OptionType | undefined): Takes {
  if (!type?.takesArg) return 'none';
  return spec.preset == null ? 'required' : 'optional';
}

/** One option in a word. */
export interface Piece<Option> {
  /** `undefined` if no option has that name. Such a piece is the last. */
  readonly option: Option | undefined;
  /** Such as `--name` or `-b`. */
  readonly flag: string;
  /** What follows the `=`; or the rest of the word, after a letter that is no flag. */
  readonly value: string | undefined;
}

interface Names<Option> {
  get(name: string): Option | undefined;
}

const HYPHEN = 45;

export function isOptionWord(word: string): boolean {
  return word.charCodeAt(0) === HYPHEN && word.length > 1 && word !== '--';
}

export function cutOptionWord<Option extends { readonly takes: Takes }>(
  word: string,
  names: Names<Option>,
): Piece<Option>[] {
  if (word.charCodeAt(1) === HYPHEN) {
    const equals = word.indexOf('=');
    const flag = equals < 0 ? word : word.slice(0, equals);
    const value = equals < 0 ? undefined : word.slice(equals + 1);
    return [{ option: names.get(flag.slice(2)), flag, value }];
  }
  if (word.length === 2)
    return [{ option: names.get(word.charAt(1)), flag: word, value: undefined }];

  const pieces: Piece<Option>[] = [];
  for (let at = 1; at < word.length; at++) {
    const option = names.get(word.charAt(at));
    const isLast = option?.takes !== 'none';
    const value = isLast && at + 1 < word.length ? word.slice(at + 1) : undefined;
    pieces.push({ option, flag: `-${word[at]}`, value });
    if (isLast) break;
  }
  return pieces;
}

/** Whether a word holds options, and only known ones. */
export function isKnownOptionWord(word: string, names: Names<{ readonly takes: Takes }>): boolean {
  return isOptionWord(word) && cutOptionWord(word, names).at(-1)?.option !== undefined;
}

/** The name in a word such as `—name`, whose dashes an editor or a web page has made typographic. */
export function misprintedName(word: string): string | undefined {
  if (!(word.charCodeAt(0) >= 0x2010)) return undefined;
  return /^[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?([^=]+)/.exec(word)?.[1];
}
