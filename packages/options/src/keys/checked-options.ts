import type { CheckedList } from '../spec/checked-types.js';
import type { OptionEntry } from '../types/option-spec.js';
import type { CheckedOptionKeys, OptionKeys } from './key-types.js';

export type Definition = readonly OptionEntry[] | OptionKeys;

/**
 * The type for a parameter that takes options, as a list or as usage keys. It is `Options` if they are
 * right. The first branch is for an inline function among them, with which the compiler checks the
 * options once before it has inferred them.
 */
export type CheckedOptions<Options> = [Definition] extends [Options]
  ? Options
  : [Options] extends [OptionKeys]
    ? Options & CheckedOptionKeys<Options>
    : CheckedList<Options>;
