// Gets the description of a tool: from a module that exports it, or from what `help --json` printed.

import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type AnyTool, CliError } from '@cmdstack/cmdln/tool';
import { describe } from '@cmdstack/commander';
import type { CommandSpec } from '@cmdstack/completion';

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

async function fromModule(file: string): Promise<CommandSpec> {
  statSync(file);
  const module = await import(pathToFileURL(file).href);
  // The default export of a CommonJS module holds its exports.
  const found = [module, module.default].flatMap((exports) => [
    exports?.default,
    exports?.cli,
    exports?.program,
  ]);
  const cli: AnyTool | undefined = found.find((each) => typeof each?.describe === 'function');
  if (cli) return cli.describe();
  const program = found.find((each) => typeof each?.createHelp === 'function');
  if (program) return describe(program);
  throw new Error('it exports no tool or commander program, as "default", "cli" or "program"');
}

export async function loadSpec(file: string): Promise<CommandSpec> {
  try {
    return /\.json$/i.test(file) ? fromJson(file) : await fromModule(file);
  } catch (cause) {
    const hint = /\.[cm]?ts$/.test(file)
      ? 'If this Node cannot run that TypeScript, give the built file.'
      : undefined;
    throw new CliError(`cannot load "${file}"`, { code: 'Load', exitStatus: 2, cause, hint });
  }
}
