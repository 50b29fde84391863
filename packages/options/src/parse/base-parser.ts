// The parser without dashdash's help and completion, which is all that a tool needs to start.

import { checkRules } from '../rules/check-rules.js';
import { specError } from '../spec/check-spec.js';
import type { NameIndex } from '../spec/name-index.js';
import type { OptionSets } from '../spec/name-sets.js';
import {
  isOption,
  type Option,
  type OptionTable,
  optionTable,
  resolvedSpec,
} from '../spec/option-table.js';
import { show } from '../text/visible.js';
import {
  namesOf,
  type OptionEntry,
  type OptionGroup,
  type OptionSpec,
  type ResolvedOptionSpec,
} from '../types/option-spec.js';
import { getOptionType } from '../types/registry.js';
import type { ParsedOptions, ParseInput } from '../values/parse-input.js';
import { parseOptions } from './parse-options.js';

export interface BaseSettings extends OptionSets {
  readonly options: readonly OptionEntry[];
  readonly interspersed?: boolean | undefined;
  readonly allowUnknown?: boolean | undefined;
  readonly strict?: boolean | undefined;
}

interface Grammar {
  readonly table: OptionTable;
  /** Absent if no option has a relation or one of the less common fields. */
  readonly sets: OptionSets | undefined;
}

// A private field would make the types of two copies of this class differ.
const GRAMMAR = Symbol.for('cmdstack.grammar');

export function grammarOf(parser: object): Grammar {
  return (parser as { [GRAMMAR]: Grammar })[GRAMMAR];
}

type SpecIndex = Readonly<Record<string, ResolvedOptionSpec | undefined>>;

function specIndex(options: NameIndex<Option> | undefined): SpecIndex {
  const entries = (options?.entries() ?? []).map(([name, option]) => [name, resolvedSpec(option)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/**
 * Rejects a first name that starts with a dash, because the key is made from it. A later name with
 * a dash never matches, and is allowed.
 */
function rejectDashes(table: OptionTable): void {
  const dashed = table.entries.find(
    (entry): entry is Option => isOption(entry) && namesOf(entry.spec)[0]?.[0] === '-',
  );
  if (!dashed) return;
  const { spec } = dashed;
  const bare = (name: string) => name.replace(/^-+/, '');
  const mended = spec.names?.map(bare) ?? bare(spec.name as string);
  throw specError(
    spec,
    spec.names ? 'names' : 'name',
    `must have no dashes; write ${show(mended)}`,
  );
}

/** A checked list of options. It keeps nothing from one parse to the next. */
export class BaseParser<Result = ParsedOptions> {
  interspersed: boolean;
  allowUnknown: boolean;
  strict: boolean;

  /** @throws {Error} naming the option and the field, if a spec is wrong. */
  constructor(settings: BaseSettings) {
    const table = optionTable(settings?.options);
    this.interspersed = settings.interspersed === undefined || settings.interspersed;
    this.allowUnknown = Boolean(settings.allowUnknown);
    this.strict = Boolean(settings.strict);
    if (typeof (this.interspersed ?? false) !== 'boolean') {
      throw new TypeError(`"interspersed" must be true or false, not ${show(this.interspersed)}`);
    }
    if (this.strict) rejectDashes(table);
    const { oneOf, anyOf } = settings;
    const sets =
      (table.withRules ?? oneOf ?? anyOf) ? checkRules(table, { oneOf, anyOf }) : undefined;
    (this as { [GRAMMAR]?: Grammar })[GRAMMAR] = { table, sets };
  }

  /** @throws {OptionParseError} */
  parse(input?: ParseInput): Result;
  parse(argv: readonly string[], slice?: number): Result;
  parse(input?: ParseInput | readonly string[], slice?: number): unknown {
    const { table, sets } = grammarOf(this);
    if (Array.isArray(input)) return parseOptions(table, this, sets, { argv: input, slice });
    if (input == null || typeof input === 'object') {
      return parseOptions(table, this, sets, (input ?? {}) as ParseInput);
    }
    throw new TypeError(`parse() takes a list of words or an object, not ${show(input)}`);
  }

  /** The specs and headings, each spec with its `names` and `key`. */
  get options(): readonly (ResolvedOptionSpec | OptionGroup)[] {
    return grammarOf(this).table.entries.map((entry) =>
      isOption(entry) ? resolvedSpec(entry) : entry,
    );
  }

  /** A new index of the specs by each name, `no-` forms included. */
  get optionFromName(): SpecIndex {
    return specIndex(grammarOf(this).table.byName);
  }

  /** A new index of the specs by each environment variable. */
  get optionFromEnv(): SpecIndex {
    return specIndex(grammarOf(this).table.byEnv);
  }

  /** Whether an option is followed by a value. */
  optionTakesArg(option: OptionSpec): boolean {
    return getOptionType(option.type)?.takesArg === true;
  }
}
