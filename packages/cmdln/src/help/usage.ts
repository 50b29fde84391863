import { argUsage, optionsUsage } from '@cmdstack/options/internal-help';
import type { CommandRecord, Scope } from '../model/records.js';
import { childScope, fullName, rootOf } from '../model/scope.js';
import { fill } from './template.js';

function toolUsage(scope: Scope): string[] {
  const { definition, commands, action } = scope.tool;
  const name = fullName(scope);
  if (definition.synopses) return definition.synopses.map((line) => fill(line, scope, name));
  const start = [name, ...optionsUsage(definition)];
  const command = definition.defaultCommand == null ? 'COMMAND' : '[COMMAND]';
  return [
    ...(action ? [[...start, ...(definition.args ?? []).map(argUsage)]] : []),
    ...(commands.size > 0 ? [[...start, command, '[ARGS...]']] : []),
  ].map((words) => words.join(' '));
}

export function usageLines(scope: Scope, record?: CommandRecord, word?: string): string[] {
  if (!record) return toolUsage(scope);
  if (record.tool) return toolUsage(childScope(scope, record.name, record.tool));
  const { definition } = record;
  if (definition.synopses) return definition.synopses.map((line) => fill(line, scope, word));
  const args = (definition.args ?? []).map(argUsage);
  return [[fullName(scope), record.name, ...optionsUsage(definition), ...args].join(' ')];
}

/** The usage lines of a command of any kind, or with no record those of the tool. */
export function usageOf(scope: Scope, record?: CommandRecord, word?: string): string[] {
  return (scope.tool.overrides?.usageLines ?? usageLines)(scope, record, word);
}

/** What the user types for the help of a tool or a command, whose full name is `name`. */
export function helpLine(scope: Scope, name: string): string {
  const { isShell, commandPrefix = '' } = scope.run.host;
  return isShell
    ? `${commandPrefix}help${name.slice(fullName(rootOf(scope)).length)}`
    : `${name} --help`;
}
