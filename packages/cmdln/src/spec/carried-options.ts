// A command, or a tool, accepts the options of resources, and passes their words on to those.

import {
  formOf,
  kebabCase,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
} from '@cmdstack/options/internal';
import { isAdded, isOption, namesOf } from './built-in-options.js';

/** The `owner` of such an option. */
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

function flagsOf(spec: OptionSpec): string[] {
  return namesOf(spec).flatMap((name) => (spec.negatable ? [name, `no-${name}`] : name));
}

function labelOf(spec: OptionSpec, otherwise: string): string {
  return `"${formOf(spec)?.usage ?? mainFlag(spec)}" of ${ownerOf(spec)?.label ?? otherwise}`;
}

/** Throws if a resource's option has the name or the key of another option that is accepted beside it. */
export function checkClashes(
  options: readonly OptionEntry[],
  holder: string,
  above: readonly OptionEntry[] = [],
): void {
  if (!options.some(ownerOf) && !above.some(ownerOf)) return;
  const declared = (entries: readonly OptionEntry[]) =>
    entries.filter(isOption).filter((spec) => !isAdded(spec));
  const own = declared(options);
  const all = [...declared(above).filter((spec) => spec.global), ...own];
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
