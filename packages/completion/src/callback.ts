import { answerNushell, NUSHELL_REQUESTS, nushellWords } from './answers/nushell-answer.js';
import {
  answerPowershell,
  POWERSHELL_REQUESTS,
  powershellLine,
} from './answers/powershell-answer.js';
import type { Eventual } from './locate/eventual.js';
import { after } from './locate/eventual.js';
import { locate } from './locate/locate.js';
import { valueCandidates } from './locate/value-candidates.js';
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
  return answerRequest(spec, words);
}

/** The words before the one that is being completed, whichever shell has asked. */
export function earlierWords(request: readonly string[]): string[] {
  const [first = '', ...rest] = request;
  if (Object.values(NUSHELL_REQUESTS).includes(first)) return nushellWords(rest).slice(0, -1);
  if (Object.values(POWERSHELL_REQUESTS).includes(first)) return powershellLine(rest[0]).words;
  return request.slice(0, -1);
}

/** The same as `answerCallback()`, but it gives a promise only if a `complete` function does. */
export function answerRequest(spec: CommandSpec, words: readonly string[]): Eventual<string> {
  const [first = ''] = words;
  if (Object.values(NUSHELL_REQUESTS).includes(first)) return answerNushell(spec, words);
  if (Object.values(POWERSHELL_REQUESTS).includes(first)) return answerPowershell(spec, words);
  const before = words.slice(0, -1);
  const word = words.at(-1) ?? '';
  const found = valueCandidates(locate(spec, before, word), word, before, {});
  return after(found, (candidates) => `\n${candidates.map(lineOf).join('')}cmdstack.end\n`);
}
