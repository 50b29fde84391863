// Reads a file's text as people save it.

import { type ConfigFile, expandHome, isSection } from '@cmdstack/options/internal';
import { refuseFormat1 } from '../model/brand.js';
import {
  type Config,
  type ConfigReader,
  FILE_OF,
  type SourcedConfig,
} from '../model/config-source.js';
import { CmdlnError } from '../model/errors.js';
import { type Env, systemReason } from '../process/system.js';
import { type Document, type Parsers, parseText, valueAt } from './parse-text.js';

const LIMIT = 10 * 2 ** 20;

/** Reading stops at the limit, because a pipe or a device may never end. */
function readBytes(file: string): Buffer {
  const { closeSync, openSync, readSync } = process.getBuiltinModule('node:fs');
  const descriptor = openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    const chunk = Buffer.allocUnsafe(2 ** 16);
    for (let size = 0; size <= LIMIT; ) {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    }
    throw new Error('the file is larger than the limit of 10 MiB');
  } finally {
    closeSync(descriptor);
  }
}

/** UTF-16 is known by its byte-order mark, or else by the zero byte in a first character that is ASCII. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const isUtf16 = isBigEndian || (first === 0xff && second === 0xfe) || second === 0;
  try {
    const decoder = new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8', { fatal: true });
    return decoder.decode(isBigEndian ? bytes.swap16() : bytes).replace(/\r\n?/g, '\n');
  } catch {
    const line = isUtf16
      ? 0
      : bytes
          .toString()
          .split('\n')
          .findIndex((each) => each.includes('\ufffd')) + 1;
    throw new Error(
      `${line > 0 ? `line ${line}` : 'the file'} is not valid ${isUtf16 ? 'UTF-16' : 'UTF-8'}; save the file as UTF-8`,
    );
  }
}

function readText(file: string): string {
  try {
    return decode(readBytes(file));
  } catch (error) {
    const cause = error as NodeJS.ErrnoException;
    if (cause.errno === undefined) throw error;
    throw new Error(`cannot read the file: ${systemReason(cause)}`);
  }
}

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

export async function readFiles(
  files: readonly string[],
  reading: Reading,
): Promise<SourcedConfig> {
  const layers: Layer[] = [];
  for (const file of files) layers.push(await readFile(file, reading));
  const values = layers.reduce<unknown>(
    (weaker, layer) => mergeValues(weaker, layer.values, layer),
    {},
  );
  return { ...(values as Config), [FILE_OF]: (key) => fileFor(layers, key, reading) };
}
