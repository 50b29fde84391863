// Gets the description of a tool: from a module, or from what `describe` or `help --json` printed.

import { spawnSync } from 'node:child_process';
import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { decodeFile, loadPublishable } from '@cmdstack/cmdln/internal';
import { CliError } from '@cmdstack/cmdln/tool';
import type { CommandSpec } from '@cmdstack/completion';

/** The build sets this to the path of `read-module.js` from this code's chunk. */
declare const READER: string;

function isListOf(value: unknown, fits: (item: Record<string, unknown>) => boolean): boolean {
  return value === undefined || (Array.isArray(value) && value.every((item) => fits(Object(item))));
}

function isSpec({ name, options, args, commands }: Record<string, unknown>): boolean {
  return (
    typeof name === 'string' &&
    isListOf(options, ({ names }) => Array.isArray(names) && names.length > 0) &&
    isListOf(args, (arg) => typeof arg.name === 'string') &&
    isListOf(commands, isSpec)
  );
}

function fromJson(bytes: Buffer): CommandSpec {
  const text = decodeFile(bytes);
  if (!text.trim()) throw new Error('it is empty');
  const spec = Object(JSON.parse(text));
  // Every description has usage lines, and a package.json has none.
  if (Array.isArray(spec.usage) && isSpec(spec)) return spec;
  throw new Error('it is not what "cmdstack describe" or "help --json" prints');
}

/** The module is imported in another process, which can be ended before the program's action starts. */
function fromModule(file: string): CommandSpec {
  const reader = fileURLToPath(new URL(READER, import.meta.url));
  const { output, status, signal, error } = spawnSync(
    process.execPath,
    [...process.execArgv, reader, resolve(file)],
    { stdio: ['ignore', 2, 2, 'pipe'], maxBuffer: Infinity },
  );
  if (error) throw error;
  const answer = String(output[3]);
  if (!answer) throw new Error(`it ended with ${signal ?? `status ${status}`}, and gave no tool`);
  const { spec, failure } = JSON.parse(answer);
  if (spec) return spec;
  throw new Error(failure);
}

const MODULE = /\.[cm]?[jt]sx?$/i;

/** A program may have any name, but it is not empty, and does not start as an object of JSON does. */
function looksLikeJson(bytes: Buffer): boolean {
  // Its byte-order mark and the zeros of UTF-16 are passed over.
  return /^[\0\s\x80-\xff]*(?:\{[\0\s]*"|$)/.test(bytes.toString('latin1'));
}

async function fromFile(file: string): Promise<CommandSpec> {
  const stats = await stat(file);
  if (stats.isFile() && MODULE.test(file)) return fromModule(file);
  const bytes = await readFile(file);
  // A pipe can be read only once, so it cannot be imported.
  const isJson = !stats.isFile() || /\.json$/i.test(file) || looksLikeJson(bytes);
  return isJson ? fromJson(bytes) : fromModule(file);
}

function hintFor(file: string): string | undefined {
  if (/\.[cm]?ts$/.test(file))
    return 'If this Node cannot run that TypeScript, give the built file.';
  return MODULE.test(file) ? undefined : 'Give a module, or what "cmdstack describe" printed.';
}

/** `-` stands for `stdin`. What we make of a description is committed or logged, so it has no secrets. */
export async function loadSpec(file: string, stdin: NodeJS.ReadableStream): Promise<CommandSpec> {
  try {
    const { publishable } = await loadPublishable();
    return publishable(file === '-' ? fromJson(await buffer(stdin)) : await fromFile(file));
  } catch (cause) {
    const settings = { code: 'Load', exitStatus: 2, cause, hint: hintFor(file) };
    throw new CliError(`cannot load ${file === '-' ? 'stdin' : `"${file}"`}`, settings);
  }
}
