// Cuts a tool's config into the values for its own options, and a section for each subcommand.

import {
  type Fault,
  finishError,
  isSection,
  notAnObject,
  type OptionEntry,
  type OptionParseError,
  type OptionSpec,
  type ParseInput,
  type ParseInternals,
  parseError,
  quoted,
  visible,
} from '@cmdstack/options/internal';
import { mixedVersions, RECORD_FORMAT } from '../model/brand.js';
import { loadAll, mayHaveSecrets, optionsUnder } from '../model/commands.js';
import {
  type Config,
  FILE_OF,
  type KeyInFile,
  keyWithoutValue,
  type SourcedConfig,
} from '../model/config-source.js';
import { OptionError } from '../model/errors.js';
import { endsRun, isKeyOf, isOption, namesOf, ownerOf } from '../model/options.js';
import type { CommandRecord, Scope, ToolRecord } from '../model/records.js';
import { rootOf, scopePath } from '../model/scope.js';
import { commandFor, oldSectionsOf, sectionKey, withCurrentSections } from './section-names.js';

// Other files take these from here, so that the build keeps both in one file to load.
export * from './section-names.js';

/** What errors call a tool's part of the config, or a key in that: `config.db.limit`. */
function configLabel(scope: Scope, ...last: string[]): string {
  return ['config', ...scopePath(scope).flatMap(({ key }) => key ?? []), ...last].join('.');
}

/** A `configFile()` from a copy that writes format 1 lacks this method. */
const FORMAT_1_FILE = {
  asWritten() {
    throw mixedVersions(1, RECORD_FORMAT);
  },
};

/** The file that holds the key with this label, and the key's name in that file. */
export function placeOf(scope: Scope, label: string): { file: KeyInFile; key: string } | undefined {
  for (const each of scopePath(scope)) {
    const start = `${configLabel(each)}.`;
    const key = label.slice(start.length);
    const file =
      label.startsWith(start) && (each.config as SourcedConfig | undefined)?.[FILE_OF]?.(key);
    if (file) return { file: { ...FORMAT_1_FILE, ...file }, key: file.key ?? key };
  }
  return undefined;
}

/**
 * Removes the value from a fault. The message of a program's own type is kept up to its colon, where ours quote the value.
 */
function withoutValues({ value, detail, ...fault }: Fault): Fault {
  const key = keyWithoutValue(fault.key);
  const kept = fault.kind === 'custom' && { detail: detail?.replace(/: .*/s, '') };
  return { ...fault, key, ...kept } as Fault;
}

/**
 * Adds the file's name to a fault, and gives its keys as the file has them. If the tool may have
 * secrets, the value is removed.
 */
function inTermsOfFile(scope: Scope, fault: Fault): Fault {
  const { key, other } = fault;
  const file = (placeOf(scope, key) ?? placeOf(scope, other ?? ''))?.file.name;
  const inFile = (label: string) => placeOf(scope, label)?.key ?? label.replace(/^config\./, '');
  const placed = file
    ? { ...fault, file, key: inFile(key), ...(other && { other: inFile(other) }) }
    : fault;
  return fault.source === 'config' && mayHaveSecrets(rootOf(scope).tool)
    ? withoutValues(placed)
    : placed;
}

function configNotes(scope: Scope): ParseInternals {
  return {
    fileOf: (label) => placeOf(scope, label)?.file,
    reviseFault: (fault) => inTermsOfFile(scope, fault),
  };
}

/** Throws an error about config that was found outside a parse. */
function rejectConfig(scope: Scope, error: OptionParseError): never {
  const unparsed = { secrets: undefined, strict: false };
  throw new OptionError(finishError(error, unparsed, configNotes(scope), () => 'config') as Error);
}

/** What a parse needs to read `config`. */
function configInput(scope: Scope, config: Config, configName: string): ParseInput {
  return { config, configName, internal: configNotes(scope) };
}

function requireSection(scope: Scope, label: string, value: unknown): void {
  if (value != null && !isSection(value)) rejectConfig(scope, notAnObject(label, value));
}

function warnOfOldSection(scope: Scope, old: string, name: string): void {
  const label = configLabel(scope, old);
  const { file, key = label } = placeOf(scope, label) ?? {};
  const problem = `the section ${quoted(key)} is deprecated: use ${quoted(name)}`;
  scope.run.warn(`warning: ${visible(file ? `${file.name}: ${problem}` : problem)}\n`);
}

/** A command's section. It has the keys of any old section already. */
function sectionOf(scope: Scope, name: string): Config | undefined {
  const { config = {}, tool } = scope;
  for (const alias of oldSectionsOf(tool.commands.get(name))) {
    const old = sectionKey(config, alias);
    if (old !== undefined && old !== sectionKey(config, name)) warnOfOldSection(scope, old, name);
  }
  const key = sectionKey(config, name);
  return key === undefined ? undefined : (config[key] as Config);
}

/** Rejects a config key such as `version`, which would make every run print the version. */
function asInput(
  scope: Scope,
  config: Config,
  configName: string,
  options: readonly OptionEntry[] = [],
): ParseInput {
  const reserved = options
    .filter(endsRun)
    .flatMap(namesOf)
    .find((name) => Object.hasOwn(config, name));
  if (reserved === undefined) return configInput(scope, config, configName);
  const key = `${configName}.${reserved}`;
  return rejectConfig(scope, parseError('UnknownConfigKey', { kind: 'unknownKey', key }));
}

export function commandConfig(scope: Scope, { name, definition }: CommandRecord): ParseInput {
  return asInput(
    scope,
    sectionOf(scope, name) ?? {},
    configLabel(scope, sectionKey(scope.config ?? {}, name) ?? name),
    definition.options,
  );
}

function isCommandName(tool: ToolRecord, key: string): boolean {
  return commandFor(tool, key) !== undefined;
}

/** The part of the top tool's config that is for these options of a resource. */
export function resourceConfig(root: Scope, options: readonly OptionSpec[]): ParseInput {
  const entries = Object.entries(root.config ?? {}).filter(
    ([key, value]) =>
      options.some((spec) => isKeyOf(key, spec)) &&
      !(isSection(value) && isCommandName(root.tool, key)),
  );
  return configInput(root, Object.fromEntries(entries), 'config');
}

/**
 * Whether a top-level key belongs to some command's resource. Lazy commands are loaded if that is
 * the only way to tell.
 */
async function isForResource({ parent, tool }: Scope, key: string): Promise<boolean> {
  const isKnown = () => optionsUnder(tool).some((spec) => ownerOf(spec) && isKeyOf(key, spec));
  if (parent || key === '$schema') return false;
  if (!isKnown()) await loadAll(tool).catch(() => {});
  return isKnown();
}

/** Lays the parent's section over a tool's `own` config, and keeps the result for its commands. */
export async function toolConfig(scope: Scope, own: Config | undefined): Promise<ParseInput> {
  const { parent, key = '', tool } = scope;
  const given = parent && sectionOf(parent, key);
  if (own == null && !given) return {};
  requireSection(scope, configLabel(scope), own);
  // Each file has had its old sections copied before it was merged, so that a stronger file still wins.
  const current = (values: Config = {}) =>
    FILE_OF in values ? values : withCurrentSections(values, tool);
  scope.config = { ...current(own ?? {}), ...current(given) };

  const options = tool.definition.options.filter(isOption).filter((spec) => !ownerOf(spec));
  const values: [string, unknown][] = [];
  for (const [name, value] of Object.entries(scope.config)) {
    const isOwn = options.some((spec) => isKeyOf(name, spec));
    if (isSection(value) && isOwn && tool.commands.has(name)) continue;
    if ((isSection(value) || value == null) && !isOwn && isCommandName(tool, name)) continue;
    if (!isOwn && (await isForResource(scope, name))) continue;
    if (isOwn || !isCommandName(tool, name)) values.push([name, value]);
    else requireSection(scope, configLabel(scope, name), value);
  }
  return asInput(scope, Object.fromEntries(values), configLabel(scope), tool.definition.options);
}
