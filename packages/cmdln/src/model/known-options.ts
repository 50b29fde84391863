// Finds the options among some words that may be unfinished or wrong, by the parser's own grammar.

import {
  type Arity,
  maxValues,
  type OptionEntry,
  type OptionSpec,
  takesOf,
  typeOf,
} from '@cmdstack/options/internal';
import { isAdded, isOption, namesOf } from './options.js';

export interface KnownOption extends Arity {
  readonly spec: OptionSpec;
  /** Whether it belongs to the tool that the plan is for. */
  readonly own: boolean;
}

export type Known = ReadonlyMap<string, KnownOption>;

/** The options at one level by name: those given here, over the global ones from above. */
export function knownOptions(
  options: readonly OptionEntry[],
  own: boolean,
  globals?: Known,
): Known {
  const known = new Map(globals);
  for (const spec of options.filter(isOption)) {
    const takes = takesOf(spec, typeOf(spec));
    const option = { spec, own, takes, most: maxValues(spec, takes) };
    for (const name of namesOf(spec)) {
      // The `-h` that we add gives way to a global `-h` of the program's.
      if (!isAdded(spec) || !known.has(name)) known.set(name, option);
      if (spec.negatable && name.length > 1) known.set(`no-${name}`, option);
    }
  }
  return known;
}
