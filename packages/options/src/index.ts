/**
 * The option parser, with dashdash's API.
 *
 * @module cmdstack/options
 */

export type { BashCompletionSettings, BashSpecSettings } from './compat/bash-completion.js';
export {
  bashCompletionFromOptions,
  bashCompletionSpecFromOptions,
} from './compat/bash-completion.js';
export type {
  Arg,
  BashCompletionConfiguration,
  BashCompletionSpecConfiguration,
  Group,
  HelpConfiguration,
  Option,
  OptionBase,
  OptionWithAliases,
  OptionWithoutAliases,
  ParserConfiguration,
  ParsingConfiguration,
  Results,
} from './compat/dashdash-types.js';
export { default } from './default-export.js';
export type { ParseErrorCode } from './errors/parse-error.js';
export { OptionParseError } from './errors/parse-error.js';
export { synopsisFromOpt } from './help/flags.js';
export type { HelpSettings } from './help/settings.js';
export type { CheckedOptions, OptionFields, OptionKeys } from './keys/key-types.js';
export { parseValue } from './parse/parse-value.js';
export type { ParserSettings } from './parser.js';
export { createParser, describeOptions, Parser, parse } from './parser.js';
export type { CheckedValueSpec } from './spec/checked-types.js';
export { optionsFromGetopt } from './spec/getopt.js';
export type { KeyOfName, OptionValues, ValueOf } from './spec/infer.js';
export type { NameSets } from './spec/name-sets.js';
export { displayWidth } from './text/display-width.js';
export { suggest } from './text/suggest.js';
export { wrapText } from './text/wrap-text.js';
export type {
  OptionEntry,
  OptionGroup,
  OptionSpec,
  ResolvedOptionSpec,
} from './types/option-spec.js';
export type { OptionType } from './types/option-type.js';
export { parseDate } from './types/parse-date.js';
export {
  parseBool,
  parseInteger,
  parseNumber,
  parsePositiveInteger,
  parseString,
} from './types/parse-scalars.js';
export { addOptionType, getOptionType } from './types/registry.js';
export type { OptionTypes } from './types/type-names.js';
export type { Order, ParsedOptions, ParseInput, Source } from './values/parse-input.js';
export { sourceOf } from './values/result.js';
