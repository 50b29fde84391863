// What Tab does with the candidates for a word.

import { displayWidth } from '@cmdstack/cmdln/internal';
import type { Candidate } from '@cmdstack/completion';

/** The candidates for a word, and how to put one in its place. */
export interface Offer {
  readonly candidates: readonly Candidate[];
  /** The word at the cursor, as it was typed. */
  readonly typed: string;
  /** The same, with no quoting. */
  readonly word: string;
  quote(value: string): string;
}

export const NO_OFFER: Offer = { candidates: [], typed: '', word: '', quote: String };

/** The candidates that start with a word: in its own letter case if there are any, or else in any. */
export function startingWith(word: string, candidates: readonly Candidate[]): Candidate[] {
  const exact = candidates.filter(({ value }) => value.startsWith(word));
  if (exact.length > 0) return exact;
  return candidates.filter(({ value }) => value.toLowerCase().startsWith(word.toLowerCase()));
}

export function commonStart(candidates: readonly Candidate[]): string {
  const common = candidates
    .map(({ value }) => value)
    .reduce((start, text) => {
      let length = 0;
      while (length < start.length && start[length] === text[length]) length++;
      return start.slice(0, length);
    });
  // Two different emoji may share their first half.
  return common.isWellFormed() ? common : common.slice(0, -1);
}

/** One candidate to a row, with the descriptions in a fainter column. */
export function rowsOf(candidates: readonly Candidate[], hasColour: boolean): string[] {
  const widest = candidates.reduce((most, { value }) => Math.max(most, displayWidth(value)), 0);
  return candidates.map(({ value, description }) => {
    if (!description) return value;
    const gap = ' '.repeat(widest - displayWidth(value) + 2);
    return value + gap + (hasColour ? `\x1b[2m${description}\x1b[22m` : description);
  });
}
