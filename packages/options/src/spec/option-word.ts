// The grammar of one word that holds options: `--name`, `--name=value`, `-abc` or `-abVALUE`.
// The parser reads words through this, and so does the look-ahead of `@cmdstack/cmdln`.

import type { OptionSpec } from '../types/option-spec.js';
import type { OptionType } from '../types/option-type.js';
import { formOf } from './form.js';

/** Whether an option has a value. */
export type Takes = 'none' | 'optional' | 'required';

/** The number of values that an option accepts. */
export interface Arity {
  readonly takes: Takes;
  /** The most words after its flag. With 0, a value must stand in the option's own word. */
  readonly most: number;
}

export function takesOf(spec: OptionSpec, type: OptionType | undefined): Takes {
  if (!type?.takesArg) return 'none';
  return (formOf(spec)?.isOptional ?? spec.preset != null) ? 'optional' : 'required';
}

export function maxValues(spec: OptionSpec, takes: Takes): number {
  return formOf(spec)?.most ?? (takes === 'required' ? 1 : 0);
}

/** The fewest values that an option needs. */
export function minValues({ takes, most }: Arity): number {
  if (takes !== 'required') return 0;
  return most === Infinity ? 1 : most;
}

/** Whether it takes a fixed number of words that is more than one, as `--size <w> <h>` does. */
export function isTuple({ most }: Pick<Arity, 'most'>): boolean {
  return most > 1 && most < Infinity;
}

/** Whether an option that has taken `count` of the words after it would take the next one too. */
export function mayTakeMore(option: Arity, isAttached: boolean, count: number): boolean {
  return !isAttached && count >= minValues(option) && count < option.most;
}

/**
 * A word that no command line can hold. It ends the values of an option that could take more, for when
 * words are put in another order.
 */
export const END_OF_VALUES = '\0';

/** One option in a word. */
export interface WordPart<Option> {
  /** `undefined` if no option has that name. Such a part is the last. */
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

/** Reads a word that holds one option: `--name`, `--name=value` or `-a`. A group gives `undefined`. */
export function singleOption<Option>(
  word: string,
  names: Names<Option>,
): WordPart<Option> | undefined {
  if (word.charCodeAt(1) !== HYPHEN) {
    return word.length === 2
      ? { option: names.get(word.charAt(1)), flag: word, value: undefined }
      : undefined;
  }
  const equals = word.indexOf('=');
  const flag = equals < 0 ? word : word.slice(0, equals);
  return {
    option: names.get(flag.slice(2)),
    flag,
    value: equals < 0 ? undefined : word.slice(equals + 1),
  };
}

export function splitOptionWord<Option extends { readonly takes: Takes }>(
  word: string,
  names: Names<Option>,
): WordPart<Option>[] {
  const single = singleOption(word, names);
  if (single) return [single];

  const parts: WordPart<Option>[] = [];
  for (let at = 1; at < word.length; at++) {
    const option = names.get(word.charAt(at));
    const isLast = option?.takes !== 'none';
    const value = isLast && at + 1 < word.length ? word.slice(at + 1) : undefined;
    parts.push({ option, flag: `-${word[at]}`, value });
    if (isLast) break;
  }
  return parts;
}

/** Whether a word holds options, and only known ones. */
export function isKnownOptionWord(word: string, names: Names<{ readonly takes: Takes }>): boolean {
  return isOptionWord(word) && splitOptionWord(word, names).at(-1)?.option !== undefined;
}

/** Whether a word is a number such as `-7`, and no digit is an option. */
export function isNegativeNumber(word: string, names: Names<unknown>): boolean {
  const isNumber = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(word);
  return isNumber && ![...'0123456789'].some((digit) => names.get(digit));
}

/**
 * Where an option's values end, if they start at `at`. An `attached` one counts as the first. It stops
 * short of what the option needs if the words end, or under `strict` at a known option.
 */
export function endOfValues(
  option: Arity,
  isAttached: boolean,
  words: readonly string[],
  at: number,
  names: Names<Arity>,
  strict: boolean,
): number {
  const needed = at + minValues(option) - Number(isAttached);
  const limit = Math.min(isAttached ? needed : at + option.most, words.length);
  let end = at;
  for (; end < limit; end++) {
    const word = words[end] as string;
    const isValue =
      end < needed
        ? !(strict && isKnownOptionWord(word, names))
        : !(isOptionWord(word) || word === '--') || isNegativeNumber(word, names);
    if (!isValue || word === END_OF_VALUES) break;
  }
  return end;
}

/** The name in a word such as `—name`, whose dashes an editor or a web page has made typographic. */
export function nameAfterTypographicDash(word: string): string | undefined {
  if (!(word.charCodeAt(0) >= 0x2010)) return undefined;
  return /^[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?([^=]+)/.exec(word)?.[1];
}
