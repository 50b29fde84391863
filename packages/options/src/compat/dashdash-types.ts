// The names that programs written against @types/dashdash use.

import type { HelpSettings } from '../help/option-help.js';
import type { KeyOf } from '../spec/infer.js';
import type { NameSets } from '../spec/name-sets.js';
import type { OptionEntry, OptionGroup, OptionSpec } from '../types/option-spec.js';
import type { Order, ParsedOptions, ParseInput } from '../values/parse-input.js';
import type { BashCompletionSettings, BashSpecSettings } from './bash-completion.js';

/**
 * What a parser gives if the compiler cannot see its specs. Such programs use each value as they
 * know it to be, so the values are unchecked, as those from `JSON.parse` are.
 */
export interface Results {
  [key: string]: ReturnType<JSON['parse']>;
  _order: Order;
  _args: string[];
}

type Unchecked<Specs> = string extends KeyOf<Specs> ? Results : unknown;

export type ParserResult<
  Options extends readonly unknown[],
  OneOf extends NameSets,
> = ParsedOptions<Options, OneOf> & Unchecked<Options[number]>;

export type Arg = Order[number];
export type OptionBase = Omit<OptionSpec, 'name' | 'names'>;
export interface OptionWithoutAliases extends OptionBase {
  name: string;
}
export interface OptionWithAliases extends OptionBase {
  names: readonly string[];
}
export type Option = OptionWithoutAliases | OptionWithAliases;
export type Group = OptionGroup;

export interface ParserConfiguration {
  options: OptionEntry[];
  allowUnknown?: boolean | undefined;
  interspersed?: boolean | undefined;
}
export type ParsingConfiguration = ParseInput & ParserConfiguration;
export type HelpConfiguration = HelpSettings;
export type BashCompletionConfiguration = BashCompletionSettings;
export type BashCompletionSpecConfiguration = BashSpecSettings;
