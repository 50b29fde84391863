import type { ParsedOptions } from '@cmdstack/options';
import type { Cmdln } from '../cmdln.js';
import type { Action, CommandRecord } from './command-record.js';
import type { CmdlnSettings, CommandGroup } from './tool-settings.js';
import type { Subclass, Ways } from './ways.js';

/** What the engine knows of a `Cmdln`. It is kept off the instance, whose fields subclasses own. */
export interface Tool {
  readonly cli: Cmdln;
  readonly settings: CmdlnSettings;
  readonly ways: Ways;
  readonly subclass: Subclass;
  /** By name. */
  readonly records: Map<string, CommandRecord>;
  /** The name that each alias stands for. */
  readonly aliases: Map<string, string>;
  /** The order of the list in help, if it is not that of `records`. */
  order?: readonly (string | CommandGroup)[];
  /** The tool's own `run`. */
  fallback?: Action;
  /** For `this.opts`, where no run is under way. */
  lastOpts?: ParsedOptions | undefined;
}

const TOOL = Symbol('tool');

export function attachTool(tool: Tool): void {
  Object.defineProperty(tool.cli, TOOL, { value: tool, configurable: true });
}

export function findTool(value: unknown): Tool | undefined {
  return (value as { [TOOL]?: Tool } | undefined)?.[TOOL];
}

export function toolOf(cli: Cmdln): Tool {
  const tool = findTool(cli);
  if (tool) return tool;
  throw new TypeError('not a Cmdln: a subclass must call Cmdln.call(this, …) or super(…)');
}
