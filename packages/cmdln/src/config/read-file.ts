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
import { type Document, type Parsers, parseText, valueAt } from './parse-text.js';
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

const EMPTY: Document = { values: {}, asWritten: (_key, value) => value, isBlank: () => false };

/** A file in or under the working folder goes by its short name. */
function shownName(file: string): string {
  const { isAbsolute, relative } = process.getBuiltinModule('node:path');
  const short = isAbsolute(file) ? relative('.', file) : file;
  return isAbsolute(file) && short.startsWith('..') ? file : short;
}

async function readFile(file: string, { parsers, reader }: Reading): Promise<Layer> {
  try {
    const text = readText(file);
    const warn = (warning: string) => reader.warn(`${shownName(file)}: ${warning}`);
    const document =
      text.trim() === '' ? EMPTY : await parseText(file, text, parsers, { ...reader, warn });
    const { values } = document;
    if (values == null || isSection(values)) return { ...document, file, values: values ?? {} };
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
 * The stronger keys come first, as the first of two names for one option counts. A `null` clears what
 * the weaker files have, unless it stands for a section with nothing but comments in it.
 */
function layOver(weaker: unknown, stronger: unknown, layer: Layer): unknown {
  if (!isSection(weaker) || !isSection(stronger)) return stronger;
  const merged = Object.entries(stronger).map(([key, value]) => {
    const under = Object.hasOwn(weaker, key) ? weaker[key] : undefined;
    const isEmptySection = value == null && isSection(under) && layer.isBlank(key);
    return [key, isEmptySection ? under : layOver(under, value, layer)];
  });
  return Object.fromEntries([
    ...merged,
    ...Object.entries(weaker).filter(([key]) => !Object.hasOwn(stronger, key)),
  ]);
}

/** The same value for a text option. Each key of a map may come from another file. */
function asWritten(layers: readonly Layer[], key: string, value: unknown): unknown {
  if (!isSection(value)) return layerOf(layers, key)?.asWritten(key, value) ?? value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, asWritten(layers, `${key}.${name}`, item)]),
  );
}

function layerOf(layers: readonly Layer[], key: string): Layer | undefined {
  return layers.findLast(({ values }) => valueAt(values, key) !== undefined);
}

function fileFor(
  layers: readonly Layer[],
  key: string,
  { env, allowsUnknownKeys }: Reading,
): ConfigFile | undefined {
  const { dirname, join, resolve } = process.getBuiltinModule('node:path');
  const file = layerOf(layers, key)?.file;
  if (file === undefined) return undefined;
  return {
    name: shownName(file),
    allowsUnknownKeys,
    asWritten: (value) => asWritten(layers, key, value),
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
  const values = layers.reduce<unknown>(
    (weaker, layer) => layOver(weaker, layer.values, layer),
    {},
  );
  return { ...(values as Config), [FILE_OF]: (key) => fileFor(layers, key, reading) };
}
