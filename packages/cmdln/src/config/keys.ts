// The keys that `config get`, `set` and `unset` take, such as `db.dump.limit`.

import {
  formOf,
  isAdded,
  kebabCase,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
  parseError,
  suggest,
} from '@cmdstack/options/internal';
import { loadAll, mayHaveSecrets, optionsUnder } from '../model/commands.js';
import { keyWithoutValue } from '../model/config-source.js';
import { OptionError } from '../model/errors.js';
import { endsRun, isOption, namesOf, oldNamesOf, ownerOf } from '../model/options.js';
import type { CommandRecord, ToolRecord } from '../model/records.js';
import type { ResourceRecord } from '../model/resource.js';
import { commandFor, oldSectionsOf, spelled } from './sections.js';

/** One value that config can give. */
export interface Key {
  /** As lists show it, with its sections. */
  readonly name: string;
  /** The commands whose sections hold it, from the top. */
  readonly sections: readonly CommandRecord[];
  readonly spec: OptionSpec;
  /** All the options that give this value, such as `--color` and `--no-color`. */
  readonly specs: readonly OptionSpec[];
  readonly resource?: ResourceRecord | undefined;
}

/** How one of a key's names gives its value. */
export interface Naming {
  /** Whether the name is that of a `--no-` flag, so that `true` turns the value off. */
  readonly isNegated: boolean;
  readonly isOld: boolean;
}

/** An option's name within its section. */
export function nameOf(spec: OptionSpec): string {
  return formOf(spec) ? kebabCase(keyOfSpec(spec)) : mainFlag(spec).replace(/^--?/, '');
}

/** Whether a name within a key's section is one of that key's, and how. */
export function namingOf({ spec, specs }: Key, name: string): Naming | undefined {
  const isIt = (each: string) => spelled(each) === spelled(name);
  if (isIt(keyOfSpec(spec))) return { isNegated: false, isOld: false };
  const current = specs.find((each) => namesOf(each).some(isIt));
  if (current) return { isNegated: formOf(current)?.negates === true, isOld: false };
  const old = formOf(specs.find((each) => oldNamesOf(each).some(isIt)) ?? {});
  return old && { isNegated: old.negates && old.oldNames?.some(isIt) === true, isOld: true };
}

function keysFor(
  entries: readonly OptionEntry[],
  sections: readonly CommandRecord[],
  resource?: ResourceRecord,
): Key[] {
  const options = entries.filter(isOption).filter((spec) => !ownerOf(spec) && !endsRun(spec));
  return [...new Set(options.map(keyOfSpec))].map((key) => {
    const specs = options.filter((spec) => keyOfSpec(spec) === key);
    const spec = specs.find((each) => !formOf(each)?.negates) ?? (specs[0] as OptionSpec);
    const name = [...sections.map((record) => record.name), nameOf(spec)].join('.');
    return { name, sections, spec, specs, resource };
  });
}

function keysUnder(
  { definition, commands }: ToolRecord,
  sections: readonly CommandRecord[],
): Key[] {
  const below = [...commands.values()].flatMap((listed) => {
    const record = listed.loaded ?? listed;
    const path = [...sections, record];
    if (record.definition.skipsSetup) return [];
    return record.tool
      ? keysUnder(record.tool, path)
      : keysFor(record.definition.options ?? [], path);
  });
  // The option that names the file is read before any file is.
  const option = typeof definition.config === 'function' && definition.config.internal?.option;
  const own = keysFor(definition.options, sections).filter(
    (key) => !option || !namingOf(key, option),
  );
  return [...own, ...below];
}

export function resourcesUnder(tool: ToolRecord): ResourceRecord[] {
  const resources = optionsUnder(tool).flatMap((spec) => ownerOf(spec)?.resource ?? []);
  return [...new Set(resources as ResourceRecord[])];
}

/** The keys of the commands that are loaded. A resource's keys are at the top. */
export function keysOf(tool: ToolRecord): Key[] {
  const shared = resourcesUnder(tool).flatMap((each) => keysFor(each.options, [], each));
  return [...keysUnder(tool, []), ...shared];
}

/** The keys that Tab and suggestions offer. */
export function listedKeys(tool: ToolRecord): Key[] {
  return keysOf(tool).filter(
    ({ spec, sections }) =>
      !spec.hidden && !isAdded(spec) && !sections.some(({ definition }) => definition.hidden),
  );
}

/** What is left of a text after the sections of a key, if it starts with them. */
function afterSections({ sections }: Key, text: string): string | undefined {
  let rest = spelled(text);
  for (const record of sections) {
    const starts = [record.name, ...oldSectionsOf(record)].map((name) => `${spelled(name)}.`);
    const start = starts.find((each) => rest.startsWith(each));
    if (start === undefined) return undefined;
    rest = rest.slice(start.length);
  }
  return rest;
}

/** A key, as the user has named it. */
export type NamedKey = Key & Naming;

function keysNamed(tool: ToolRecord, text: string): NamedKey[] {
  return keysOf(tool).flatMap((key) => {
    const rest = afterSections(key, text);
    const naming = rest === undefined ? undefined : namingOf(key, rest);
    return naming ? { ...key, ...naming } : [];
  });
}

async function loadSections(
  tool: ToolRecord | undefined,
  [name, ...rest]: string[],
): Promise<void> {
  if (!tool || name === undefined || rest.length === 0) return;
  const record = commandFor(tool, name);
  await loadSections(((await record?.load?.()) ?? record)?.tool, rest);
}

/**
 * The keys that a text names. There are several if the resources of different commands share a name.
 * Only a key in a command's section can be found without loading every command.
 */
export async function findKeys(tool: ToolRecord, text: string): Promise<NamedKey[]> {
  await loadSections(tool, text.split('.'));
  const known = keysNamed(tool, text);
  if (known.some(({ sections }) => sections.length > 0)) return known;
  try {
    await loadAll(tool);
  } catch (error) {
    if (known.length === 0) throw error;
  }
  return keysNamed(tool, text);
}

export function unknownKey(tool: ToolRecord, text: string): Error {
  const key = mayHaveSecrets(tool) ? keyWithoutValue(text) : text;
  const names = [...new Set(listedKeys(tool).map(({ name }) => name))];
  // The user may have left out the sections, or have named only a section.
  const wanted = spelled(key);
  const related = names.filter((name) => `.${spelled(name)}.`.includes(`.${wanted}.`)).slice(0, 5);
  const suggestions = related.length > 0 ? related : suggest(key, names);
  return new OptionError(parseError('UnknownConfigKey', { kind: 'unknownKey', key }, suggestions));
}
