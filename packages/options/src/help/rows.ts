// The rows of options and args on a typed page, each made from a description.

import type { OptionSpec as Description, ValueSpec } from '@cmdstack/completion';
import { type ArgSpec, argLabel, asOption, takesMany } from '../parse/arg-spec.js';
import { flagOf, isSpec, type OptionEntry, type OptionSpec } from '../types/option-spec.js';
import { describeSpecs } from './describe-options.js';
import type { Entry, Layout, Row } from './layout.js';
import { ownText } from './shown-values.js';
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

export function deprecation(deprecated: boolean | string | undefined): string[] {
  return deprecated === true ? ['[deprecated]'] : note('deprecated', deprecated);
}

function valueNotes(
  spec: ValueSpec,
  written: unknown,
  { includeDefault = true }: Layout,
): string[] {
  const { min, max, defaultValue, delimiter } = spec;
  const hasText = defaultValue === undefined || spec.json || ownText(written) !== undefined;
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
  hidesEnv?: (spec: OptionSpec) => boolean,
): Entry[] {
  const descriptions = describeSpecs(entries).values();
  return entries.flatMap((entry): Entry[] => {
    if (!isSpec(entry)) return [entry];
    const option = descriptions.next().value as Description;
    if (option.hidden) return [];
    const term = optionTerm(option, layout, alignsLong);
    const notes = optionNotes(
      option,
      entry.default,
      hidesEnv?.(entry) ? { ...layout, includeEnv: false } : layout,
    );
    const keepsLines = entry.helpWrap === false;
    return [{ term, text: option.help ?? '', notes, keepsLines }];
  });
}

/** Gives no rows if they would add nothing to the usage line. */
export function argRows(layout: Layout, args: readonly ArgSpec[] = []): Row[] {
  const rows = describeSpecs(args.map(asOption)).map((description, index) => {
    const arg = args[index] as ArgSpec;
    const term = argLabel(arg) + (takesMany(arg) ? '...' : '');
    return { term, text: arg.help ?? '', notes: valueNotes(description, arg.default, layout) };
  });
  return rows.some(({ text, notes }) => text || notes.length > 0) ? rows : [];
}
