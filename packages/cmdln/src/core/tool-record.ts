import type { OptionSpec } from '@cmdstack/options/internal';
import { isOption } from '../spec/built-in-options.js';
import type { Answers, Step } from '../spec/command-facts.js';
import type { CommandRecord, Subclass, ToolRecord } from './records.js';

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
