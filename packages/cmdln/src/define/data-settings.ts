import type { OptionEntry } from '@cmdstack/options/internal';
import { withBuiltIn } from '../spec/built-in-options.js';
import type { Declaration } from '../spec/command-facts.js';

/** Checks the settings that tell agents of a command. `needs` names what gives it data. */
export function checkOffer(
  owner: string,
  { output, effect, givesData }: Declaration,
  needs: string,
): void {
  if (output && !(givesData && '~standard' in Object(output))) {
    throw new TypeError(`${owner}: "output" must be a Standard Schema, and needs ${needs}`);
  }
  if (effect != null && !['read', 'write', 'destructive'].includes(effect)) {
    throw new TypeError(`${owner}: "effect" is not one of read, write, destructive: "${effect}"`);
  }
}

export function withJson(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['json'], 'Print the result as JSON.');
}
