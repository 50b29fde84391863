// `configFile()`: finds a tool's config files.

import { camelCase, flagOf, homeOf, kebabCase, keyOf } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import {
  type ConfigLoader,
  type ConfigReader,
  type ConfigSource,
  READER,
} from '../model/config-source.js';
import { CliError } from '../model/errors.js';
import { type Env, userFolders } from '../process/system.js';
import type { Parsers } from './parse-text.js';
import { readFiles } from './read-file.js';

/** The settings of `configFile()`. */
export interface ConfigFileSettings {
  /** For `'conan'`: `conan/config.json` in the user's config folder, and over that the nearest `.conanrc.json`. */
  readonly name?: string | undefined;
  /**
   * Paths to read in place of those two. A later file overrides an earlier one. A relative path is
   * searched for from the working folder upwards.
   */
  readonly files?: readonly string[] | undefined;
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
  const { name, files, searchParents = true, option, parsers = {} } = settings;
  const extensions = [...new Set(['.json', ...Object.keys(parsers)])];
  const places: Place[] =
    files?.map((path) => ({ paths: [path] })) ?? (name ? usualPlaces(name, extensions) : []);

  function load(context: Context) {
    const { opts, env } = context;
    const keys = option === undefined ? [] : [keyOf(option), camelCase(option)];
    const [given] = keys.flatMap((key) =>
      Object.hasOwn(opts, key) ? [Reflect.get(opts, key)] : [],
    );
    // With a key `--no-config` beside it, the option may be false.
    if (given === false) return undefined;
    const found: string[] =
      given && given !== true
        ? [given].flat()
        : places.flatMap((place) => findFiles(place, env, searchParents));
    const reader: ConfigReader = Reflect.get(context, READER) ?? ALONE;
    const reading = { parsers, env, reader, allowsUnknownKeys: settings.unknownKeys === 'warn' };
    return found.length > 0 ? readFiles(found, reading) : undefined;
  }
  const internal: ConfigSource = {
    option,
    describe: () => ({ places: places.map((place) => describePlace(place, searchParents)) }),
    places: () => [
      ...places.map((place) => placeText(place, searchParents)),
      ...(option
        ? [
            `the file given to ${flagOf(option.includes('_') ? option : kebabCase(option))}${places.length > 0 ? ', in place of those' : ''}`,
          ]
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
  const folders = userFolders('config', env).map((folder) => path.join(folder, name));
  const folder = folders.find(exists) ?? folders[0];
  if (folder === undefined) throw new CliError('cannot find the config folder, as HOME is not set');
  return folder;
}

export interface Place {
  /** One path for each format. */
  readonly paths: readonly string[];
  /** Whether they are inside the user's config folder. */
  readonly isUsers?: boolean;
}

// An `import` of these modules would add a few milliseconds to every run.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');

function usualPlaces(name: string, extensions: readonly string[]): Place[] {
  return [
    { paths: extensions.map((extension) => `${name}/config${extension}`), isUsers: true },
    { paths: extensions.map((extension) => `.${name}rc${extension}`) },
  ];
}

/** What is in a folder that cannot be entered counts as absent. A broken link does not. */
function exists(file: string): boolean {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function foldersUp(searchParents: boolean): string[] {
  const folders: string[] = [];
  try {
    for (let folder = process.cwd(); !folders.includes(folder); folder = path.dirname(folder))
      folders.push(folder);
  } catch {
    // The working folder has been removed, and so holds no file.
  }
  return searchParents ? folders : folders.slice(0, 1);
}

/** The files of a place that exist, weakest first. Of several formats in one folder, the first is the strongest. */
function findFiles({ paths, isUsers }: Place, env: Env, searchParents: boolean): string[] {
  const [first = ''] = paths;
  if (path.isAbsolute(first)) return paths.filter(exists);
  const inHome = first.startsWith('~/');
  const folders = isUsers
    ? userFolders('config', env)
    : inHome
      ? [homeOf(env)]
      : foldersUp(searchParents);
  for (const folder of folders.filter((each) => each !== undefined)) {
    const found = paths
      .map((each) => path.join(folder, inHome ? each.slice(2) : each))
      .filter(exists);
    if (found.length > 0) return found.reverse();
  }
  return [];
}

/** Whether its files are found from the working folder. */
function isInProject({ paths: [first = ''], isUsers }: Place): boolean {
  return !isUsers && !path.isAbsolute(first) && !first.startsWith('~/');
}

function describePlace(place: Place, searchParents: boolean) {
  const paths = place.paths.map((each) => (place.isUsers ? `~/.config/${each}` : each));
  return searchParents && isInProject(place) ? { paths, searchesParents: true } : { paths };
}

/** A place as help and manuals say it. */
function placeText(place: Place, searchParents: boolean): string {
  const { paths, isUsers } = place;
  const folder = process.platform === 'win32' ? '%APPDATA%' : '~/.config';
  const names = paths.map((each) => (isUsers ? path.join(folder, each) : each)).join(' or ');
  if (isUsers) return `${names} (or under $XDG_CONFIG_HOME)`;
  if (!isInProject(place)) return names;
  return `${names}, in the working folder${searchParents ? ' or the nearest above it' : ''}`;
}
