// Decorators for `do_*` methods. Their code is with cmdln's other adapters.
import type { CheckedOptions, OptionEntry } from '@cmdstack/options';
import { loadClassic } from './classic-bridge.js';
import type { Decorator } from './compat/decorators.js';

/** Gives a `do_*` method further names. */
export function alias(...names: string[]): Decorator {
  return loadClassic().alias(names);
}

/** Gives a `do_*` method an option. */
export function option<const Spec extends OptionEntry>(...spec: CheckedOptions<[Spec]>): Decorator {
  return loadClassic().option(spec as [Spec]);
}

/** Gives a `do_*` method its help. Usage and options follow the text, unless it places them. */
export function help(text: string): Decorator {
  return loadClassic().help(text);
}
