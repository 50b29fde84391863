// `configFile()`: finds a tool's config files. The code that reads them is loaded only if there are some.

import { internal as options } from '@cmdstack/options';
import { checkSettings } from '../spec/check-settings.js';
import type { ConfigSource } from '../spec/config-source.js';
import type { ConfigLoader } from '../spec/tool-settings.js';
import { loadReadFile } from './load-read-file.js';
import { type Env, findFiles, type Place, placeText, usualPlaces } from './places.js';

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
  readonly parsers?: Readonly<Record<string, (text: string) => unknown>> | undefined;
}

interface Context {
  readonly opts: object;
  readonly env: Env;
}

function checkConfigFile(settings: ConfigFileSettings): void {
  checkSettings('configFile', settings, {
    name: 'a string',
    files: 'a list of strings',
    searchParents: 'true or false',
    option: 'a string',
    parsers: 'an object',
  });
  const { name, files, option, parsers } = settings;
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

  function load({ opts, env }: Context) {
    const given = option === undefined ? undefined : Reflect.get(opts, options.keyOf(option));
    const found: string[] = given
      ? [given].flat()
      : places.flatMap((place) => findFiles(place, env, searchParents));
    return found.length > 0 ? loadReadFile().readFiles(found, parsers) : undefined;
  }
  const internal: ConfigSource = {
    option,
    places: () => [
      ...places.map((place) => placeText(place, searchParents)),
      ...(option
        ? [
            `the file given to ${options.flagOf(option)}${places.length > 0 ? ', in place of those' : ''}`,
          ]
        : []),
    ],
  };
  return Object.assign(load, { internal });
}
