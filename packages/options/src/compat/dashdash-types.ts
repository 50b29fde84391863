// The names that programs written against @types/dashdash use.

import type { HelpSettings } from '../help/settings.js';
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

/** One use of an option, in `_order`, under its name in `@types/dashdash`. */
export type Arg = Order[number];
/** A spec without its names, under its name in `@types/dashdash`. */
export type OptionBase = Omit<OptionSpec, 'name' | 'names'>;
/** A spec with one name, under its name in `@types/dashdash`. */
export interface OptionWithoutAliases extends OptionBase {
  name: string;
}
/** A spec with several names, under its name in `@types/dashdash`. */
export interface OptionWithAliases extends OptionBase {
  names: readonly string[];
}
/** A spec, under its name in `@types/dashdash`. */
export type Option = OptionWithoutAliases | OptionWithAliases;
/** A heading in a list of specs, under its name in `@types/dashdash`. */
export type Group = OptionGroup;

/** The settings of a parser, under its name in `@types/dashdash`. */
export interface ParserConfiguration {
  options: OptionEntry[];
  allowUnknown?: boolean | undefined;
  interspersed?: boolean | undefined;
}
/** The settings of the function `parse()`, under its name in `@types/dashdash`. */
export type ParsingConfiguration = ParseInput & ParserConfiguration;
/** The settings of `parser.help()`, under its name in `@types/dashdash`. */
export type HelpConfiguration = HelpSettings;
/** The settings of `parser.bashCompletion()`, under its name in `@types/dashdash`. */
export type BashCompletionConfiguration = BashCompletionSettings;
/** The settings of `bashCompletionSpecFromOptions()`, under its name in `@types/dashdash`. */
export type BashCompletionSpecConfiguration = BashSpecSettings;
