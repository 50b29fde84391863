// The rows of commands and topics on a typed page.

import { deprecation, type Entry, type Row } from '@cmdstack/options/internal-help';
import type { CommandRecord, Scope } from '../model/records.js';
import { fill, firstLine, listedEntries, summaryOf } from './template.js';

function commandRow(scope: Scope, record: CommandRecord): Row {
  const { name, definition } = record;
  const aliases = definition.aliases?.filter((alias) => alias !== '?') ?? [];
  return {
    term: aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name,
    text: summaryOf(scope, record),
    notes: [
      ...(name === scope.tool.definition.defaultCommand ? ['[default]'] : []),
      ...deprecation(definition.deprecated),
    ],
  };
}

/** The tool's own commands come first, unless it has given an order. */
export function commandRows(scope: Scope, leftOut: readonly string[] = []): Entry[] {
  const { commands, order, external } = scope.tool;
  const isLast = (name: string) => Number(name === 'help');
  const own = listedEntries(
    scope,
    order ?? [...commands.keys()].sort((a, b) => isLast(a) - isLast(b)),
  );
  const programs = external?.list(scope) ?? [];
  return [...own, ...(programs.length > 0 ? [{ group: 'Other programs' }] : []), ...programs]
    .filter((entry) => 'group' in entry || !leftOut.includes(entry.name))
    .map((entry) => ('group' in entry ? entry : commandRow(scope, entry)));
}

export function topicRows(scope: Scope): Row[] {
  const topics = Object.entries(scope.tool.definition.topics ?? {});
  return topics.map(([term, text]) => ({ term, text: fill(firstLine(text), scope) }));
}
