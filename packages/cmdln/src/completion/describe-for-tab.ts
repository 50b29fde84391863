// The descriptions that answer a Tab. A lazy command that is broken costs only its own completion.

import type { CommandSpec } from '@cmdstack/completion';
import type { CommandRecord, Scope, ToolRecord } from '../model/records.js';
import { scopePath } from '../model/scope.js';
import {
  type DescribeEach,
  describeCommand,
  describeInstalled,
  describeListing,
  describeTool,
} from './describe.js';
import { followWords, type Level } from './follow-words.js';

/** Loads the commands that `choose` gives, at each depth. One that fails stays unloaded. */
async function loadChosen(
  tool: ToolRecord,
  choose: (tool: ToolRecord) => CommandRecord[],
): Promise<void> {
  await Promise.all(
    choose(tool).map(async (record) => {
      const { tool: nested } = (await record.load?.().catch(() => undefined)) ?? record;
      if (nested) await loadChosen(nested, choose);
    }),
  );
}

/** A script holds every command. */
export async function describeForScript(scope: Scope): Promise<CommandSpec> {
  await loadChosen(scope.tool, ({ commands }) => [...commands.values()]);
  return describeTool(scope, describeInstalled);
}

function defaultsOf({ commands, definition }: ToolRecord): CommandRecord[] {
  const record = commands.get(definition.defaultCommand as string);
  return record ? [record] : [];
}

/**
 * Loads and describes only the commands that `words` lead through. If the words end in a tool, its
 * commands are listed, and its default command is described too, as that may read the next word.
 */
export async function describeForLine(
  scope: Scope,
  words: readonly string[],
): Promise<CommandSpec> {
  const levels = await followWords(scope, words);
  const last = levels.at(-1) as Level;
  if (!last.record) await loadChosen(last.scope.tool, defaultsOf);
  const path = levels.slice(1).map((level) => level.record?.name ?? level.scope.key);

  const each: DescribeEach = (inner, listed) => {
    const record = listed.loaded ?? listed;
    const next = path[scopePath(inner).length - 1];
    if (listed.name === (next ?? inner.tool.definition.defaultCommand))
      return describeCommand(inner, record, each);
    return next === undefined && !listed.missing ? describeListing(inner, record) : undefined;
  };
  return describeTool(scope, each);
}
