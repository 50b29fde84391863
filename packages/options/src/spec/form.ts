// What a usage key says that the fields of a spec cannot. It is kept under a symbol, as a program may
// use any name on the specs in its own lists.

import { namesOf, type OptionSpec } from '../types/option-spec.js';
import { findType, listType, type RegisteredType } from '../types/registry.js';

export const FORM = Symbol.for('cmdstack.form');

export interface Form {
  /** The key as it was written, such as `-o, --out <dir>`. */
  readonly usage: string;
  /** Where its value goes, such as `dryRun` or `coverage.dir`. */
  readonly key: string;
  /** Whether it may stand with no value. */
  readonly isOptional: boolean;
  /** The most words after its flag that it takes. */
  readonly most: number;
  /** Whether it sets its key to false, as `--no-cache` does. */
  readonly negates: boolean;
  /** Whether each use, or each word, adds to a list. */
  readonly isList: boolean;
  /** Whether a config file gives it relative to that file. */
  readonly isPath: boolean;
  readonly group: string | undefined;
  /** Converts each word of its value. */
  readonly parse?: ((text: string) => unknown) | undefined;
  /** Whether its variable gives the key's value. Otherwise, that of a `--no-` flag stands for the flag. */
  readonly envGivesValue?: boolean;
  /** Whether its words are JSON text, and its config key holds the value itself. */
  readonly isJson?: boolean;
  /** Its `deprecatedAliases`, without dashes. Those of a negatable option have `no-` forms too. */
  readonly oldNames?: readonly string[] | undefined;
  readonly forAgents?: boolean | undefined;
  /** Set if another parser is to read it. This one only finds its words, and passes them on. */
  readonly owner?: object;
}

export function formOf(spec: object): Form | undefined {
  return (spec as { [FORM]?: Form })[FORM];
}

/** An option's names, and then its old ones. */
export function acceptedNames(spec: OptionSpec): readonly string[] {
  const old = formOf(spec)?.oldNames;
  return old ? [...namesOf(spec), ...old] : namesOf(spec);
}

/** The config keys that may set an option, besides its key. An old `--no-store` gave the key `store`. */
export function configNames(spec: OptionSpec): readonly string[] {
  const { negates, oldNames = [] } = formOf(spec) ?? {};
  const oldKeys = negates ? oldNames.map((name) => name.replace(/^no-/, '')) : [];
  return [...acceptedNames(spec), ...oldKeys];
}

/** A copy of a spec that has a form, with some things changed. */
export function withForm(spec: OptionSpec, form: Partial<Form>, fields?: Partial<OptionSpec>) {
  return { ...spec, ...fields, [FORM]: { ...formOf(spec), ...form } } as OptionSpec;
}

/** The type of a spec's whole value. */
export function typeOf(spec: OptionSpec): RegisteredType | undefined {
  const type = findType(spec.type);
  return type && formOf(spec)?.isList ? listType(type) : type;
}
