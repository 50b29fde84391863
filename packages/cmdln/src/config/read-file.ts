// Reads config files, and lays them over each other.

import {
  type ConfigFile,
  expandHome,
  isSection,
  kebabCase,
  quoted,
} from '@cmdstack/options/internal';
import { refuseFormat1 } from '../model/brand.js';
import {
  type Config,
  type ConfigReader,
  FILE_OF,
  keyWithoutValue,
  type SourcedConfig,
} from '../model/config-source.js';
import { CliError, CmdlnError } from '../model/errors.js';
import type { ToolRecord } from '../model/records.js';
import type { Env } from '../process/system.js';
import { type Document, type Parsers, parseText, valueAt } from './parse-text.js';
import { allowedValues } from './project-keys.js';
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
 * Merges two files' values. The stronger keys come first, because the first of two names for one
 * option wins. A `null` clears the weaker value, unless it is a section that holds only comments.
 */
function mergeValues(weaker: unknown, stronger: unknown, layer: Layer): unknown {
  if (!isSection(weaker) || !isSection(stronger)) return stronger;
  const merged = Object.entries(stronger).map(([key, value]) => {
    const under = Object.hasOwn(weaker, key) ? weaker[key] : undefined;
    const isEmptySection = value == null && isSection(under) && layer.isBlank(key);
    return [key, isEmptySection ? under : mergeValues(under, value, layer)];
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
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const file = layerOf(layers, key)?.file;
  if (file === undefined) return undefined;
  return {
    ...{ spells: refuseFormat1 },
    name: shownName(file),
    allowsUnknownKeys,
    asWritten: (value) => asWritten(layers, key, value),
    resolve(path) {
      // As on a command line, `-` is left for the standard streams.
      if (path === '' || path === '-') return path;
      const expanded = expandHome(path, env);
      return expanded === path ? resolve(dirname(file), path) : expanded;
    },
  };
}

export interface FoundFile {
  readonly file: string;
  /** For a project file: what it may set, and where any other key may go. */
  readonly limits?: { readonly keys: readonly string[]; readonly advice: string } | undefined;
}

async function readWithinLimits({ file, limits }: FoundFile, reading: Reading): Promise<Layer> {
  const layer = await readFile(file, reading);
  if (!limits) return layer;
  const { reader, allowsUnknownKeys } = reading;
  function refuse(key: string, isUnknown: boolean): void {
    const shown = quoted(reader.hasSecrets() ? keyWithoutValue(key) : key);
    const problem = isUnknown
      ? `unknown key ${shown}`
      : `a project file may not set ${shown}; ${limits?.advice}`;
    const message = `${shownName(file)}: ${problem}`;
    const hint = `A project file may set only: ${limits?.keys.join(', ')}.`;
    const error = new CliError(message, { code: 'Config', hint });
    if (isUnknown && allowsUnknownKeys) reader.warn(message);
    else if (reader.skip) reader.skip(error);
    else throw error;
  }
  const tool = reader.tool as ToolRecord | undefined;
  const vetting = { keys: limits.keys, tool, isBlank: layer.isBlank, refuse };
  return { ...layer, values: await allowedValues(layer.values, vetting) };
}

/** Spells each section as the weaker files do. Under two spellings, one would hide the other whole. */
function respelled(weaker: unknown, stronger: unknown): unknown {
  if (!isSection(weaker) || !isSection(stronger)) return stronger;
  const sections = Object.keys(weaker).filter((key) => isSection(weaker[key]));
  const byName = new Map(sections.map((key) => [kebabCase(key), key]));
  const entries = Object.entries(stronger).map(([key, value]) => {
    const twin = isSection(value) && (sections.includes(key) ? key : byName.get(kebabCase(key)));
    return twin ? [twin, respelled(weaker[twin], value)] : [key, value];
  });
  return Object.fromEntries(entries);
}

export async function readFiles(
  files: readonly FoundFile[],
  reading: Reading,
): Promise<SourcedConfig> {
  const layers: Layer[] = [];
  let merged: unknown = {};
  for (const file of files) {
    const layer = await readWithinLimits(file, reading).catch(reading.reader.skip);
    if (!layer) continue;
    const values = respelled(merged, layer.values) as Config;
    layers.push({ ...layer, values });
    merged = mergeValues(merged, values, layer);
  }
  return { ...(merged as Config), [FILE_OF]: (key) => fileFor(layers, key, reading) };
}
