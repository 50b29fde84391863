// The options that the engine adds to those of a program: built-in flags, and the options of resources.

import {
  acceptedNames,
  builtInName,
  configNames,
  formOf,
  isAdded,
  isSpec,
  kebabCase,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
  withBuiltIn,
} from '@cmdstack/options/internal';

export const isOption = isSpec;

export function namesOf(entry: OptionEntry): readonly string[] {
  return isOption(entry) ? (entry.names ?? [entry.name as string]) : [];
}

/** The config keys that an option had before it was renamed. */
export function oldNamesOf(spec: OptionSpec): readonly string[] {
  return configNames(spec).slice(namesOf(spec).length);
}

/** Whether it is `--help`, `--version` or `--completion`, each of which does its job and ends the run. */
export function endsRun(entry: OptionEntry): boolean {
  const name = builtInName(entry);
  return name === 'help' || name === 'version' || name === 'completion';
}

/** Where `completionOption()` keeps the function that does its job. */
export const ANSWER = Symbol.for('cmdstack.answer');

export function withJsonOption(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['json'], 'Print the result as JSON.');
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

/** Whether a config key is one of an option's names, new or old, or the object that holds it. */
export function isKeyOf(key: string, spec: OptionSpec): boolean {
  const start = `${kebabCase(key)}.`;
  return [keyOfSpec(spec), ...configNames(spec)].some((name) =>
    `${kebabCase(name)}.`.startsWith(start),
  );
}

/** Each name that a word may use for it, the old ones included. */
export function flagsOf(spec: OptionSpec): string[] {
  return acceptedNames(spec).flatMap((name) => (spec.negatable ? [name, `no-${name}`] : name));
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
  if (options.some(ownerOf)) checkOwned(options, holder, above);
}

function checkOwned(
  options: readonly OptionEntry[],
  holder: string,
  above: readonly OptionEntry[],
): void {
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
