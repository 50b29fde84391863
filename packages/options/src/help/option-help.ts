// The text of `parser.help()`, which is that of dashdash.

import { isOption, type Option, type OptionTable } from '../spec/option-table.js';
import { plainWidth } from '../text/display-width.js';
import { show } from '../text/visible.js';
import { fillLines } from '../text/wrap-text.js';
import { listOf, namesOf, type OptionSpec } from '../types/option-spec.js';
import { flagUsage, placeholderOf, relatedFlags } from './flags.js';
import { type HelpSettings, toIndent } from './settings.js';
import { defaultText, shownBound } from './shown-values.js';

const KINDS: Readonly<Record<keyof HelpSettings, string>> = {
  indent: 'number or string',
  headingIndent: 'number or string',
  nameSort: 'string',
  maxCol: 'number',
  helpCol: 'number',
  minHelpCol: 'number',
  maxHelpCol: 'number',
  helpWrap: 'boolean',
  includeEnv: 'boolean',
  includeDefault: 'boolean',
};

function checkSettings(settings: HelpSettings): void {
  for (const [name, kind] of Object.entries(KINDS)) {
    const value = settings[name as keyof HelpSettings];
    if (value == null || kind.includes(typeof value)) continue;
    throw new TypeError(`help setting "${name}" must be a ${kind}, not ${show(value)}`);
  }
  if (settings.nameSort && !['length', 'none'].includes(settings.nameSort)) {
    throw new TypeError(
      `help setting "nameSort" is not one of length, none: "${settings.nameSort}"`,
    );
  }
}

function asSentence(text: string): string {
  return /(?:^|[.!?"'])$/.test(text) ? text : `${text}.`;
}

function ruleNotes(table: OptionTable, option: Option): string[] {
  const { spec } = option;
  const [min, max] = [shownBound(option, 'min'), shownBound(option, 'max')];
  const flags = (names: OptionSpec['conflicts']) => relatedFlags(table, names).join(', ');
  const notes = [
    spec.choices && !spec.secret && `One of: ${spec.choices.join(', ')}.`,
    min !== undefined && `At least ${min}.`,
    max !== undefined && `At most ${max}.`,
    spec.required && 'Required.',
    spec.requires?.length && `Requires ${flags(spec.requires)}.`,
    spec.conflicts?.length && `Conflicts with ${flags(spec.conflicts)}.`,
    spec.deprecated &&
      asSentence(spec.deprecated === true ? 'Deprecated' : `Deprecated: ${spec.deprecated}`),
  ];
  return notes.filter((note): note is string => Boolean(note));
}

function sourceNotes(option: Option, { includeEnv, includeDefault }: HelpSettings): string[] {
  const notes: string[] = [];
  const value = placeholderOf(option.spec) ?? '1';
  const variables = listOf(option.spec.env).map((name) => `${name}=${value}`);
  if (includeEnv && variables.length > 0) notes.push(`Environment: ${variables.join(', ')}`);
  const fallback = includeDefault && defaultText(option);
  if (fallback) notes.push(`Default: ${fallback}`);
  return notes;
}

/** The lines of the right-hand column; `undefined` if the option has no such column. */
function helpLines(table: OptionTable, option: Option, settings: HelpSettings, width: number) {
  const { spec } = option;
  const help = spec.help?.trim() ?? '';
  const rules = ruleNotes(table, option);
  const sources = sourceNotes(option, settings);
  if (!spec.help && rules.length + sources.length === 0 && !(settings.includeEnv && spec.env)) {
    return undefined;
  }
  if (spec.helpWrap === false || settings.helpWrap === false) {
    return [...help.split('\n').filter(Boolean), ...rules, ...sources];
  }
  const text = [asSentence(help), ...rules, sources.join('. ')].join(' ').trim();
  const words = text.split(/\s+/).map((word) => [word]);
  const lines = fillLines(words, width, plainWidth);
  // As in dashdash, help whose first word does not fit starts on the next line.
  return plainWidth(lines[0] as string) > width ? ['', ...lines] : lines;
}

export function optionHelp(table: OptionTable, settings: HelpSettings): string {
  checkSettings(settings);
  const indent = toIndent(settings.indent ?? 4);
  const headingIndent = toIndent(settings.headingIndent ?? indent.length / 2);
  const entries = table.entries.filter((entry) => !isOption(entry) || !entry.spec.hidden);

  const flagsOf = ({ spec }: Option) => {
    const names = [...namesOf(spec)];
    if (settings.nameSort !== 'none') names.sort((a, b) => a.length - b.length);
    return indent + names.map((name) => flagUsage(spec, name)).join(', ');
  };
  const widest = entries
    .filter(isOption)
    .reduce((most, option) => Math.max(most, plainWidth(flagsOf(option))), 0);
  const helpCol =
    settings.helpCol ||
    Math.min(Math.max(widest + 2, settings.minHelpCol || 20), settings.maxHelpCol || 40);
  const newLine = `\n${toIndent(helpCol)}`;

  const rows = entries.map((entry, index) => {
    if (!isOption(entry)) {
      return entry.group && `${index > 0 ? '\n' : ''}${headingIndent}${entry.group}:`;
    }
    const flags = flagsOf(entry);
    const lines = helpLines(table, entry, settings, (settings.maxCol || 80) - helpCol);
    const gap = helpCol - plainWidth(flags);
    return lines ? flags + (gap < 0 ? newLine : toIndent(gap)) + lines.join(newLine) : flags;
  });
  return rows.map((row) => `${row}\n`).join('');
}
