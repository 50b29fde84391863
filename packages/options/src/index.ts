export type { BashCompletionSettings, BashSpecSettings } from './compat/bash-completion.part.js';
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
export {
  bashCompletionFromOptions,
  bashCompletionSpecFromOptions,
  describeOptions,
  displayWidth,
  suggest,
  synopsisFromOpt,
  wrapText,
} from './deferred.js';
export type { ParseErrorCode } from './errors/parse-error.js';
export { OptionParseError } from './errors/parse-error.js';
export type { HelpSettings } from './help/option-help.js';
export { internal } from './internal.js';
export { parseValue } from './parse/parse-value.js';
export type { ParserSettings } from './parser.js';
export { createParser, Parser, parse } from './parser.js';
export type { CheckedOptions, CheckedValueSpec } from './spec/checked-types.js';
export { optionsFromGetopt } from './spec/getopt.js';
export type { KeyOfName, OptionValues, ValueOf } from './spec/infer.js';
export type {
  NameSets,
  OptionEntry,
  OptionGroup,
  OptionSpec,
  ResolvedOptionSpec,
} from './spec/option-spec.js';
export type { OptionType, OptionTypes } from './types/option-types.js';
export { parseDate } from './types/parse-date.js';
export {
  parseBool,
  parseInteger,
  parseNumber,
  parsePositiveInteger,
  parseString,
} from './types/parse-scalars.js';
export { addOptionType, getOptionType } from './types/registry.js';
export type { Order, ParsedOptions, ParseInput, Source } from './values/parse-input.js';
export { sourceOf } from './values/source-of.js';
