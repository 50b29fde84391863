import { type BuiltInName, builtInName, isTurnedOn, sortWords } from '@cmdstack/options/internal';
import type { Definition, ToolDefinition } from './definition.js';
import type { CommandLine, CommandRecord, Scope, ToolRecord } from './records.js';

export function childScope(parent: Scope, key: string, tool: ToolRecord): Scope {
  return { run: parent.run, tool, parent, key };
}

/** The scopes from the top-level tool down to this one. */
export function scopePath(scope: Scope | undefined): Scope[] {
  return scope ? [...scopePath(scope.parent), scope] : [];
}

export function rootOf(scope: Scope): Scope {
  return scope.parent ? rootOf(scope.parent) : scope;
}

/** The last tool that the run has entered, from this one on. */
export function innermost(scope: Scope): Scope {
  const { next } = scope;
  return typeof next === 'object' && 'tool' in next ? innermost(next) : scope;
}

/** The words that call this tool, such as `git remote`. */
export function fullName(scope: Scope): string {
  const { tool, parent, key } = scope;
  return (
    tool.overrides?.fullName(scope) ??
    (parent ? `${fullName(parent)} ${key}` : tool.definition.name)
  );
}

/** A setting of this tool, or else of the nearest one above that has it. */
export function inherited<Field extends keyof ToolDefinition>(
  scope: Scope,
  field: Field,
): ToolDefinition[Field] | undefined {
  return scope.tool.definition[field] ?? (scope.parent && inherited(scope.parent, field));
}

/** The definition of a command, or with no record that of the tool. */
export function definitionAt(scope: Scope, record: CommandRecord | undefined): Definition {
  return (record ?? scope.tool).definition;
}

/**
 * Whether the result, or the error, is to be printed as JSON. A command's own `--json` decides. Until
 * that has been parsed, it is enough that the flag stands among the words.
 */
export function isJson(scope: Scope): boolean {
  const { next, tool, run } = scope;
  if (run.host.dataReceiver) return false;
  if (typeof next === 'object') {
    if ('tool' in next) return isJson(next);
    const { definition, opts } = next;
    return opts ? isTurnedOn(definition.options, 'json', opts) : asksFor('json', next);
  }
  if (next === 'action' && !tool.definition.givesData) return false;
  return scopePath(scope).some(
    (each) => each.mentionsJson || isTurnedOn(each.tool.definition.options, 'json', each.opts),
  );
}

/** Whether a command's words turn on one of our flags, even if they cannot be parsed. */
export function asksFor(name: BuiltInName, { definition, words }: CommandLine): boolean {
  const { builtIns } = sortWords(definition, words, definition.strict);
  return builtIns.some((spec) => builtInName(spec) === name);
}
