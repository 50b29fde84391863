import {
  bashCompletionFromOptions,
  bashCompletionSpecFromOptions,
} from './compat/bash-completion.js';
import type * as Types from './compat/dashdash-types.js';
import { OptionParseError } from './errors/parse-error.js';
import { synopsisFromOpt } from './help/flags.js';
import { parseValue } from './parse/parse-value.js';
import { createParser, describeOptions, Parser, parse } from './parser.js';
import { optionsFromGetopt } from './spec/getopt.js';
import { displayWidth } from './text/display-width.js';
import { suggest } from './text/suggest.js';
import { wrapText } from './text/wrap-text.js';
import type { OptionType } from './types/option-type.js';
import { parseDate } from './types/parse-date.js';
import {
  parseBool,
  parseInteger,
  parseNumber,
  parsePositiveInteger,
  parseString,
} from './types/parse-scalars.js';
import { addOptionType, getOptionType } from './types/registry.js';
import { sourceOf } from './values/result.js';

/**
 * The named exports again, for `import dashdash from`.
 *
 * @hidden
 */
const dashdash = {
  addOptionType,
  bashCompletionFromOptions,
  bashCompletionSpecFromOptions,
  createParser,
  describeOptions,
  displayWidth,
  getOptionType,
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

// Once the declarations are bundled, `type Arg = Types.Arg` would refer to itself.
interface Named {
  Arg: Types.Arg;
  Group: Types.Group;
  HelpConfiguration: Types.HelpConfiguration;
  Option: Types.Option;
  OptionType: OptionType;
  OptionWithAliases: Types.OptionWithAliases;
  OptionWithoutAliases: Types.OptionWithoutAliases;
  Parser: Parser;
  ParserConfiguration: Types.ParserConfiguration;
  ParsingConfiguration: Types.ParsingConfiguration;
  Results: Types.Results;
}

/** @hidden */
declare namespace dashdash {
  type Arg = Named['Arg'];
  type Group = Named['Group'];
  type HelpConfiguration = Named['HelpConfiguration'];
  type Option = Named['Option'];
  type OptionType = Named['OptionType'];
  type OptionWithAliases = Named['OptionWithAliases'];
  type OptionWithoutAliases = Named['OptionWithoutAliases'];
  type Parser = Named['Parser'];
  type ParserConfiguration = Named['ParserConfiguration'];
  type ParsingConfiguration = Named['ParsingConfiguration'];
  type Results = Named['Results'];
}

export default dashdash;
