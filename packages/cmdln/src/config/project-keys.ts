// What a project file may set. The working folder may be a stranger's repository.

import { isSection, keyOfSpec, type OptionSpec } from '@cmdstack/options/internal';
import { loadAll, optionsUnder, recordsUnder } from '../model/commands.js';
import type { Config } from '../model/config-source.js';
import { endsRun, isOption, namesOf, oldNamesOf, ownerOf } from '../model/options.js';
import type { CommandRecord, ToolRecord } from '../model/records.js';
import { spelled, withCurrentNames } from './sections.js';

function isWithin(key: string, section: string): boolean {
  return `${key}.`.startsWith(`${section}.`);
}

function optionTargets(options: readonly OptionSpec[], key: string): string[] {
  return options.flatMap((spec) => {
    const own = spelled(keyOfSpec(spec));
    // The key may also be that of the object which holds the option.
    if (isWithin(own, key)) return key;
    const isOld = oldNamesOf(spec).some((name) => isWithin(spelled(name), key));
    return isOld || namesOf(spec).some((name) => spelled(name) === key) ? own : [];
  });
}

/** Stands among the targets for what a command that is not loaded yet may have. */
const UNLOADED = '?';

function targetsIn(holder: Pick<CommandRecord, 'definition' | 'tool'>, key: string): string[] {
  const options = (holder.definition.options ?? []).filter(isOption);
  const current = withCurrentNames(holder.tool, key);
  const below = [...(holder.tool?.commands.values() ?? [])].flatMap((listed) => {
    const name = spelled(listed.name);
    if (!isWithin(current, name)) return [];
    if (current === name) return name;
    const record = listed.loaded ?? listed;
    const inner = record.load ? [UNLOADED] : targetsIn(record, current.slice(name.length + 1));
    return inner.map((target) => `${name}.${target}`);
  });
  const settable = options.filter((spec) => !ownerOf(spec) && !endsRun(spec));
  return [...optionTargets(settable, key), ...below];
}

/** The main names of all the options and sections that a key sets. A resource's keys are at the top. */
function targetsOf(tool: ToolRecord, key: string): string[] {
  const shared = optionsUnder(tool).filter(ownerOf);
  return [...targetsIn({ definition: tool.definition, tool }, key), ...optionTargets(shared, key)];
}

/** Throws for an entry that names nothing, as far as the commands are loaded. */
export function checkProjectKeys(tool: ToolRecord, keys: readonly string[]): void {
  for (const key of keys) {
    if (targetsOf(tool, spelled(key)).length > 0) continue;
    // It may be the key of a lazy command's resource.
    const isSectioned = [...tool.commands.keys()].some((name) =>
      isWithin(spelled(key), spelled(name)),
    );
    if (!isSectioned && recordsUnder(tool).some(({ load }) => load)) continue;
    throw new TypeError(`configFile: "projectKeys" names no option or command: "${key}"`);
  }
}

export interface Vetting {
  readonly keys: readonly string[];
  /** Without it, a key is known only by the name that `keys` has for it. */
  readonly tool: ToolRecord | undefined;
  /** Whether a key has no value only because its section holds nothing but comments. */
  isBlank(name: string): boolean;
  /** Is told of each key that is left out. `isUnknown` says that the tool has no such key. */
  refuse(key: string, isUnknown: boolean): void;
}

/** Whether a key is another name of what the list has. This loads every command, as any may use the key. */
async function allowsAlias({ keys, tool }: Vetting, key: string): Promise<boolean | 'unknown'> {
  if (!tool) return false;
  await loadAll(tool);
  checkProjectKeys(tool, keys);
  const allowed = keys.flatMap((each) => targetsOf(tool, spelled(each)));
  const targets = targetsOf(tool, key);
  if (targets.length === 0) return 'unknown';
  return targets.every((target) => allowed.some((each) => isWithin(target, each)));
}

/** An error names a key, such as `close.yes`, and not only its section. */
function firstKeyIn(key: string, value: unknown): string {
  const [entry] = isSection(value) ? Object.entries(value) : [];
  return entry ? `${key}.${entry[0]}` : key;
}

/** Whether a section may hold a key that the list has, under any of its names. */
async function holdsAllowed({ keys, tool }: Vetting, key: string): Promise<boolean> {
  if (!tool) return false;
  await loadAll(tool);
  const allowed = keys.flatMap((each) => targetsOf(tool, spelled(each)));
  return targetsOf(tool, key).some((target) => allowed.some((each) => isWithin(each, target)));
}

/** The values of a project file, less those that it may not set. `start` is the key of their section. */
export async function allowedValues(values: Config, vetting: Vetting, start = ''): Promise<Config> {
  const listed = vetting.keys.map(spelled);
  const kept: [string, unknown][] = [];
  for (const [name, value] of Object.entries(values)) {
    const key = spelled(start + name);
    const holdsListed = listed.some((each) => isWithin(each, key));
    const allowedPart = () => allowedValues(value as Config, vetting, `${start}${name}.`);
    if (listed.some((each) => isWithin(key, each))) {
      kept.push([name, value]);
    } else if (holdsListed && isSection(value)) {
      kept.push([name, await allowedPart()]);
    } else if (name !== '$schema' && !(holdsListed && value == null && vetting.isBlank(name))) {
      const verdict = await allowsAlias(vetting, key);
      if (verdict === true) kept.push([name, value]);
      else if (isSection(value) && (await holdsAllowed(vetting, key)))
        kept.push([name, await allowedPart()]);
      else vetting.refuse(firstKeyIn(start + name, value), verdict === 'unknown');
    }
  }
  return Object.fromEntries(kept);
}
