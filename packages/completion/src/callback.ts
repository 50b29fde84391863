import { locate } from './locate/locate.js';
import { valueCandidates } from './locate/value-candidates.js';
import { answerNushell, isNushellRequest } from './scripts/nushell-script.js';
import type { Candidate, CommandSpec } from './spec/spec.js';

function lineOf({ value, description = '', partial }: Candidate): string {
  return `${partial ? 'cmdstack.partial\n' : ''}cmdstack:${value}\t${description}\n`;
}

/**
 * What a program prints when its script calls `PROGRAM __complete WORDS...`. The last of `words` is
 * the one being completed.
 *
 * Installed scripts outlive releases, so the format stays: `cmdstack:VALUE<tab>DESCRIPTION` for each
 * candidate, after a line `cmdstack.partial` if it is that, and then `cmdstack.end`. Scripts skip other
 * lines, so stray output does no harm.
 */
export async function answerCallback(spec: CommandSpec, words: readonly string[]): Promise<string> {
  if (isNushellRequest(words)) return answerNushell(spec, words);
  const before = words.slice(0, -1);
  const word = words.at(-1) ?? '';
  const candidates = await valueCandidates(locate(spec, before, word), word, before, {});
  return `\n${candidates.map(lineOf).join('')}cmdstack.end\n`;
}
