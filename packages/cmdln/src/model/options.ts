// The options that the engine adds to those of a program: built-in flags, and the options of resources.

import {
  formOf,
  kebabCase,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
} from '@cmdstack/options/internal';

/** Marks the options that the engine answers itself. It survives the copying of a spec. */
export const BUILT_IN = Symbol.for('cmdstack.built-in');

export type BuiltInName = 'help' | 'version' | 'json' | 'fields' | 'completion';
type BuiltIn = OptionSpec & { readonly [BUILT_IN]?: BuiltInName };

export function isOption(entry: OptionEntry): entry is OptionSpec {
  return !('group' in entry) || entry.group == null;
}

export function namesOf(entry: OptionEntry): readonly string[] {
  return isOption(entry) ? (entry.names ?? [entry.name as string]) : [];
}

export function builtInName(entry: OptionEntry): BuiltInName | undefined {
  return (entry as BuiltIn)[BUILT_IN];
}

/** Whether we added it. A program may also declare one of these flags, by a usage key. */
export function isAdded(entry: OptionEntry): boolean {
  return builtInName(entry) !== undefined && !formOf(entry);
}

/** Whether it is `--help`, `--version` or `--completion`, each of which does its job and ends the run. */
export function endsRun(entry: OptionEntry): boolean {
  const name = builtInName(entry);
  return name === 'help' || name === 'version' || name === 'completion';
}

/** Where `completionOption()` keeps the function that does its job. */
export const ANSWER = Symbol.for('cmdstack.answer');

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

/** Marks the program's own flags with these names as built-in, so that the engine handles them. */
export function markBuiltIn(
  specs: readonly OptionSpec[],
  names: readonly BuiltInName[],
): OptionSpec[] {
  return specs.map((spec) => {
    const name = spec.type === 'bool' && names.find((each) => namesOf(spec).includes(each));
    return name ? { ...spec, [BUILT_IN]: name } : spec;
  });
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
  const free = names.filter(
    (name) => !options.some((entry) => entry?.name === name || entry?.names?.includes?.(name)),
  );
  if (free[0] !== names[0]) return options;
  const option: BuiltIn = { names: free, type: 'bool', help, ...fields, [BUILT_IN]: names[0] };
  // Under a heading, it would look like one of that group.
  return options.some((entry) => entry?.group) ? [option, ...options] : [...options, option];
}

export function withHelpOption(options: readonly OptionEntry[] = []): readonly OptionEntry[] {
  return withBuiltIn(options, ['help', 'h'], 'Show this help.');
}

export function withJsonOption(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['json'], 'Print the result as JSON.');
}

export function withVersionOption(
  options: readonly OptionEntry[],
  version: string | undefined,
): readonly OptionEntry[] {
  return version ? withBuiltIn(options, ['version'], 'Show the version and exit.') : options;
}

/** The resource that an option belongs to. A command only accepts it, and passes its words on. */
export interface Owner {
  readonly resource: object;
  /** What errors call the resource. */
  readonly label: string;
  readonly forAgents: boolean;
}

export function ownerOf(entry: OptionEntry): Owner | undefined {
  return formOf(entry)?.owner as Owner | undefined;
}

/** Whether a config key is one of an option's names, or the object that holds it. */
export function isKeyOf(key: string, spec: OptionSpec): boolean {
  const start = `${kebabCase(key)}.`;
  return [keyOfSpec(spec), ...namesOf(spec)].some((name) =>
    `${kebabCase(name)}.`.startsWith(start),
  );
}

export function flagsOf(spec: OptionSpec): string[] {
  return namesOf(spec).flatMap((name) => (spec.negatable ? [name, `no-${name}`] : name));
}

function labelOf(spec: OptionSpec, otherwise: string): string {
  return `"${formOf(spec)?.usage ?? mainFlag(spec)}" of ${ownerOf(spec)?.label ?? otherwise}`;
}

/**
 * Throws if a resource's option has the name or the key of another option that is accepted beside it.
 * A resource that a tool above lists does not count: after a command's name, the command's own option wins.
 */
export function checkClashes(
  options: readonly OptionEntry[],
  holder: string,
  above: readonly OptionEntry[] = [],
): void {
  if (!options.some(ownerOf)) return;
  const declared = (entries: readonly OptionEntry[]) =>
    entries.filter(isOption).filter((spec) => !isAdded(spec));
  const own = declared(options);
  const all = [...declared(above).filter((spec) => spec.global && !ownerOf(spec)), ...own];
  for (const spec of own) {
    const rival = all.find(
      (other) =>
        ownerOf(other)?.resource !== ownerOf(spec)?.resource &&
        (keyOfSpec(other) === keyOfSpec(spec) ||
          flagsOf(other).some((name) => flagsOf(spec).includes(name))),
    );
    if (!rival) continue;
    const theirs = labelOf(rival, own.includes(rival) ? holder : 'the tool');
    throw new TypeError(`option ${labelOf(spec, holder)} clashes with ${theirs}; rename one`);
  }
}
