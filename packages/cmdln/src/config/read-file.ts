// Reads one config file, less what it may not set.

import { isSection, quoted } from '@cmdstack/options/internal';
import { type Config, type ConfigReader, keyWithoutValue } from '../model/config-source.js';
import { CliError, CmdlnError } from '../model/errors.js';
import type { ToolRecord } from '../model/records.js';
import type { Env } from '../process/system.js';
import { type Document, type Parsers, parseText } from './parse-text.js';
import { allowedValues } from './project-keys.js';
import { readText } from './read-text.js';

export interface Reading {
  readonly parsers: Parsers;
  readonly env: Env;
  readonly reader: ConfigReader;
  readonly allowsUnknownKeys: boolean;
  /** The files that this run has read already, by path. */
  readonly known: Map<string, Promise<Layer>>;
}

export interface FoundFile {
  /** Its absolute path. */
  readonly file: string;
  /** What messages call it. */
  readonly name: string;
  /** For a project file: what it may set, and where any other key may go. */
  readonly limits?: { readonly keys: readonly string[]; readonly advice: string } | undefined;
}

export interface Layer extends Document, FoundFile {
  readonly values: Config;
}

const EMPTY: Document = { values: {}, asWritten: (_path, value) => value, isBlank: () => false };

export function fileError({ name }: FoundFile, problem: string): Error {
  return new CmdlnError({ message: `${name}: ${problem}`, code: 'Config' });
}

/** The keys and values of a file's text. */
export async function parseFile(
  { file, name }: FoundFile,
  text: string,
  { parsers, reader }: Pick<Reading, 'parsers' | 'reader'>,
): Promise<Layer> {
  const warn = (warning: string) => reader.warn(`${name}: ${warning}`);
  const document =
    text.trim() === '' ? EMPTY : await parseText(file, text, parsers, { ...reader, warn });
  const { values } = document;
  if (values == null || isSection(values)) return { ...document, file, name, values: values ?? {} };
  throw new Error(
    `the file must hold keys and values, not ${Array.isArray(values) ? 'a list' : 'one value'}`,
  );
}

async function readFile(found: FoundFile, reading: Reading): Promise<Layer> {
  try {
    return await parseFile(found, readText(found.file), reading);
  } catch (error) {
    throw fileError(found, (error as Error).message);
  }
}

/** The error for a key that a project file may not set. */
export function refusal({ name, limits }: FoundFile, key: string, isUnknown: boolean): CliError {
  const problem = isUnknown
    ? `unknown key ${quoted(key)}`
    : `a project file may not set ${quoted(key)}; ${limits?.advice}`;
  const hint = `A project file may set only: ${limits?.keys.join(', ')}.`;
  return new CliError(`${name}: ${problem}`, { code: 'Config', hint });
}

export async function readWithinLimits(found: FoundFile, reading: Reading): Promise<Layer> {
  const { file, limits } = found;
  const { known, reader, allowsUnknownKeys } = reading;
  const pending = known.get(file) ?? readFile(found, reading);
  known.set(file, pending);
  const layer = await pending;
  if (!limits) return layer;
  function refuse(key: string, isUnknown: boolean): void {
    const error = refusal(found, reader.hasSecrets() ? keyWithoutValue(key) : key, isUnknown);
    if (isUnknown && allowsUnknownKeys) reader.warn(error.message);
    else if (reader.skip) reader.skip(error);
    else throw error;
  }
  const tool = reader.tool as ToolRecord | undefined;
  const vetting = { keys: limits.keys, tool, isBlank: layer.isBlank, refuse };
  return { ...layer, values: await allowedValues(layer.values, vetting) };
}
