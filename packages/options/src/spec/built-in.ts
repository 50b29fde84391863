// The flags that a tool or a script answers itself, such as `--help`.

import { namesOf, type OptionEntry, type OptionSpec } from '../types/option-spec.js';
import { acceptedNames, formOf } from './form.js';
import { keyOfSpec } from './option-table.js';

/** Marks such an option. It survives the copying of a spec. */
export const BUILT_IN = Symbol.for('cmdstack.built-in');

export type BuiltInName = 'help' | 'version' | 'json' | 'fields' | 'completion' | 'no-input';
type BuiltIn = OptionSpec & { readonly [BUILT_IN]?: BuiltInName };

export function builtInName(entry: OptionEntry): BuiltInName | undefined {
  return (entry as BuiltIn)[BUILT_IN];
}

/** Whether we added it. A program may also declare one of these flags, by a usage key. */
export function isAdded(entry: OptionEntry): boolean {
  return builtInName(entry) !== undefined && !formOf(entry);
}

export function builtIn(options: readonly OptionEntry[] | undefined, name: BuiltInName) {
  return options?.find((entry) => builtInName(entry) === name);
}

export function isTurnedOn(
  options: readonly OptionEntry[] | undefined,
  name: BuiltInName,
  opts: Readonly<Record<string, unknown>> | undefined,
): boolean {
  const option = builtIn(options, name);
  return option !== undefined && Boolean(opts?.[keyOfSpec(option as OptionSpec)]);
}

/** Marks the program's own flags with these names as built-in, so that we answer them. */
export function markBuiltIn(
  specs: readonly OptionSpec[],
  names: readonly BuiltInName[],
): OptionSpec[] {
  return specs.map((spec) => {
    const name = spec.type === 'bool' && names.find((each) => namesOf(spec).includes(each));
    return name ? { ...spec, [BUILT_IN]: name } : spec;
  });
}

/** The entry has not been checked yet, and so may be anything. */
function hasName(entry: OptionSpec, name: string): boolean {
  return entry?.name === name || (entry != null && acceptedNames(entry).includes?.(name));
}

/** Adds one of our flags, under those of its names that the program has not taken. */
export function withBuiltIn(
  options: readonly OptionEntry[],
  names: [BuiltInName, ...string[]],
  help: string,
  fields?: Partial<OptionSpec>,
): readonly OptionEntry[] {
  // The parser reports a value that is not a list of specs.
  if (!Array.isArray(options)) return options;
  const free = names.filter((name) => !options.some((entry) => hasName(entry, name)));
  if (free[0] !== names[0]) return options;
  const option: BuiltIn = { names: free, type: 'bool', help, ...fields, [BUILT_IN]: names[0] };
  // Under a heading, it would look like one of that group.
  return options.some((entry) => entry?.group) ? [option, ...options] : [...options, option];
}

export function withHelpOption(options: readonly OptionEntry[] = []): readonly OptionEntry[] {
  return withBuiltIn(options, ['help', 'h'], 'Show this help.');
}

export function withVersionOption(
  options: readonly OptionEntry[],
  version: string | undefined,
): readonly OptionEntry[] {
  return version ? withBuiltIn(options, ['version'], 'Show the version and exit.') : options;
}
