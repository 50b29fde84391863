// What follows an error in a classic tool, which is what cmdln prints.
import { synopsisFromOpt } from '@cmdstack/options';
import type { OptionEntry } from '@cmdstack/options/internal';

/** A usage line that spells out every option. */
export function classicOptionUsage(
  name: string,
  options: readonly OptionEntry[] | undefined,
): string {
  if (!options) return '';
  let text = `usage: ${name}`;
  let column = text.length;
  for (const synopsis of options.flatMap((entry) => synopsisFromOpt(entry) ?? [])) {
    const fits = column + 1 + synopsis.length <= 80;
    text += fits ? ` ${synopsis}` : `\n    ${synopsis}`;
    column = (fits ? column + 1 : 4) + synopsis.length;
  }
  return `${text} ...`;
}

/** Each run of three characters in a word, its ends marked. */
function trigrams(word: string): string[] {
  const marked = `-${word.toLowerCase().replace(/[^\w, ]+/, '')}-`;
  return Array.from({ length: marked.length - 2 }, (_, at) => marked.slice(at, at + 3));
}

/** The share of the longer word's characters that need no edit to turn one word into the other. */
function likeness(a: string, b: string): number {
  let costs = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (costs[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(replace, (costs[j + 1] as number) + 1, (row[j] as number) + 1));
    }
    costs = row;
  }
  return 1 - (costs[b.length] as number) / Math.max(a.length, b.length);
}

const LEAST_LIKENESS = 0.3;

/** Of the names that have a trigram in common with a word, those that are most like it. */
export function classicSuggestions(word: string, names: readonly string[]): string[] {
  const comparable = names.filter((name) => name.length >= word.length * LEAST_LIKENESS);
  if (comparable.length === 0) return [];
  const own = new Set(trigrams(word));
  const scored = comparable.flatMap((name) => {
    const grams = trigrams(name);
    const overlap = grams.filter((gram) => own.has(gram)).length / Math.sqrt(grams.length);
    return overlap > 0
      ? { name, overlap, score: likeness(name.toLowerCase(), word.toLowerCase()) }
      : [];
  });
  const best = scored.reduce((most, { score }) => Math.max(most, score), LEAST_LIKENESS);
  return scored
    .filter(({ score }) => score === best)
    .sort((a, b) => b.overlap - a.overlap)
    .map(({ name }) => name);
}
