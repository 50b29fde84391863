// A tool as plain data, and the things that are made of that.
import type { CommandSpec } from '@cmdstack/completion';
import { lookUpCommand, unknownCommand } from '../core/find-command.js';
import type { CommandRecord, Scope } from '../core/records.js';
import { childScope } from '../core/scope.js';
import { loadAll } from '../core/tool-record.js';
import { usageText } from '../help/usage-text.js';
import { describeTool } from './describe-tool.js';

/** For the synchronous methods: a lazy command has only what `lazy()` was told. */
export function describeUnloaded(scope: Scope): CommandSpec {
  return describeTool(scope, (record) => record);
}

export async function describeLoaded(scope: Scope): Promise<CommandSpec> {
  await loadAll(scope.tool);
  return describeTool(scope, (record) => record.loaded ?? record);
}

export async function printAllUsage(scope: Scope): Promise<void> {
  scope.run.print(usageText(await describeLoaded(scope)));
}

/** The work of `help WORDS... --json`. */
export async function printDescription(scope: Scope, words: readonly string[]): Promise<void> {
  let spec = await describeLoaded(scope);
  let inner: Scope | undefined = scope;
  for (const word of words) {
    const found: CommandRecord | undefined = inner && lookUpCommand(inner, word);
    if (!inner || !found) throw unknownCommand(inner ?? scope, word);
    const { tool }: CommandRecord = found.loaded ?? found;
    spec = spec.commands?.find(({ name }) => name === found.name) as CommandSpec;
    inner = tool && childScope(inner, found.name, tool);
  }
  scope.run.stdout.write(`${JSON.stringify(spec, null, 2)}\n`);
}
