/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (above[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? (older[j - 2] as number) + 1 : replace;
      row.push(Math.min(replace, swap, (above[j] as number) + 1, (row[j - 1] as number) + 1));
    }
    older = above;
    above = row;
  }
  return above[b.length] as number;
}

const MAX_EDITS = 3;
const MAX_SUGGESTIONS = 5;

/**
 * The edit distance from a word to a name. It is infinite if the word is too far off to be a typo.
 */
function typoDistance(word: string, name: string): number {
  const allowed = Math.min(Math.floor(Math.max(word.length, name.length) / 3), MAX_EDITS);
  // Comparing lengths first keeps a very long word cheap.
  const edits = Math.abs(word.length - name.length) > allowed ? Infinity : editDistance(word, name);
  if (edits <= allowed) return edits;
  return word.length > 1 && name.startsWith(word) ? MAX_EDITS : Infinity;
}

/** The names that a mistyped word is closest to, if any is close. Case does not count. */
export function suggest(word: string, names: Iterable<string>): string[] {
  const lowered = word.toLowerCase();
  let best = MAX_EDITS;
  let closest: string[] = [];
  for (const name of names) {
    const distance = typoDistance(lowered, name.toLowerCase());
    if (distance < best) [best, closest] = [distance, []];
    if (distance === best) closest.push(name);
  }
  return closest.slice(0, MAX_SUGGESTIONS);
}
