import type { OptionEntry } from '../types/option-spec.js';
import type { NameOrKey } from './checked-types.js';

/** Sets of options, each option by a name or its key: `[['file', 'url']]`. */
export type NameSets<Options extends readonly unknown[] = readonly OptionEntry[]> =
  readonly (readonly NameOrKey<Options[number]>[])[];

export interface OptionSets {
  readonly oneOf?: NameSets | undefined;
  readonly anyOf?: NameSets | undefined;
}
