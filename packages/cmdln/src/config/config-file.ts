// `configFile()`: finds a tool's config files.

import { checkSettings } from '../model/check-settings.js';
import {
  type ConfigLoader,
  type ConfigReader,
  type ConfigSource,
  READER,
} from '../model/config-source.js';
import { CliError } from '../model/errors.js';
import type { ToolRecord } from '../model/records.js';
import { type Env, userFolders } from '../process/system.js';
import { FileSearch } from './file-search.js';
import { readFiles } from './layers.js';
import type { Parsers } from './parse-text.js';
import { describePlace, exists, placeText } from './places.js';
import { checkProjectKeys } from './project-keys.js';
import type { Reading } from './read-file.js';

/** The settings of `configFile()`. */
export interface ConfigFileSettings {
  /** For `'conan'`: `conan/config.json` in the user's config folder, and over that the nearest `.conanrc.json`. */
  readonly name?: string | undefined;
  /**
   * Paths to read in place of those two. A later file overrides an earlier one. A relative path is
   * searched for from the working folder upwards.
   */
  readonly files?: readonly string[] | undefined;
  /**
   * The keys and sections that a file which is found from the working folder may set, such as
   * `['color', 'issue.list']`. With `[]`, no such file is read. Default: any key.
   */
  readonly projectKeys?: readonly string[] | undefined;
  /** `false` looks in the working folder only. */
  readonly searchParents?: boolean | undefined;
  /** The name of the tool's option that gives a file in place of all those. That file must exist. */
  readonly option?: string | undefined;
  /** Parsers for further formats, by extension: `{ '.toml': parse }`. */
  readonly parsers?: Parsers | undefined;
  /** `'warn'` lets an older version of the tool read a newer file. Default: `'error'`. */
  readonly unknownKeys?: 'error' | 'warn' | undefined;
}

type Context = {
  readonly opts: object;
  readonly env: Env;
};

/** For a caller other than the engine. */
const ALONE: ConfigReader = { hasSecrets: () => false, warn: (text) => process.emitWarning(text) };

function checkConfigFile(settings: ConfigFileSettings): void {
  checkSettings('configFile', settings, {
    name: 'a string',
    files: 'a list of strings',
    projectKeys: 'a list of strings',
    searchParents: 'true or false',
    option: 'a string',
    parsers: 'an object',
  });
  const { name, files, option, parsers, unknownKeys = 'error' } = settings;
  if (unknownKeys !== 'error' && unknownKeys !== 'warn') {
    throw new TypeError(`configFile: "unknownKeys" is not one of error, warn: "${unknownKeys}"`);
  }
  if (!name && !files && !option)
    throw new TypeError('configFile: give "name", "files" or "option"');
  for (const [extension, parse] of Object.entries(parsers ?? {})) {
    if (extension.startsWith('.') && typeof parse === 'function') continue;
    throw new TypeError(
      `configFile: "parsers" must be like { ".toml": parse }, and "${extension}" is not`,
    );
  }
}

/** A tool's `config`, read from files: `config: configFile({ name: 'conan' })`. */
export function configFile(settings: ConfigFileSettings): ConfigLoader<Context> {
  checkConfigFile(settings);
  const search = new FileSearch(settings);
  const { places, searchParents, parsers, flag } = search;
  const { option, projectKeys } = settings;
  const allowsUnknownKeys = settings.unknownKeys === 'warn';
  // `optsIn()` loads the config again for each folder, and a run reads each file once.
  const knownByRun = new WeakMap<object, Reading['known']>();

  function load(context: Context) {
    const { opts, env } = context;
    // With a key `--no-config` beside it, the option may be false.
    if (search.optionValue(opts) === false) return undefined;
    const reader: ConfigReader = Reflect.get(context, READER) ?? ALONE;
    // The lazy commands on the line have been loaded by now.
    if (reader.tool) check(reader.tool as ToolRecord);
    const found = search.find(opts, env, reader);
    if (found.length === 0) return undefined;
    const { run = {} } = reader;
    const known = knownByRun.get(run) ?? new Map();
    knownByRun.set(run, known);
    return readFiles(found, { parsers, env, reader, allowsUnknownKeys, known });
  }

  const check = (tool: ToolRecord) => checkProjectKeys(tool, projectKeys ?? []);
  const internal: ConfigSource = {
    option,
    check,
    search,
    describe: () => ({
      places: places.map((place) => describePlace(place, searchParents)),
      ...(projectKeys && { projectKeys: [...projectKeys] }),
    }),
    places: () => [
      ...places.map((place) => placeText(place, searchParents)),
      ...(flag
        ? [`the file given to ${flag}${places.length > 0 ? ', in place of those' : ''}`]
        : []),
    ],
  };
  return Object.assign(load, { internal });
}

/**
 * The folder in which `configFile({ name })` looks for the user's file, such as `~/.config/NAME`. It may not
 * exist yet. Pass the context's `env`, so that a test does not touch the real folder.
 *
 * @throws {CliError} if the environment names no home folder.
 */
export function userConfigFolder(
  name: string,
  { env = process.env }: { readonly env?: Env | undefined } = {},
): string {
  checkSettings('userConfigFolder', { name: name ?? false }, { name: 'a string' });
  const { join } = process.getBuiltinModule('node:path');
  const folders = userFolders('config', env).map((folder) => join(folder, name));
  const folder = folders.find(exists) ?? folders[0];
  if (folder === undefined) throw new CliError('cannot find the config folder, as HOME is not set');
  return folder;
}
