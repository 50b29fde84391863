import type { ParsedOptions } from '@cmdstack/options';
import type { Tool } from '../spec/tool.js';
import type { CmdlnSettings, Config } from '../spec/tool-settings.js';
import type { Run } from './run.js';

/** One tool's part in one run. The fields that can change are filled in as the words are read. */
export interface Scope {
  readonly run: Run;
  readonly tool: Tool;
  readonly parent?: Scope | undefined;
  /** The tool's name among its parent's commands. */
  readonly key?: string | undefined;
  opts?: ParsedOptions | undefined;
  /** The words that set `opts`. */
  optionWords?: readonly string[];
  config?: Config | undefined;
  /** The name of the subcommand that was chosen. */
  command?: string | undefined;
}

export function childScope(parent: Scope, key: string, tool: Tool): Scope {
  return { run: parent.run, tool, parent, key };
}

/** The scopes from the top-level tool down to this one. */
export function lineage(scope: Scope | undefined): Scope[] {
  return scope ? [...lineage(scope.parent), scope] : [];
}

export function rootOf(scope: Scope): Scope {
  return scope.parent ? rootOf(scope.parent) : scope;
}

/** The words that call this tool, such as `git remote`. */
export function fullName(scope: Scope): string {
  return scope.tool.ways.fullName(scope);
}

/** A setting of this tool, or else of the nearest one above that has it. */
export function inherited<Field extends keyof CmdlnSettings>(
  scope: Scope,
  field: Field,
): CmdlnSettings[Field] | undefined {
  return scope.tool.settings[field] ?? (scope.parent && inherited(scope.parent, field));
}
