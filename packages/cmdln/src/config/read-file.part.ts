// Reads config files as people save them, and lays each over those before it.
import { closeSync, openSync, readSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { CmdlnError } from '../errors/error-classes.js';
import { FILE_OF, isSection, type SourcedConfig } from '../spec/config-source.js';
import type { Config } from '../spec/tool-settings.js';
import type { ConfigFileSettings } from './config-file.js';
import { parseJson } from './parse-json.js';

type Parsers = NonNullable<ConfigFileSettings['parsers']>;

const LIMIT = 10 * 2 ** 20;

/** It stops at the limit, as a pipe or a device may never end. */
function readBytes(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    // Memory that is never written to costs nothing.
    const bytes = Buffer.allocUnsafe(LIMIT + 1);
    let size = 0;
    for (let count = -1; count !== 0; size += count) {
      count = readSync(descriptor, bytes, size, bytes.length - size, null);
      if (size + count > LIMIT) throw new Error('the file is larger than the limit of 10 MiB');
    }
    return bytes.subarray(0, size);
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

function reasonOf(thrown: unknown): string {
  const {
    errno,
    message = String(thrown),
    line,
  } = Object(thrown) as { errno?: number; message?: string; line?: unknown };
  if (errno !== undefined)
    return `cannot read the file: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
  // The further lines of a parser's message quote the file, which may hold a secret.
  const reason = (message.split('\n', 1)[0] as string).replace(/:$/, '');
  return typeof line === 'number' ? `line ${line}: ${reason}` : reason;
}

/** A file in or under the working folder goes by its short name. */
function shownName(file: string): string {
  const short = isAbsolute(file) ? relative('.', file) : file;
  return isAbsolute(file) && short.startsWith('..') ? file : short;
}

async function readFile(file: string, parsers: Parsers): Promise<Config> {
  try {
    const text = decode(readBytes(file));
    const parse = Object.entries(parsers).find(([extension]) => file.endsWith(extension))?.[1];
    const values = text.trim() === '' ? undefined : await (parse ?? parseJson)(text);
    if (values == null || isSection(values)) return values ?? {};
    throw new Error(
      `the file must hold keys and values, not ${Array.isArray(values) ? 'a list' : 'one value'}`,
    );
  } catch (error) {
    throw new CmdlnError({ message: `${shownName(file)}: ${reasonOf(error)}`, code: 'Config' });
  }
}

/** The stronger keys come first, as the first of two names for one option counts. */
function layOver(weaker: Config, stronger: Config): Config {
  const merged = Object.entries(stronger).map(([key, value]) => {
    const under = Object.hasOwn(weaker, key) ? weaker[key] : undefined;
    return [key, isSection(value) && isSection(under) ? layOver(under, value) : value];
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

export async function readFiles(
  files: readonly string[],
  parsers: Parsers,
): Promise<SourcedConfig> {
  const layers: Config[] = [];
  for (const file of files) layers.push(await readFile(file, parsers));
  const fileOf = (path: string) => {
    const file = files.findLast((_, index) => holds(layers[index], path));
    return file && shownName(file);
  };
  return { ...layers.reduce(layOver), [FILE_OF]: fileOf };
}
