import type { ToolFacts } from './definition.js';
import type { Scope, ToolRecord } from './records.js';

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
