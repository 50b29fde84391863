// The options that apply at one place in a tree of tools: with their variables, and with the global ones.

import {
  acceptedNames,
  flagOf,
  formOf,
  isAdded,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
  OTHER_VARIABLES,
  type OtherVariable,
  withForm,
} from '@cmdstack/options/internal';
import { isOption, namesOf, ownerOf } from './options.js';
import type { CommandRecord, Scope } from './records.js';
import { definitionAt, rootOf, scopePath } from './scope.js';

const FROM_PREFIX = Symbol.for('cmdstack.fromPrefix');

/** Whether an option's variable was made from `envPrefix`, and not declared. */
export function hasPrefixedVariable(entry: OptionEntry): boolean {
  return FROM_PREFIX in entry;
}

/** Each prefix with a command's name after it, and then with each of its old names. */
function below(prefixes: readonly string[], name = '', record?: CommandRecord): string[] {
  const names = [name, ...(record?.definition.deprecatedAliases ?? [])];
  return prefixes.flatMap((prefix) => names.map((each) => `${prefix}_${each}`));
}

/** The prefix of a tool's variables, if it has one, and then those from before any rename. */
function prefixesOf({ tool, parent, key }: Scope): string[] {
  const { envPrefix } = tool.definition;
  if (envPrefix) return [envPrefix];
  return parent ? below(prefixesOf(parent), key, parent.tool.commands.get(key as string)) : [];
}

function variable(prefix: string, name: string): string {
  return `${prefix}_${name}`.toUpperCase().replace(/[^A-Z0-9]+/g, '_');
}

/** The variables of one option under these prefixes. The first is the one to use. */
function variablesOf(
  spec: OptionSpec,
  prefixes: readonly string[],
  hasNo: boolean,
): OtherVariable[] {
  const { negates, oldNames = [] } = formOf(spec) ?? {};
  // A letter gives a variable only to an option that has no long name.
  const names = [mainFlag(spec), ...oldNames.filter((name) => name.length > 1).map(flagOf)];
  const found = prefixes.flatMap((prefix) =>
    names.map((flag): OtherVariable => {
      const isNo = negates && flag.startsWith('--no-');
      const name = variable(prefix, isNo ? flag.slice('--no'.length) : flag);
      return { name, gives: negates && !isNo ? 'flag' : 'value' };
    }),
  );
  if (!hasNo || spec.type !== 'bool') return found;
  const name = variable(prefixes[0] as string, (negates ? '' : 'no') + mainFlag(spec));
  return [...found, { name, gives: 'nothing' }];
}

/**
 * Gives each option that has no variable one that starts with `prefix`. Any further prefixes are old
 * ones. A resource's option always uses the top-level tool's prefix.
 */
export function withVariables(
  scope: Scope,
  options: readonly OptionEntry[],
  prefix: string | readonly string[] | undefined,
): readonly OptionEntry[] {
  const own = [prefix || []].flat();
  const shared = options.some(ownerOf) ? prefixesOf(rootOf(scope)) : [];
  if (own.length + shared.length === 0) return options;

  const specs = options.filter(isOption);
  const taken = new Set(specs.flatMap(({ env }) => env ?? []));
  const claim = ({ name }: OtherVariable) => !taken.has(name) && taken.add(name);
  const variables = new Map<OptionEntry, OtherVariable[]>();
  for (const spec of specs) {
    const prefixes = ownerOf(spec) ? shared : own;
    const isExempt = namesOf(spec).some((name) => name === 'help' || name === 'version');
    if (prefixes.length === 0 || spec.env != null || isExempt) continue;
    const negates = formOf(spec)?.negates;
    const isPaired = specs.some(
      (other) => !formOf(other)?.negates !== !negates && keyOfSpec(other) === keyOfSpec(spec),
    );
    // Of `--color` and `--no-color`, only the first needs a variable.
    if (negates && isPaired) continue;
    const found = variablesOf(spec, prefixes, Boolean(negates || isPaired || spec.negatable));
    if (claim(found[0] as OtherVariable)) variables.set(spec, found);
  }
  // The other variables are claimed last, so that none takes the name of an option's own.
  return options.map((entry) => {
    const [main, ...others] = variables.get(entry) ?? [];
    if (!main) return entry;
    return {
      ...(formOf(entry) ? withForm(entry as OptionSpec, { envGivesValue: true }) : entry),
      env: main.name,
      [OTHER_VARIABLES]: others.filter(claim),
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
  const { options, skipsSetup } = definitionAt(scope, record);
  if (!options || skipsSetup) return options;
  if (!scopePath(scope).some(({ tool }) => tool.definition.envPrefix)) return options;
  return withVariables(scope, options, below(prefixesOf(scope), record?.name, record));
}

/** Removes the names that other options use. The result is empty if no name is left. */
function without(spec: OptionSpec, others: readonly OptionEntry[]): OptionSpec[] {
  const taken = new Set(others.filter(isOption).flatMap(acceptedNames));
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
