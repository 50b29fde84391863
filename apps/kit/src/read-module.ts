// A program that imports the module that its argument names, and writes `{ spec }` or `{ failure }` as
// JSON to descriptor 3.

import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe } from '@cmdstack/commander';
import type { CommandSpec } from '@cmdstack/completion';
import { DESCRIBING, type Describing } from '@cmdstack/completion/internal';

type Describe = Parameters<Describing['give']>[0];

/** How long an entry that exports nothing may take to reach `main()` or `parse()`. */
const PATIENCE_MS = 10_000;

function answer(result: { spec: CommandSpec } | { failure: string }): never {
  writeFileSync(3, JSON.stringify(result));
  process.exit(0);
}

function fail(error: unknown): never {
  answer({ failure: error instanceof Error ? error.message : String(error) });
}

function exportedBy(module: { default?: unknown }): Describe | undefined {
  // The default export of a CommonJS module holds its exports.
  const found = [module, module.default]
    .map(Object)
    .flatMap((exports) => [exports.default, exports.cli, exports.program]);
  const cli = found.find((each) => typeof each?.describe === 'function');
  if (cli) return () => cli.describe();
  const program = found.find((each) => typeof each?.createHelp === 'function');
  return program && (() => describe(program));
}

// The program must not take our argument for its own.
const script = process.argv.pop() as string;
let offered: Describe | undefined;
let isGiven = false;

function give(get: Describe = nothing): void {
  if (isGiven) return;
  isGiven = true;
  try {
    const spec = get();
    if (spec instanceof Promise) spec.then((loaded) => answer({ spec: loaded }), fail);
    else answer({ spec });
  } catch (error) {
    fail(error);
  }
}

function nothing(): never {
  throw new Error(
    'it exports no tool or commander program, as "default", "cli" or "program", and it calls neither main() nor addCompletion()',
  );
}

const hook: Describing = {
  script,
  give,
  offer(get) {
    offered ??= get;
  },
};
Reflect.set(globalThis, DESCRIBING, hook);

import(pathToFileURL(script).href).then((module) => {
  const exported = exportedBy(module);
  if (exported) give(exported);
  process.once('beforeExit', () => give(offered));
  setTimeout(() => give(offered), PATIENCE_MS).unref();
}, fail);
