// A tool as plain data, and the things that are made of that.

import type * as Completion from '@cmdstack/completion';
import type { Cmdln } from '../cmdln.js';
import { usageText } from '../help/usage-text.js';
import { onDemand } from '../loading/parts.js';
import { Run } from '../run/run.js';
import type { RunSettings } from '../run/run-settings.js';
import type { Scope } from '../run/scope.js';
import { type Tool, toolOf } from '../spec/tool.js';
import { describeTool } from './describe-tool.js';
import { givesSecret as wordsGiveSecret } from './gives-secret.js';

export const loadCompletion = onDemand<typeof Completion>('@cmdstack/completion');

const scopeOf = (cli: Cmdln, settings: RunSettings = {}): Scope => ({
  run: new Run(settings),
  tool: toolOf(cli),
});

async function loadAll({ records }: Tool): Promise<void> {
  await Promise.all(
    [...records.values()].map(async (record) => {
      const { tool } = record.load ? await record.load() : record;
      if (tool) await loadAll(tool);
    }),
  );
}

/** For the synchronous methods: a lazy command has only what `lazy()` was told. */
export function describeUnloaded(scope: Scope): Completion.CommandSpec {
  return describeTool(scope, (record) => record);
}

async function describeLoaded(scope: Scope): Promise<Completion.CommandSpec> {
  await loadAll(scope.tool);
  return describeTool(scope, (record) => record.loaded ?? record);
}

export function describeSync(cli: Cmdln): Completion.CommandSpec {
  return describeUnloaded(scopeOf(cli));
}

/** The `complete` functions in the result see `env`, and `optionWords` before the words of the line. */
export function describe(
  cli: Cmdln,
  env?: RunSettings['env'],
  optionWords: readonly string[] = [],
): Promise<Completion.CommandSpec> {
  return describeLoaded({ ...scopeOf(cli, { env }), optionWords });
}

export async function completionScriptFor(
  cli: Cmdln,
  settings: Completion.ScriptSettings,
): Promise<string> {
  return loadCompletion().completionScript(await describe(cli), settings);
}

export async function answerCallback(scope: Scope, words: readonly string[]): Promise<void> {
  scope.run.stdout.write(await loadCompletion().answerCallback(await describeLoaded(scope), words));
}

export async function printAllUsage(scope: Scope): Promise<void> {
  scope.run.print(usageText(await describeLoaded(scope)));
}

export function givesSecret(cli: Cmdln, words: readonly string[]): Promise<boolean> {
  return wordsGiveSecret(scopeOf(cli), words);
}
