import type { OptionSpec as Description } from '@cmdstack/completion';
import {
  type BashCompletionSettings,
  bashCompletionFromOptions,
} from './compat/bash-completion.js';
import type { ParserResult } from './compat/dashdash-types.js';
import { describeSpecs } from './help/describe-options.js';
import { optionHelp } from './help/option-help.js';
import type { HelpSettings } from './help/settings.js';
import type { KeyNames, KeyValues } from './keys/infer-keys.js';
import type { CheckedOptions, Definition } from './keys/key-types.js';
import { optionsFromKeys, underHeadings } from './keys/option-keys.js';
import { BaseParser, type BaseSettings, grammarOf } from './parse/base-parser.js';
import { isSection } from './rules/read-config.js';
import type { Shown } from './spec/infer.js';
import type { NameSets } from './spec/name-sets.js';
import type { OptionEntry } from './types/option-spec.js';
import type { Order, ParseInput } from './values/parse-input.js';

type ResultOf<Options, OneOf extends NameSets> = Options extends readonly unknown[]
  ? ParserResult<Options, OneOf>
  : Shown<KeyValues<Options, OneOf> & { _args: string[]; _order: Order }>;

type SetsOf<Options> = Options extends readonly unknown[]
  ? NameSets<Options>
  : readonly (readonly KeyNames<Options>[])[];

/** The settings of `createParser()` and `new Parser()`. */
export interface ParserSettings<
  Options = readonly OptionEntry[],
  OneOf extends NameSets = NameSets,
> {
  /** Usage keys, such as `{ '-o, --out <dir>': 'Where to write.' }`, or a list of specs. */
  readonly options: CheckedOptions<Options>;
  /** Sets of options of which exactly one must be given: `[['file', 'url']]`. */
  readonly oneOf?: (OneOf & NoInfer<SetsOf<Options>>) | undefined;
  /** Sets of options of which at least one must be given. */
  readonly anyOf?: NoInfer<SetsOf<Options>> | undefined;
  /** Whether options may follow args. Default: true. */
  readonly interspersed?: boolean | undefined;
  /** Whether an unknown option is an arg, and no error. */
  readonly allowUnknown?: boolean | undefined;
  /**
   * Reads a command line as its user most likely meant it, where dashdash would not. For example, a
   * known option is not taken for a missing value, `-7` is an arg, and `FORCE=no` is false.
   * Usage keys imply it.
   */
  readonly strict?: boolean | undefined;
}

/** Converts usage keys into a list of specs, which is all that the parser reads. */
function asBase(settings: { readonly options: unknown }): BaseSettings {
  const options = settings?.options;
  if (!isSection(options)) return settings as BaseSettings;
  if ('args' in settings) {
    throw new TypeError('a parser has no "args": its result has the other words in "_args"');
  }
  return { strict: true, ...settings, options: underHeadings(optionsFromKeys(options)) };
}

/** A parser for some options, given as usage keys or as a list. It keeps nothing from one parse to the next. */
export class Parser<
  const Options extends Definition = readonly OptionEntry[],
  const OneOf extends NameSets = [],
> extends BaseParser<ResultOf<Options, OneOf>> {
  /** @throws {Error} naming the option and the field, if a spec is wrong. */
  constructor(settings: ParserSettings<Options, OneOf>) {
    super(asBase(settings));
  }

  /** The options and their help, in two columns. */
  help(settings?: HelpSettings): string {
    return optionHelp(grammarOf(this).table, settings ?? {});
  }

  /** A bash script that completes these options. */
  bashCompletion(settings: Omit<BashCompletionSettings, 'options'>): string {
    return bashCompletionFromOptions({ ...settings, options: this.options });
  }
}

/** Makes a parser for some options. The types of its results follow from them. */
export function createParser<const Options extends Definition, const OneOf extends NameSets = []>(
  settings: ParserSettings<Options, OneOf>,
): Parser<Options, OneOf> {
  return new Parser<Options, OneOf>(settings);
}

/** Makes a parser and uses it once. */
export function parse<const Options extends Definition, const OneOf extends NameSets = []>(
  settings: ParserSettings<Options, OneOf> & ParseInput,
): ResultOf<Options, OneOf> {
  return new Parser<Options, OneOf>(settings).parse(settings);
}

/** Describes options as plain data, for completion and manuals. */
export function describeOptions(options: Definition): Description[] {
  // This throws for a wrong spec.
  const base = asBase({ options });
  new BaseParser(base);
  return describeSpecs(base.options);
}
