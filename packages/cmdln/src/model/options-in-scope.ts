// The options that apply at one place in a tree of tools: with their variables, and with the global ones.

import {
  formOf,
  isAdded,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
  withForm,
} from '@cmdstack/options/internal';
import { isOption, namesOf, ownerOf } from './options.js';
import type { CommandRecord, Scope } from './records.js';
import { definitionAt, rootOf } from './scope.js';

const FROM_PREFIX = Symbol.for('cmdstack.fromPrefix');

/** Whether an option's variable was made from `envPrefix`, and not declared. */
export function hasPrefixedVariable(entry: OptionEntry): boolean {
  return FROM_PREFIX in entry;
}

function prefixOf({ tool, parent, key }: Scope): string | undefined {
  const above = parent && prefixOf(parent);
  return tool.definition.envPrefix || (above && `${above}_${key}`);
}

/**
 * Gives each option that has no variable one that starts with `prefix`. A resource's option always
 * uses the top-level tool's prefix.
 */
export function withVariables(
  scope: Scope,
  options: readonly OptionEntry[],
  prefix: string | undefined,
): readonly OptionEntry[] {
  const shared = options.some(ownerOf) ? prefixOf(rootOf(scope)) : undefined;
  if (!prefix && !shared) return options;

  const taken = new Set(options.filter(isOption).flatMap(({ env }) => env ?? []));
  // Of `--color` and `--no-color`, only the first needs a variable.
  const positive = options.filter(isOption).filter((spec) => !formOf(spec)?.negates);
  return options.map((entry) => {
    const start = ownerOf(entry) ? shared : prefix;
    const isExempt = namesOf(entry).some((name) => name === 'help' || name === 'version');
    if (!start || !isOption(entry) || entry.env != null || isExempt) return entry;
    const form = formOf(entry);
    if (form?.negates && positive.some((spec) => keyOfSpec(spec) === form.key)) return entry;
    const name = mainFlag(entry).slice(form?.negates ? '--no'.length : 0);
    const env = `${start}_${name}`.toUpperCase().replace(/[^A-Z0-9]+/g, '_');
    if (taken.has(env)) return entry;
    taken.add(env);
    return {
      ...(form ? withForm(entry, { envGivesValue: true }) : entry),
      env,
      [FROM_PREFIX]: true,
    };
  });
}

/**
 * The options of a command, or with no record those of the tool, with the variables that `envPrefix`
 * gives them. A command does not know where it stands, so this is worked out for each use.
 */
export function optionsAt(
  scope: Scope,
  record?: CommandRecord,
): readonly OptionEntry[] | undefined {
  const { options } = definitionAt(scope, record);
  if (!options || record?.definition.skipsSetup) return options;
  const prefix = prefixOf(scope);
  return withVariables(scope, options, prefix && `${prefix}_${record?.name ?? ''}`);
}

/** Removes the names that other options use. The result is empty if no name is left. */
function without(spec: OptionSpec, others: readonly OptionEntry[]): OptionSpec[] {
  const taken = new Set(others.flatMap(namesOf));
  const names = namesOf(spec).filter((name) => !taken.has(name));
  if (names.length === namesOf(spec).length) return [spec];
  const negatable = spec.negatable === true && names.some((name) => name.length > 1);
  return names.length > 0 ? [{ ...spec, name: '', names, negatable }] : [];
}

/** The global options that reach a command of this tool, which has the options `own`. */
export function globalOptions(
  scope: Scope | undefined,
  own: readonly OptionEntry[] = [],
): OptionSpec[] {
  if (!scope) return [];
  const here = (optionsAt(scope) ?? []).filter(isOption).filter((spec) => spec.global);
  const nearer = own.filter((entry) => !isAdded(entry));
  return [...globalOptions(scope.parent, here), ...here].flatMap((spec) => without(spec, nearer));
}

/** A command's own options. A built-in flag loses any name that a global option uses. */
export function ownOptions(
  above: Scope | undefined,
  own: readonly OptionEntry[] = [],
): OptionEntry[] {
  const globals = globalOptions(above, own);
  return own.flatMap((entry) =>
    isOption(entry) && isAdded(entry) ? without(entry, globals) : entry,
  );
}
