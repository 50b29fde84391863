// `configFile()`: finds a tool's config files.

import { camelCase, flagOf, kebabCase, keyOf } from '@cmdstack/options/internal';
import type { Env } from '../process/user-folders.js';
import { checkSettings } from '../spec/check-settings.js';
import {
  type ConfigLoader,
  type ConfigReader,
  type ConfigSource,
  READER,
} from '../spec/config-source.js';
import type { Parsers } from './parse-text.js';
import { findFiles, type Place, placeText, usualPlaces } from './places.js';
import { readFiles } from './read-file.js';

export interface ConfigFileSettings {
  /** For `'conan'`: `conan/config.json` in the user's config folder, and over that the nearest `.conanrc.json`. */
  readonly name?: string | undefined;
  /** Paths in place of those two. Each is laid over those before it. A relative one is looked for from the working folder up. */
  readonly files?: readonly string[] | undefined;
  /** `false` looks in the working folder only. */
  readonly searchParents?: boolean | undefined;
  /** The name of the tool's option that gives a file in place of all those. That file must exist. */
  readonly option?: string | undefined;
  /** By extension, what reads a further format: `{ '.toml': parse }`. */
  readonly parsers?: Parsers | undefined;
  /** `'warn'` lets an older version of the tool read a newer file. Default: `'error'`. */
  readonly unknownKeys?: 'error' | 'warn' | undefined;
}

interface Context {
  readonly opts: object;
  readonly env: Env;
}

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
