// cmdln's help, which is neither wrapped nor coloured.

import { Parser } from '@cmdstack/options';
import { type OptionEntry, plainWidth, withBuiltIn } from '@cmdstack/options/internal';
import { toIndent } from '@cmdstack/options/internal-help';
import {
  examplesSection,
  fill,
  filledExamples,
  firstLine,
  joinParts,
  listedEntries,
  placeSections,
  SECTIONS,
  summaryOf,
  type Variables,
} from '../help/template.js';
import { usageOf } from '../help/usage.js';
import { globalOptions, optionsAt, ownOptions } from '../model/options-in-scope.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { childScope, fullName } from '../model/scope.js';
import type { HelpOpts } from '../model/settings.js';
import { instanceOf } from './callbacks.js';
import type { ToolFields } from './classic-types.js';

type Layout = ToolFields['helpOpts'];

function layoutOf({ tool }: Scope, own?: HelpOpts): Layout {
  const { helpOpts } = instanceOf(tool);
  return {
    ...helpOpts,
    ...own,
    groupIndent: helpOpts.groupIndent,
    indent: toIndent(own?.indent ?? helpOpts.indent),
  };
}

function row({ indent, minHelpCol = 20 }: Layout, name: string, text: string): string {
  const gap = minHelpCol - indent.length - plainWidth(name) - 2;
  return `${indent}${name}${' '.repeat(Math.max(gap, 0))}  ${text}`;
}

function section(heading: string, lines: readonly string[]): string | undefined {
  return lines.length > 0 ? [heading, ...lines].join('\n') : undefined;
}

function usageSection(scope: Scope, record?: CommandRecord, word?: string) {
  const lines = usageOf(scope, record, word).map(
    (line) => `    ${line.replace(/\r?\n/g, '\n    ')}`,
  );
  return section(instanceOf(scope.tool).strings.helpHeaderUsage, lines);
}

/** A command's options, then the global ones of the tools from `above` up. */
function optionsSection(
  scope: Scope,
  above: Scope | undefined,
  layout: Layout,
  options: readonly OptionEntry[],
  parser?: Parser,
): string {
  const globals = globalOptions(above, options);
  const own =
    (globals.length === 0 && parser) || new Parser({ options: ownOptions(above, options) });
  const text = `${instanceOf(scope.tool).strings.helpHeaderOptions}\n${own.help(layout)}`;
  const shown = globals.filter(({ hidden }) => !hidden);
  return shown.length > 0
    ? `${text}\nGlobal options:\n${detachedParser(shown).help(layout)}`
    : text;
}

function commandsSection(scope: Scope, layout: Layout) {
  const { commands, order = [...commands.keys()] } = scope.tool;
  if (commands.size === 0) return undefined;
  const lines = listedEntries(scope, order).flatMap((entry, index) => {
    if ('group' in entry) {
      return [
        ...(index > 0 ? [''] : []),
        ...(entry.group ? [`${layout.groupIndent}${entry.group}:`] : []),
      ];
    }
    const { aliases } = entry.definition;
    return row(
      layout,
      aliases ? `${entry.name} (${aliases.join(', ')})` : entry.name,
      summaryOf(scope, entry),
    );
  });
  return [instanceOf(scope.tool).strings.helpHeaderCommands, ...lines].join('\n');
}

export function classicUsageLines(scope: Scope, record?: CommandRecord, word?: string): string[] {
  if (record?.tool) return classicUsageLines(childScope(scope, record.name, record.tool));
  const { synopses = [] } = record?.definition ?? instanceOf(scope.tool);
  return (synopses ?? []).map((line) => fill(line, scope, record ? word : fullName(scope)));
}

export function toolPage(scope: Scope): string {
  const { definition } = scope.tool;
  const layout = layoutOf(scope);
  const options = optionsAt(scope) ?? [];
  const topics = Object.entries(definition.topics ?? {});
  const sections: Variables = {
    usage: () => usageSection(scope),
    options: () =>
      optionsSection(
        scope,
        scope.parent,
        layout,
        options,
        options === definition.options ? (scope.tool.parser() as Parser) : undefined,
      ),
    commands: () => commandsSection(scope, layout),
    topics: () =>
      section(
        'Help topics:',
        topics.map(([name, text]) => row(layout, name, fill(firstLine(text), scope))),
      ),
    examples: () =>
      examplesSection(
        'Examples:',
        layout.indent,
        filledExamples(scope, undefined, definition.examples),
      ),
  };
  // cmdln fills in nothing in these two texts.
  const prose = (text: string | undefined) => (text && definition.vars ? fill(text, scope) : text);
  const help = definition.help && fill(definition.help, scope, undefined, sections);
  return joinParts([
    placeSections(definition.help, [prose(definition.desc), help], SECTIONS, sections),
    prose(definition.helpBody),
  ]);
}

export function commandPage(scope: Scope, record: CommandRecord, word: string) {
  const { help, helpOpts, examples } = record.definition;
  if (typeof help !== 'string' || help === '') return help || null;
  const layout = layoutOf(scope, helpOpts);
  const options = optionsAt(scope, record);
  return fill(help, scope, word, {
    usage: () => usageSection(scope, record, word),
    options: () => options && optionsSection(scope, scope, layout, options),
    commands: () => commandsSection(scope, layout),
    examples: () =>
      examplesSection('Examples:', layout.indent, filledExamples(scope, word, examples)),
  }).trimEnd();
}

export function topicPage(scope: Scope, name: string, text: string): string {
  return fill(text, scope, name, {
    commands: () => commandsSection(scope, layoutOf(scope)),
  }).trimEnd();
}

/** A parser for some of a command's options, whose rules may name the others. */
export function detachedParser(options: readonly OptionEntry[]): Parser {
  return new Parser({
    options: options.map(
      (entry): OptionEntry => ({ ...entry, conflicts: [], requires: [], implies: {} }),
    ),
  });
}

export function withClassicHelp(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['help', 'h'], 'Show this help message and exit.');
}
