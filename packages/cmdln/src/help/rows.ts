// The rows of a typed page, each made from a description.

import type { OptionSpec as Description, ValueSpec } from '@cmdstack/completion';
import { flagOf, type OptionEntry } from '@cmdstack/options/internal';
import { describeSpecs, ownText } from '@cmdstack/options/internal-help';
import { type ArgSpec, asOption, placeholderOf, takesMany } from '../model/args.js';
import { isOption } from '../model/options.js';
import { hasPrefixedVariable } from '../model/options-in-scope.js';
import type { CommandRecord, Scope } from '../model/records.js';
import type { Entry, Layout, Row } from './layout.js';
import { fill, firstLine, listedEntries, summaryOf } from './template.js';
import { shownFlag, valueUsage } from './usage.js';

function valueText(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value)
      .map(([key, each]) => `${key}=${valueText(each)}`)
      .join(', ');
  }
  // Without quotes, an empty text or a blank could not be seen.
  return typeof value === 'string' && !/^\S(?:.*\S)?$/.test(value)
    ? JSON.stringify(value)
    : String(value);
}

function note(label: string, text: string | false | undefined): string[] {
  return text ? [`[${label}: ${text}]`] : [];
}

function deprecation(deprecated: boolean | string | undefined): string[] {
  return deprecated === true ? ['[deprecated]'] : note('deprecated', deprecated);
}

function valueNotes(
  spec: ValueSpec,
  written: unknown,
  { includeDefault = true }: Layout,
): string[] {
  const { min, max, defaultValue, delimiter } = spec;
  const hasText = defaultValue === undefined || ownText(written) !== undefined;
  const hasRange = min !== undefined && max !== undefined;
  const bounds = hasRange
    ? note('range', `${min} to ${max}`)
    : [...note('min', min?.toString()), ...note('max', max?.toString())];
  return [
    ...note('choices', spec.choices?.join(', ')),
    ...bounds,
    ...(delimiter
      ? [delimiter === ',' ? '[comma-separated]' : `[separated by ${JSON.stringify(delimiter)}]`]
      : []),
    ...note(
      'default',
      // The default of a `--no-` flag is obvious, so it is not shown.
      includeDefault && !spec.form?.negates && (hasText ? spec.default : valueText(defaultValue)),
    ),
  ];
}

function optionTerm(option: Description, { nameSort }: Layout, alignsLong: boolean): string {
  const names =
    nameSort === 'none' ? option.names : option.names.toSorted((a, b) => a.length - b.length);
  const flags = names.map((name) => shownFlag(option, name));
  const lead = alignsLong && names.every((name) => name.length > 1) ? '    ' : '';
  return lead + flags.join(', ') + valueUsage(option, flags.at(-1) as string);
}

function optionNotes(option: Description, written: unknown, layout: Layout): string[] {
  const flags = (names: readonly string[] | undefined) => names?.map(flagOf).join(', ');
  return [
    ...(option.required ? ['[required]'] : []),
    ...valueNotes(option, written, layout),
    ...note('env', layout.includeEnv !== false && option.env?.join(', ')),
    ...note('requires', flags(option.requires)),
    ...note('conflicts with', flags(option.conflicts)),
    ...note('sets', flags(option.implies)),
    ...deprecation(option.deprecated),
  ];
}

/** `alignsLong` puts an option with no short name under the long names of the others. */
export function optionRows(
  layout: Layout,
  entries: readonly OptionEntry[],
  alignsLong: boolean,
): Entry[] {
  const descriptions = describeSpecs(entries).values();
  return entries.flatMap((entry): Entry[] => {
    if (!isOption(entry)) return [entry];
    const option = descriptions.next().value as Description;
    if (option.hidden) return [];
    const term = optionTerm(option, layout, alignsLong);
    const notes = optionNotes(
      option,
      entry.default,
      hasPrefixedVariable(entry) ? { ...layout, includeEnv: false } : layout,
    );
    const keepsLines = entry.helpWrap === false;
    return [{ term, text: option.help ?? '', notes, keepsLines }];
  });
}

/** Gives no rows if they would add nothing to the usage line. */
export function argRows(layout: Layout, args: readonly ArgSpec[] = []): Row[] {
  const rows = describeSpecs(args.map(asOption)).map((description, index) => {
    const arg = args[index] as ArgSpec;
    const term = placeholderOf(arg) + (takesMany(arg) ? '...' : '');
    return { term, text: arg.help ?? '', notes: valueNotes(description, arg.default, layout) };
  });
  return rows.some(({ text, notes }) => text || notes.length > 0) ? rows : [];
}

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
