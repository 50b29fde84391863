import { type OptionEntry, Parser } from '@cmdstack/options';

/** A parser for some of a command's options, whose rules may name the others. */
export function detachedParser(options: readonly OptionEntry[]): Parser {
  return new Parser({
    options: options.map(
      (entry): OptionEntry => ({ ...entry, conflicts: [], requires: [], implies: {} }),
    ),
  });
}
