import { keyOfSpec, type OptionEntry, type OptionSpec } from '@cmdstack/options/internal';
import { optionsAt } from '../core/env-names.js';
import type { Scope } from '../core/records.js';
import { isAdded, isOption, namesOf } from '../spec/built-in-options.js';

/** The option that `oneOf` or `anyOf` calls by a name, or by its key. */
export function optionNamed(options: readonly OptionEntry[], name: string): OptionSpec {
  const specs = options.filter(isOption);
  const hasKey = (spec: OptionSpec) => keyOfSpec(spec) === name;
  return specs.find((spec) => namesOf(spec).includes(name)) ?? (specs.find(hasKey) as OptionSpec);
}

/** An option less the names that others have; nothing if it has no name left. */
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

/** A command's own options as they work: the ones that we add give way to global ones. */
export function ownOptions(
  above: Scope | undefined,
  own: readonly OptionEntry[] = [],
): OptionEntry[] {
  const globals = globalOptions(above, own);
  return own.flatMap((entry) =>
    isOption(entry) && isAdded(entry) ? without(entry, globals) : entry,
  );
}
