// Reads config files, and lays each over those before it.

import { type ConfigFile, isSection } from '@cmdstack/options/internal';
import { CmdlnError } from '../errors/error-classes.js';
import { type Env, homeOf } from '../process/user-folders.js';
import {
  type Config,
  type ConfigReader,
  FILE_OF,
  type SourcedConfig,
} from '../spec/config-source.js';
import { type Document, type Parsers, parseText } from './parse-text.js';
import { readText } from './read-text.js';

interface Reading {
  readonly parsers: Parsers;
  readonly env: Env;
  readonly reader: ConfigReader;
  readonly allowsUnknownKeys: boolean;
}

interface Layer extends Document {
  readonly values: Config;
  readonly file: string;
}

/** A file in or under the working folder goes by its short name. */
function shownName(file: string): string {
  const { isAbsolute, relative } = process.getBuiltinModule('node:path');
  const short = isAbsolute(file) ? relative('.', file) : file;
  return isAbsolute(file) && short.startsWith('..') ? file : short;
}

async function readFile(file: string, { parsers, reader }: Reading): Promise<Layer> {
  try {
    const text = readText(file);
    if (text.trim() === '') return { file, values: {}, spells: () => true };
    const warn = (warning: string) => reader.warn(`${shownName(file)}: ${warning}`);
    const { values, spells } = await parseText(file, text, parsers, { ...reader, warn });
    if (values == null || isSection(values)) return { file, values: values ?? {}, spells };
    throw new Error(
      `the file must hold keys and values, not ${Array.isArray(values) ? 'a list' : 'one value'}`,
    );
  } catch (error) {
    throw new CmdlnError({
      message: `${shownName(file)}: ${(error as Error).message}`,
      code: 'Config',
    });
  }
}

/**
 * The stronger keys come first, as the first of two names for one option counts. A section with nothing
 * but comments in it is null to YAML, and leaves the weaker section as it is.
 */
function layOver(weaker: Config, stronger: Config): Config {
  const merged = Object.entries(stronger).map(([key, value]) => {
    const under = Object.hasOwn(weaker, key) ? weaker[key] : undefined;
    const both = isSection(under) && (value == null || isSection(value));
    return [key, both ? layOver(under, value ?? {}) : value];
  });
  return Object.fromEntries([
    ...merged,
    ...Object.entries(weaker).filter(([key]) => !Object.hasOwn(stronger, key)),
  ]);
}

/** `path` is keys joined by dots, and a key may hold a dot itself. */
function holds(values: unknown, path: string): boolean {
  if (!isSection(values)) return false;
  return Object.entries(values).some(
    ([key, value]) =>
      key === path || (path.startsWith(`${key}.`) && holds(value, path.slice(key.length + 1))),
  );
}

/** `key` is the key that was asked about, which the layer holds. */
function fileFor(
  { file, spells }: Layer,
  key: string,
  { env, allowsUnknownKeys }: Reading,
): ConfigFile {
  const { dirname, join, resolve } = process.getBuiltinModule('node:path');
  return {
    name: shownName(file),
    allowsUnknownKeys,
    spells: (values) => spells(key, values),
    resolve(path) {
      // As on a command line, `-` is left for the standard streams.
      if (path === '' || path === '-') return path;
      const home = /^~(?:\/|$)/.test(path) && homeOf(env);
      return home ? join(home, path.slice(1)) : resolve(dirname(file), path);
    },
  };
}

export async function readFiles(
  files: readonly string[],
  reading: Reading,
): Promise<SourcedConfig> {
  const layers: Layer[] = [];
  for (const file of files) layers.push(await readFile(file, reading));
  const fileOf = (key: string) => {
    const layer = layers.findLast(({ values }) => holds(values, key));
    return layer && fileFor(layer, key, reading);
  };
  return { ...layers.map(({ values }) => values).reduce(layOver), [FILE_OF]: fileOf };
}
