// Finds a tool's record, and its commands.

import type { OptionSpec } from '@cmdstack/options/internal';
import { quoted } from '@cmdstack/options/internal';
import { recordIn } from './brand.js';
import { UnknownCommandError } from './errors.js';
import { isOption } from './options.js';
import type { CommandRecord, Scope, ToolRecord } from './records.js';
import { Run } from './run.js';
import type { Host, RunSettings } from './run-settings.js';
import { inherited } from './scope.js';

export function findTool(value: unknown): ToolRecord | undefined {
  return recordIn('tool', value);
}

export function toolOf(cli: object): ToolRecord {
  const tool = findTool(cli);
  if (tool) return tool;
  throw new TypeError(
    'not a tool() or a Cmdln: a subclass must call Cmdln.call(this, …) or super(…)',
  );
}

/** The commands under a tool, at any depth, as far as they are loaded. */
export function recordsUnder({ commands }: ToolRecord): CommandRecord[] {
  return [...commands.values()].flatMap((listed) => {
    const record = listed.loaded ?? listed;
    return record.tool ? [record, ...recordsUnder(record.tool)] : record;
  });
}

/** An optional command that is not installed is skipped. */
export async function loadAll({ commands }: ToolRecord): Promise<void> {
  await Promise.all(
    [...commands.values()].map(async (record) => {
      const loaded = await record.load?.().catch((error) => {
        if (!record.missing) throw error;
      });
      const { tool } = loaded ?? record;
      if (tool) await loadAll(tool);
    }),
  );
}

/** The options of a tool and of all its loaded commands. */
export function optionsUnder(tool: ToolRecord): OptionSpec[] {
  const below = recordsUnder(tool).flatMap(({ definition }) => definition.options ?? []);
  return [...tool.definition.options, ...below].filter(isOption);
}

/** Whether a tool may have a `secret`. A command that is not loaded yet may have one. */
export function mayHaveSecrets(tool: ToolRecord): boolean {
  const records = recordsUnder(tool);
  const args = [tool, ...records].flatMap(({ definition }) => definition.args ?? []);
  return (
    records.some(({ load }) => load) ||
    [...optionsUnder(tool), ...args].some(({ secret }) => secret)
  );
}

/** The names and aliases that lists show, each with its command. */
export function listedWords({ commands }: ToolRecord): [string, CommandRecord][] {
  return [...commands.values()]
    .filter(({ definition }) => !definition.hidden)
    .flatMap((record) =>
      [record.name, ...(record.definition.aliases ?? [])].map((word): [string, CommandRecord] => [
        word,
        record,
      ]),
    );
}

function abbreviated(scope: Scope, start: string): CommandRecord[] {
  if (start === '' || !inherited(scope, 'abbreviate')) return [];
  const matches = listedWords(scope.tool).filter(([word]) => word.startsWith(start));
  return [...new Set(matches.map(([, record]) => record))];
}

export function lookUpCommand(scope: Scope, word: string): CommandRecord | undefined {
  const { commands, aliases } = scope.tool;
  const exact = commands.get(word) ?? commands.get(aliases.get(word) as string);
  if (exact) return exact;
  const matches = abbreviated(scope, word);
  return matches.length === 1 ? matches[0] : undefined;
}

/** The command that a word selects, which may be another program. */
export function findCommand(scope: Scope, word: string): CommandRecord | undefined {
  const { overrides, external } = scope.tool;
  if (overrides) return overrides.findCommand(scope, word);
  return lookUpCommand(scope, word) ?? external?.find(scope, word);
}

export function unknownCommand(scope: Scope, word: string): UnknownCommandError {
  const error = new UnknownCommandError(word);
  const names = abbreviated(scope, word).map(({ name }) => name);
  if (names.length > 1) error.message = `ambiguous command: "${word}" could be ${names.join(', ')}`;
  const file = scope.tool.external?.findUnusable(scope, word);
  if (file) error.message = `cannot run ${quoted(file)}: it is not executable`;
  return error;
}

/** A scope for asking about a tool, outside any run of it. */
export function scopeAlone(cli: object, settings: RunSettings = {}, host?: Host): Scope {
  return { run: new Run(settings, host), tool: toolOf(cli) };
}
