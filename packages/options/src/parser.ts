import type { BashCompletionSettings } from './compat/bash-completion.part.js';
import type { ParserResult } from './compat/dashdash-types.js';
import { loadBashCompletion } from './compat/load-bash-completion.js';
import { loadHelp } from './help/load-help.js';
import type { HelpSettings } from './help/option-help.js';
import { parseOptions } from './parse/parse-options.js';
import { loadRules } from './rules/load-rules.js';
import { specError } from './spec/check-spec.js';
import type { CheckedOptions } from './spec/checked-types.js';
import type { NameIndex } from './spec/name-index.js';
import type {
  NameSets,
  OptionEntry,
  OptionGroup,
  OptionSets,
  OptionSpec,
  ResolvedOptionSpec,
} from './spec/option-spec.js';
import {
  isOption,
  type Option,
  type OptionTable,
  optionTable,
  resolvedSpec,
} from './spec/option-table.js';
import { show } from './text/show.js';
import { getOptionType } from './types/registry.js';
import type { ParseInput } from './values/parse-input.js';

export interface ParserSettings<
  Options = readonly OptionEntry[],
  OneOf extends NameSets = NameSets,
> {
  readonly options: CheckedOptions<Options>;
  /** Sets of options of which exactly one must be given: `[['file', 'url']]`. */
  readonly oneOf?: (OneOf & NoInfer<NameSets<Extract<Options, readonly unknown[]>>>) | undefined;
  /** Sets of options of which at least one must be given. */
  readonly anyOf?: NoInfer<NameSets<Extract<Options, readonly unknown[]>>> | undefined;
  /** Whether options may follow args. Default: true. */
  readonly interspersed?: boolean | undefined;
  /** Whether an unknown option is an arg, and no error. */
  readonly allowUnknown?: boolean | undefined;
  /**
   * Reads a command line as its user most likely meant it, where dashdash would not. For example, a
   * known option is not taken for a missing value, `-7` is an arg, and `FORCE=no` is false.
   */
  readonly strict?: boolean | undefined;
}

type SpecIndex = Readonly<Record<string, ResolvedOptionSpec | undefined>>;

function specIndex(options: NameIndex<Option> | undefined): SpecIndex {
  const entries = (options?.entries() ?? []).map(([name, option]) => [name, resolvedSpec(option)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

function refuseDashes({ byName }: OptionTable): void {
  const dashed = byName.entries().find(([name]) => name.startsWith('-'));
  if (!dashed) return;
  const { spec } = dashed[1];
  const bare = (name: string) => name.replace(/^-+/, '');
  const mended = spec.names?.map(bare) ?? bare(dashed[0]);
  throw specError(
    spec,
    spec.names ? 'names' : 'name',
    `must have no dashes; write ${show(mended)}`,
  );
}

/** A checked list of options. It keeps nothing from one parse to the next. */
export class Parser<
  const Options extends readonly OptionEntry[] = readonly OptionEntry[],
  const OneOf extends NameSets = [],
> {
  interspersed: boolean;
  allowUnknown: boolean;
  strict: boolean;
  readonly #table: OptionTable;
  /** Absent if no option bears on another, or has one of the less common fields. */
  readonly #sets: OptionSets | undefined;

  /** @throws {Error} naming the option and the field, if a spec is wrong. */
  constructor(settings: ParserSettings<Options, OneOf>) {
    this.#table = optionTable(settings?.options as Options);
    this.interspersed = settings.interspersed === undefined || settings.interspersed;
    this.allowUnknown = Boolean(settings.allowUnknown);
    this.strict = Boolean(settings.strict);
    if (typeof (this.interspersed ?? false) !== 'boolean') {
      throw new TypeError(`"interspersed" must be true or false, not ${show(this.interspersed)}`);
    }
    if (this.strict) refuseDashes(this.#table);
    const { oneOf, anyOf } = settings;
    if (this.#table.withRules ?? oneOf ?? anyOf) {
      this.#sets = loadRules().checkRules(this.#table, { oneOf, anyOf });
    }
  }

  /** @throws {OptionParseError} */
  parse(input?: ParseInput): ParserResult<Options, OneOf>;
  parse(argv: readonly string[], slice?: number): ParserResult<Options, OneOf>;
  parse(input?: ParseInput | readonly string[], slice?: number): unknown {
    if (Array.isArray(input))
      return parseOptions(this.#table, this, this.#sets, { argv: input, slice });
    if (input == null || typeof input === 'object') {
      return parseOptions(this.#table, this, this.#sets, (input ?? {}) as ParseInput);
    }
    throw new TypeError(`parse() takes a list of words or an object, not ${show(input)}`);
  }

  /** The options and their help, in two columns. */
  help(settings?: HelpSettings): string {
    return loadHelp().optionHelp(this.#table, settings ?? {});
  }

  /** A bash script that completes these options. */
  bashCompletion(settings: Omit<BashCompletionSettings, 'options'>): string {
    return loadBashCompletion().bashCompletionFromOptions({ ...settings, options: this.options });
  }

  /** The specs and headings, each spec with its `names` and `key`. */
  get options(): readonly (ResolvedOptionSpec | OptionGroup)[] {
    return this.#table.entries.map((entry) => (isOption(entry) ? resolvedSpec(entry) : entry));
  }

  /** A new index of the specs by each name, `no-` forms included. */
  get optionFromName(): SpecIndex {
    return specIndex(this.#table.byName);
  }

  /** A new index of the specs by each environment variable. */
  get optionFromEnv(): SpecIndex {
    return specIndex(this.#table.byEnv);
  }

  /** Whether an option is followed by a value. */
  optionTakesArg(option: OptionSpec): boolean {
    return getOptionType(option.type)?.takesArg === true;
  }
}

export function createParser<
  const Options extends readonly OptionEntry[],
  const OneOf extends NameSets = [],
>(settings: ParserSettings<Options, OneOf>): Parser<Options, OneOf> {
  return new Parser<Options, OneOf>(settings);
}

/** Makes a parser and uses it once. */
export function parse<
  const Options extends readonly OptionEntry[],
  const OneOf extends NameSets = [],
>(settings: ParserSettings<Options, OneOf> & ParseInput): ParserResult<Options, OneOf> {
  return new Parser<Options, OneOf>(settings).parse(settings);
}
