// Finds a tool's record, and its commands.

import type { OptionSpec } from '@cmdstack/options/internal';
import type { Answers, Step } from './definition.js';
import { UnknownCommandError } from './errors.js';
import { isOption } from './options.js';
import type { CommandRecord, Scope, Subclass, ToolRecord } from './records.js';
import { Run } from './run.js';
import type { Host, RunSettings } from './run-settings.js';
import { inherited } from './scope.js';

const TOOL = Symbol.for('cmdstack.tool');

export function attachTool(tool: ToolRecord): void {
  Object.defineProperty(tool.handle, TOOL, { value: tool, configurable: true });
}

export function findTool(value: unknown): ToolRecord | undefined {
  return (value as { [TOOL]?: ToolRecord } | undefined)?.[TOOL];
}

export function toolOf(cli: object): ToolRecord {
  const tool = findTool(cli);
  if (tool) return tool;
  throw new TypeError(
    'not a tool() or a Cmdln: a subclass must call Cmdln.call(this, …) or super(…)',
  );
}

/** The way to a subclass's methods, if it has its own method of this name. */
export function replacer(tool: ToolRecord, name: Step | keyof Answers): Subclass | undefined {
  return tool.subclass?.replaces(tool, name) ? tool.subclass : undefined;
}

/** The commands under a tool, at any depth, as far as they are loaded. */
function recordsUnder({ records }: ToolRecord): CommandRecord[] {
  return [...records.values()].flatMap((listed) => {
    const record = listed.loaded ?? listed;
    return record.tool ? [record, ...recordsUnder(record.tool)] : record;
  });
}

export async function loadAll({ records }: ToolRecord): Promise<void> {
  await Promise.all(
    [...records.values()].map(async (record) => {
      const { tool } = record.load ? await record.load() : record;
      if (tool) await loadAll(tool);
    }),
  );
}

/** The options of a tool and of all its loaded commands. */
export function optionsUnder(tool: ToolRecord): OptionSpec[] {
  const below = recordsUnder(tool).flatMap(({ facts }) => facts.options ?? []);
  return [...tool.cli.options, ...below].filter(isOption);
}

/** Whether a tool may have a `secret`. There is no telling of a command that is not loaded. */
export function mayHaveSecrets(tool: ToolRecord): boolean {
  const records = recordsUnder(tool);
  const args = [tool.settings, ...records.map((each) => each.tool?.settings ?? each.declaration)];
  return (
    records.some(({ load }) => load) ||
    [...optionsUnder(tool), ...args.flatMap((each) => each?.args ?? [])].some(
      ({ secret }) => secret,
    )
  );
}

/** The names and aliases that lists show, each with its command. */
export function listedWords({ records }: ToolRecord): [string, CommandRecord][] {
  return [...records.values()]
    .filter(({ listing }) => !listing.hidden)
    .flatMap((record) =>
      [record.name, ...(record.listing.aliases ?? [])].map((word): [string, CommandRecord] => [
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
  const { records, aliases } = scope.tool;
  const exact = records.get(word) ?? records.get(aliases.get(word) as string);
  if (exact) return exact;
  const matches = abbreviated(scope, word);
  return matches.length === 1 ? matches[0] : undefined;
}

/** The command that a word selects. A subclass has the last say, through `handlerFromSubcmd`. */
export function findCommand(scope: Scope, word: string): CommandRecord | undefined {
  const { tool } = scope;
  const subclass = replacer(tool, 'handlerFromSubcmd');
  if (!subclass) return lookUpCommand(scope, word) ?? tool.external?.find(scope, word);
  const handler = subclass.ask(scope, 'handlerFromSubcmd', word);
  if (!handler) return undefined;
  const known = [...tool.records.values()].find((record) => record.handler === handler);
  return known ?? subclass.recordOf(tool, word, handler);
}

export function unknownCommand(scope: Scope, word: string): UnknownCommandError {
  const error = new UnknownCommandError(word);
  const names = abbreviated(scope, word).map(({ name }) => name);
  if (names.length > 1) error.message = `ambiguous command: "${word}" could be ${names.join(', ')}`;
  return error;
}

/** A scope for asking about a tool, outside any run of it. */
export function scopeAlone(cli: object, settings: RunSettings = {}, host?: Host): Scope {
  return { run: new Run(settings, host), tool: toolOf(cli) };
}
