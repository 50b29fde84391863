// The names that a file may give a command's section: in any case, or from its `deprecatedAliases`.

import { isSection, kebabCase } from '@cmdstack/options/internal';
import type { Config } from '../model/config-source.js';
import type { CommandRecord, ToolRecord } from '../model/records.js';

/** One spelling for a key such as `issue.dryRun`. */
export function spelled(key: string): string {
  return key.split('.').map(kebabCase).join('.');
}

/** The names that a command's section had before the command was renamed. */
export function oldSectionsOf(record: CommandRecord | undefined): readonly string[] {
  return record?.definition.deprecatedAliases ?? [];
}

/** The command that a section is for, by its name or an old one, in whichever case it is written. */
export function commandFor(tool: ToolRecord | undefined, key: string): CommandRecord | undefined {
  const wanted = kebabCase(key);
  const isIt = (name: string) => kebabCase(name) === wanted;
  const all = () => [...(tool?.commands.values() ?? [])];
  const listed =
    tool?.commands.get(key) ??
    all().find(({ name }) => isIt(name)) ??
    all().find((record) => oldSectionsOf(record).some(isIt));
  return listed?.loaded ?? listed;
}

/** The key of the section with this name, in whichever case it is written. */
export function sectionKey(values: Config, name: string): string | undefined {
  const keys = Object.keys(values).filter(
    (key) => kebabCase(key) === kebabCase(name) && isSection(values[key]),
  );
  return keys.includes(name) ? name : keys[0];
}

/** A command's section, with the keys that only its old section has. Those of a group are sections again. */
function filled(current: Config, old: Config, tool: ToolRecord | undefined): Config {
  const entries = new Map(Object.entries(current));
  for (const [name, value] of Object.entries(old)) {
    const record = isSection(value) ? commandFor(tool, name) : undefined;
    const twin = record && sectionKey(current, name);
    if (twin) entries.set(twin, filled(current[twin] as Config, value as Config, record.tool));
    else if (!entries.has(name)) entries.set(name, value);
  }
  return Object.fromEntries(entries);
}

/**
 * Copies the keys of each old section into the command's own, as far as the commands are loaded. The
 * old section stays, so that the command can warn of it when it runs.
 */
export function withCurrentSections(values: Config, tool: ToolRecord | undefined): Config {
  if (!tool) return values;
  let result = values;
  for (const [name, value] of Object.entries(values)) {
    const record = isSection(value) ? commandFor(tool, name) : undefined;
    if (!record) continue;
    const isOld = kebabCase(name) !== kebabCase(record.name);
    if (!isOld && !record.tool) continue;
    const key = isOld ? (sectionKey(result, record.name) ?? record.name) : name;
    const current = Object.hasOwn(result, key) ? (result[key] ?? {}) : {};
    if (!isSection(current)) continue;
    const section = isOld ? filled(current, value as Config, record.tool) : current;
    result = { ...result, [key]: withCurrentSections(section, record.tool) };
  }
  return result;
}

/** A key such as `old.limit` with the current names of its sections. */
export function withCurrentNames(tool: ToolRecord | undefined, key: string): string {
  const [first = '', ...rest] = key.split('.');
  const record = commandFor(tool, first);
  if (!record) return key;
  const name = kebabCase(record.name);
  return rest.length === 0 ? name : `${name}.${withCurrentNames(record.tool, rest.join('.'))}`;
}
