// What Tab offers in a statement of the shell's language.

import { type Candidate, complete } from '@cmdstack/completion';
import type { Language } from '../spec/language.js';
import { NO_OFFER, type Offer, startingWith } from './candidates.js';

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;

/** It goes through `complete()`, which limits the wait, and drops what cannot be shown. */
async function candidatesOf(language: Language, text: string): Promise<Candidate[]> {
  const word = { name: 'word', complete: async () => (await language.complete?.(text)) ?? [] };
  return (await complete({ name: '', interspersed: false, args: [word] }, '-- ')).candidates;
}

/**
 * The ends of a text that could be its last word, longest first. Only the language knows whether
 * punctuation or a blank is part of a word, as in `user:1` and `order by`, or comes before one.
 */
function lastWords(text: string, maxLength: number): string[] {
  const words: string[] = [];
  for (let at = text.length; at >= Math.max(text.length - maxLength, 0); at--) {
    if (!WORD_CHARACTER.test(text.charAt(at - 1))) words.unshift(text.slice(at));
  }
  return words;
}

/** `commands` are offered too, where one could stand. */
export async function statementOffer(
  language: Language,
  text: string,
  commands: readonly Candidate[],
): Promise<Offer> {
  const own = await candidatesOf(language, text);
  const all = [
    ...commands,
    ...own.filter((each) => !commands.some(({ value }) => value === each.value)),
  ];
  const maxLength = all.reduce((most, { value }) => Math.max(most, value.length), 0);
  for (const word of lastWords(text, maxLength)) {
    const candidates = startingWith(word, all);
    if (candidates.length > 0) return { ...NO_OFFER, candidates, typed: word, word };
  }
  return NO_OFFER;
}
