import type * as Types from './compat/dashdash-types.js';
import {
  bashCompletionFromOptions,
  bashCompletionSpecFromOptions,
  describeOptions,
  displayWidth,
  suggest,
  synopsisFromOpt,
  wrapText,
} from './deferred.js';
import { OptionParseError } from './errors/parse-error.js';
import { internal } from './internal.js';
import { parseValue } from './parse/parse-value.js';
import { createParser, Parser, parse } from './parser.js';
import { optionsFromGetopt } from './spec/getopt.js';
import type { OptionType } from './types/option-types.js';
import { parseDate } from './types/parse-date.js';
import {
  parseBool,
  parseInteger,
  parseNumber,
  parsePositiveInteger,
  parseString,
} from './types/parse-scalars.js';
import { addOptionType, getOptionType } from './types/registry.js';
import { sourceOf } from './values/source-of.js';

/** The named exports again, for `import dashdash from`. */
const dashdash = {
  addOptionType,
  bashCompletionFromOptions,
  bashCompletionSpecFromOptions,
  createParser,
  describeOptions,
  displayWidth,
  getOptionType,
  internal,
  OptionParseError,
  optionsFromGetopt,
  parse,
  parseBool,
  parseDate,
  parseInteger,
  parseNumber,
  parsePositiveInteger,
  Parser,
  parseString,
  parseValue,
  sourceOf,
  suggest,
  synopsisFromOpt,
  wrapText,
};

type OurParser = Parser;
type OurOptionType = OptionType;

declare namespace dashdash {
  type Arg = Types.Arg;
  type Group = Types.Group;
  type HelpConfiguration = Types.HelpConfiguration;
  type Option = Types.Option;
  type OptionType = OurOptionType;
  type OptionWithAliases = Types.OptionWithAliases;
  type OptionWithoutAliases = Types.OptionWithoutAliases;
  type Parser = OurParser;
  type ParserConfiguration = Types.ParserConfiguration;
  type ParsingConfiguration = Types.ParsingConfiguration;
  type Results = Types.Results;
}

export default dashdash;
