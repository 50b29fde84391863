import { Parser } from '@cmdstack/options';
import type { OptionEntry } from '@cmdstack/options/internal';

/** A parser for some of a command's options, whose rules may name the others. */
export function detachedParser(options: readonly OptionEntry[]): Parser {
  return new Parser({
    options: options.map(
      (entry): OptionEntry => ({ ...entry, conflicts: [], requires: [], implies: {} }),
    ),
  });
}
