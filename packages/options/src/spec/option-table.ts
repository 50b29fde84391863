// Turns a list of specs into the table that a parse reads.

import { suggest } from '../text/suggest.js';
import { show } from '../text/visible.js';
import {
  isGroup,
  listOf,
  namesOf,
  type OptionEntry,
  type OptionGroup,
  type OptionSpec,
  type ResolvedOptionSpec,
} from '../types/option-spec.js';
import { type RegisteredType, typeNames } from '../types/registry.js';
import { checkFields, nounOf, specError } from './check-spec.js';
import { hasRules, withoutForeignFields } from './fields.js';
import { acceptedNames, type Form, formOf, typeOf } from './form.js';
import { NameIndex } from './name-index.js';
import { type Arity, maxValues, takesOf } from './option-word.js';
import { otherVariablesOf } from './other-variables.js';

/** A checked spec, with what parsing needs worked out. */
export interface Option extends Arity {
  /** A copy, so that what the program does to its own later changes nothing. */
  readonly spec: OptionSpec;
  readonly key: string;
  readonly type: RegisteredType;
  readonly form: Form | undefined;
  /** Whether this stands for the `--no-` form. */
  readonly negated: boolean;
  /** Whether this stands for an old name. */
  readonly isOld: boolean;
  /** Whether it is a flag or takes one word, has a built-in type, and needs no check beyond that type's. */
  readonly isSimple: boolean;
  /** Made on first need: most parses never show an option to anyone. */
  resolved: ResolvedOptionSpec | undefined;
}

export interface OptionTable {
  /** Options and headings, in the order given. */
  readonly entries: (Option | OptionGroup)[];
  readonly byName: NameIndex<Option>;
  /** Each of these lists is absent if it would be empty, so that a parse skips its step. */
  byEnv: NameIndex<Option> | undefined;
  withDefault: Option[] | undefined;
  required: Option[] | undefined;
  /** Those with one of the less common fields, which rules/ checks and applies. */
  withRules: Option[] | undefined;
  /** Those whose key has a dot in it. */
  nested: Option[] | undefined;
}

export function isOption(entry: Option | OptionGroup): entry is Option {
  return 'spec' in entry;
}

export function resolvedSpec(option: Option): ResolvedOptionSpec {
  option.resolved ??= { ...option.spec, names: namesOf(option.spec), key: option.key };
  return option.resolved;
}

export function defaultOf({ spec, type }: Option): unknown {
  return spec.default === undefined ? type.default : spec.default;
}

/** The options that this table's parser gives values to. */
export function optionsIn({ entries }: OptionTable): Option[] {
  return entries.filter(isOption).filter(({ form }) => !form?.owner);
}

/** Finds an option as `conflicts`, `requires` and config name it: by any name, or by its key. */
export function findOption(table: OptionTable, name: string): Option | undefined {
  const named = table.byName.get(name);
  const isOwn = named && !named.isOld && !named.form?.owner;
  if (isOwn && (!named.negated || named.form?.negates)) return named;
  const keyed = optionsIn(table).filter((option) => option.key === name);
  return keyed.find(({ negated }) => !negated) ?? keyed[0];
}

function unknownType(spec: OptionSpec): never {
  const given = String(spec.type);
  // "boolean" is too many edits from "bool" for `suggest` to find it.
  const near = [
    ...suggest(given, typeNames()),
    ...typeNames().filter((name) => given.startsWith(name)),
  ];
  const hint = near[0] ? `did you mean ${near[0]}?` : `use one of ${typeNames().join(', ')}`;
  throw specError(spec, 'type', `is not an option type: ${show(spec.type)}; ${hint}`);
}

function register(owners: NameIndex<Option>, what: string, name: string, option: Option): void {
  const owner = owners.get(name);
  if (owner) {
    const both = [owner, option].map((each) =>
      show(each.form?.usage ?? (each.spec.secret ? each.key : resolvedSpec(each))),
    );
    throw new Error(
      `${nounOf(option.spec)} ${what} collision: "${name}" used in ${both.join(' and ')}`,
    );
  }
  owners.add(name, option);
}

// A new string is slow to use as a property's name the first time, so each key is made once.
const keys = new Map<string, string>();

export function keyOf(name: string): string {
  const known = keys.get(name);
  if (known !== undefined) return known;
  const key = name.replaceAll('-', '_');
  if (keys.size < 10_000) keys.set(name, key);
  return key;
}

/** Where a spec's value goes in a result. */
export function keyOfSpec(spec: OptionSpec): string {
  return formOf(spec)?.key ?? keyOf(namesOf(spec)[0] as string);
}

/** Adds an option to the lists of the steps that it needs. */
function addToSteps(table: OptionTable, option: Option, isRuled: boolean): void {
  const { spec, form, key } = option;
  if (form && key.includes('.')) {
    table.nested ??= [];
    table.nested.push(option);
  }
  if (spec.env?.length) {
    table.byEnv ??= new NameIndex();
    for (const name of listOf(spec.env)) register(table.byEnv, 'env', name, option);
    for (const { name } of otherVariablesOf(spec) ?? []) table.byEnv.add(name, option);
  }
  if (defaultOf(option) !== undefined) {
    table.withDefault ??= [];
    table.withDefault.push(option);
  }
  if (spec.required) {
    table.required ??= [];
    table.required.push(option);
  }
  if (isRuled) {
    table.withRules ??= [];
    table.withRules.push(option);
  }
}

function addOption(table: OptionTable, given: OptionSpec): void {
  const type = typeOf(given) ?? unknownType(given);
  checkFields(given, type);
  const form = formOf(given);
  const isRuled = hasRules(given, type);
  const spec = isRuled && !form ? withoutForeignFields(given, type) : given;
  const names = namesOf(spec);
  const key = form?.key ?? keyOf(names[0] as string);
  const takes = takesOf(spec, type);
  const most = maxValues(spec, takes);
  const negated = form?.negates === true;
  const hasPlainType = type.kind !== undefined && type.kind !== 'number' && type.kind !== 'count';
  const isSimple =
    hasPlainType &&
    !isRuled &&
    !spec.choices &&
    !form?.owner &&
    !form?.parse &&
    !form?.isPath &&
    takes !== 'optional' &&
    most <= 1;
  const option: Option = {
    spec,
    form,
    key,
    type,
    takes,
    most,
    negated,
    isOld: false,
    isSimple,
    resolved: undefined,
  };

  if (spec !== given) option.resolved = { ...given, names, key };

  table.entries.push(option);
  const accepted = form?.oldNames ? acceptedNames(spec) : names;
  for (let at = 0; at < accepted.length; at++) {
    const name = accepted[at] as string;
    const named = at < names.length ? option : { ...option, isOld: true, isSimple: false };
    register(table.byName, 'name', name, named);
    if (spec.negatable && name.length > 1) {
      register(table.byName, 'name', `no-${name}`, { ...named, negated: true });
    }
  }
  const hasStep = isRuled || spec.required || spec.env?.length || key.includes('.');
  if (!form?.owner && (hasStep || defaultOf(option) !== undefined))
    addToSteps(table, option, isRuled);
}

export function optionTable(entries: readonly OptionEntry[]): OptionTable {
  if (!Array.isArray(entries)) {
    throw new TypeError(`"options" must be a list, not ${show(entries)}`);
  }
  const table: OptionTable = {
    entries: [],
    byName: new NameIndex(),
    byEnv: undefined,
    withDefault: undefined,
    required: undefined,
    withRules: undefined,
    nested: undefined,
  };
  for (const entry of entries) {
    if (typeof entry !== 'object' || entry === null) {
      throw new TypeError(`options[${table.entries.length}] must be an object, not ${show(entry)}`);
    }
    if (!isGroup(entry)) addOption(table, { ...entry });
    else if (typeof entry.group === 'string') table.entries.push({ group: entry.group });
    else throw new TypeError(`options[${table.entries.length}]: "group" must be a string`);
  }
  return table;
}
