import type { ToolFacts } from '../spec/command-facts.js';
import type { Scope, ToolRecord } from './records.js';
import { Run } from './run.js';
import type { Host, RunSettings } from './run-settings.js';
import { toolOf } from './tool-record.js';

export function childScope(parent: Scope, key: string, tool: ToolRecord): Scope {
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
export function inherited<Field extends keyof ToolFacts>(
  scope: Scope,
  field: Field,
): ToolFacts[Field] | undefined {
  return scope.tool.settings[field] ?? (scope.parent && inherited(scope.parent, field));
}

/** A scope for asking about a tool, outside any run of it. */
export function scopeAlone(cli: object, settings: RunSettings = {}, host?: Host): Scope {
  return { run: new Run(settings, host), tool: toolOf(cli) };
}
