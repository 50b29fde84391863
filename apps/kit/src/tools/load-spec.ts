// Gets the description of a tool: from a module, or from what `help --json` printed.

import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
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

function fromJson(file: string): CommandSpec {
  const bytes = readFileSync(file);
  // The `>` of Windows PowerShell writes UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : 'utf-8';
  const spec = Object(JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes)));
  // Every description has usage lines, and a package.json has none.
  if (Array.isArray(spec.usage) && isSpec(spec)) return spec;
  throw new Error('it is not what "help --json" prints');
}

/** The module is imported in another process, which can be ended before the program's action starts. */
function fromModule(file: string): CommandSpec {
  statSync(file);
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

export function loadSpec(file: string): CommandSpec {
  try {
    return /\.json$/i.test(file) ? fromJson(file) : fromModule(file);
  } catch (cause) {
    const hint = /\.[cm]?ts$/.test(file)
      ? 'If this Node cannot run that TypeScript, give the built file.'
      : undefined;
    throw new CliError(`cannot load "${file}"`, { code: 'Load', exitStatus: 2, cause, hint });
  }
}
