// What cmdstack's own packages share. It may change in any release. It is also the lean way in, as it
// reaches neither dashdash's help nor the completion scripts.

export { brand, processWide } from './copies/shared.js';
export { type Fault, faultMessage, inToolWords } from './errors/fault.js';
export {
  faultOf,
  OptionParseError,
  type ParseErrorCode,
  parseError,
  withFault,
} from './errors/parse-error.js';
export type { HelpSettings } from './help/settings.js';
export { argsFromKeys } from './keys/arg-keys.js';
export type { ArgKeyValues, KeyNames, KeyValues } from './keys/infer-keys.js';
export type {
  ArgFields,
  ArgKeys,
  CheckedArgKeys,
  CheckedOptionKeys,
  CheckedOptions,
  Mistake,
  OptionKeys,
} from './keys/key-types.js';
export { rejectUnknownFields } from './keys/mistakes.js';
export { optionsFromKeys, underHeadings } from './keys/option-keys.js';
export { camelCase } from './keys/read-key.js';
export {
  type ArgSpec,
  argLabel,
  asOption,
  checkArgs,
  gathers,
  isRequired,
  keyOfArg,
  takesMany,
} from './parse/arg-spec.js';
export { BaseParser } from './parse/base-parser.js';
export { deferredParser } from './parse/deferred-parser.js';
export { valueReader } from './parse/parse-value.js';
export { processArgv, scriptName } from './parse/process-argv.js';
export { type ArgReading, argValues, wordsByArg } from './parse/read-args.js';
export {
  type Known,
  type KnownOption,
  knownOptions,
  noteBuiltIns,
  type SortedWords,
  sortWords,
} from './parse/sort-words.js';
export { isSection, notAnObject } from './rules/read-config.js';
export {
  BUILT_IN,
  type BuiltInName,
  builtIn,
  builtInName,
  isAdded,
  isTurnedOn,
  markBuiltIn,
  withBuiltIn,
  withHelpOption,
  withVersionOption,
} from './spec/built-in.js';
export { IS_ARG } from './spec/check-spec.js';
export type { CheckedList, CheckedValueSpec } from './spec/checked-types.js';
export type { FieldOf } from './spec/fields.js';
export { acceptedNames, configNames, formOf, typeOf, withForm } from './spec/form.js';
export type { KeyOfName, OptionValues, Shown, ValueOf } from './spec/infer.js';
export type { NameSets } from './spec/name-sets.js';
export { keyOf, keyOfSpec } from './spec/option-table.js';
export type { Arity, WordPart } from './spec/option-word.js';
export {
  END_OF_VALUES,
  endOfValues,
  isKnownOptionWord,
  isNegativeNumber,
  isOptionWord,
  isTuple,
  maxValues,
  mayTakeMore,
  minValues,
  nameAfterTypographicDash,
  splitOptionWord,
  takesOf,
} from './spec/option-word.js';
export { OTHER_VARIABLES, type OtherVariable } from './spec/other-variables.js';
export { displayWidth, plainWidth, truncate } from './text/display-width.js';
export { redact } from './text/redact.js';
export { suggest } from './text/suggest.js';
export { usesColour } from './text/uses-colour.js';
export { quoted, visible } from './text/visible.js';
export { wrapText } from './text/wrap-text.js';
export type { OptionEntry, OptionSpec } from './types/option-spec.js';
export { flagOf, isSpec, kebabCase, mainFlag } from './types/option-spec.js';
export { durationText } from './types/parse-duration.js';
export { flagValue } from './types/parse-scalars.js';
export { collects } from './types/registry.js';
export type { StandardSchema } from './types/standard-schema.js';
export { finishError } from './values/finish-error.js';
export { expandHome, homeOf } from './values/home.js';
export type {
  ConfigFile,
  ForwardedOption,
  Order,
  ParsedOptions,
  ParseInput,
  ParseInternals,
} from './values/parse-input.js';
export { orderOf, plainValues, sourceOf } from './values/result.js';
