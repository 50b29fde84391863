// The pages of a typed tool, a typed command and a topic.

import type { Example } from '@cmdstack/completion';
import type { OptionEntry } from '@cmdstack/options/internal';
import { wrapText } from '@cmdstack/options/internal';
import {
  argRows,
  columnFor,
  type Entry,
  type Layout,
  paragraph,
  type Row,
  section,
  usageSection,
} from '@cmdstack/options/internal-help';
import { optionsAt } from '../model/options-in-scope.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { headingsOf } from '../model/settings.js';
import { layoutOf } from './layout.js';
import { optionSections } from './option-sections.js';
import { projectRule } from './outline.js';
import { commandRows, topicRows } from './rows.js';
import {
  configSource,
  examplesSection,
  fill,
  filledExamples,
  joinParts,
  placeSections,
  type Variables,
} from './template.js';
import { usageOf } from './usage.js';

const ORDER = ['usage', 'commands', 'args', 'options', 'topics', 'examples'];

interface Content {
  readonly usage: readonly string[];
  readonly commands: readonly Entry[];
  readonly args: readonly Entry[];
  readonly options: readonly OptionEntry[];
  /** The nearest tool whose global options apply. */
  readonly above: Scope | undefined;
  readonly topics: readonly Entry[];
  readonly examples: readonly Example[];
}

function commandsSection(scope: Scope, layout: Layout) {
  const rows = commandRows(scope);
  return section(
    layout,
    columnFor(layout, rows),
    headingsOf(scope.tool.definition.strings).helpHeaderCommands,
    rows,
  );
}

function sectionsOf(scope: Scope, layout: Layout, content: Content): Variables {
  const strings = headingsOf(scope.tool.definition.strings);
  const { commands, args, topics, above } = content;
  const { own, global, brief, variableRule } = optionSections(above, content.options, layout);
  const column = columnFor(layout, [...commands, ...args, ...own, ...global, ...topics]);
  const set = (heading: string, entries: readonly Entry[]) =>
    section(layout, column, heading, entries);
  const globalSection = () => {
    const rows = set('Global options:', global);
    return brief ? `${rows ?? layout.paint('bold', 'Global options:')}\n${brief}` : rows;
  };
  const wrapComment = (text: string) => paragraph(text, layout.maxCol - layout.indent.length - 2);
  return {
    usage: () => usageSection(layout, strings.helpHeaderUsage, content.usage),
    commands: () => set(strings.helpHeaderCommands, commands),
    args: () => set('Args:', args),
    options: () => joinParts([set(strings.helpHeaderOptions, own), globalSection(), variableRule]),
    topics: () => set('Help topics:', topics),
    examples: () =>
      examplesSection(
        layout.paint('bold', 'Examples:'),
        layout.indent,
        content.examples,
        wrapComment,
      ),
  };
}

function configSection(scope: Scope, { indent, maxCol, paint }: Layout): string | undefined {
  const source = configSource(scope);
  if (!source) return undefined;
  const rule = projectRule(source.describe?.()).flatMap((text) =>
    wrapText(text, maxCol - indent.length),
  );
  const lines = [...source.places(), ...rule].map((line) => indent + line);
  return [paint('bold', 'Config files:'), ...lines].join('\n');
}

export function toolPage(scope: Scope, stream?: NodeJS.WritableStream): string {
  const { definition } = scope.tool;
  const layout = layoutOf(scope, undefined, stream);
  // A lazy group may have given its `desc` only to `lazy()`.
  const desc =
    definition.desc ?? scope.parent?.tool.commands.get(scope.key as string)?.definition.desc;
  const sections = sectionsOf(scope, layout, {
    usage: usageOf(scope),
    commands: commandRows(scope),
    args: argRows(layout, definition.args),
    options: optionsAt(scope) ?? [],
    above: scope.parent,
    topics: topicRows(scope),
    examples: filledExamples(scope, undefined, definition.examples),
  });
  const prose = (text: string | undefined) => text && paragraph(fill(text, scope), layout.maxCol);
  const help =
    definition.help && fill(paragraph(definition.help, layout.maxCol), scope, undefined, sections);
  return joinParts([
    placeSections(definition.help, [prose(desc), help], ORDER, sections),
    configSection(scope, layout),
    prose(definition.helpBody),
  ]).trimEnd();
}

export function commandPage(scope: Scope, record: CommandRecord): string {
  const { name, definition } = record;
  const { desc, deprecated } = definition;
  const template = definition.help as string | undefined;
  const layout = layoutOf(scope, definition.helpOpts);
  const sections = sectionsOf(scope, layout, {
    usage: usageOf(scope, record, name),
    commands: [],
    args: argRows(layout, record.definition.args),
    options: optionsAt(scope, record) ?? [],
    above: scope,
    topics: [],
    examples: filledExamples(scope, name, definition.examples),
  });
  const variables = { ...sections, commands: () => commandsSection(scope, layout) };
  const help = template && fill(paragraph(template, layout.maxCol), scope, name, variables);
  if (template?.includes('{{usage}}')) return (help as string).trimEnd();

  const warning = deprecated && `Deprecated${deprecated === true ? '.' : `: ${deprecated}`}`;
  const prose = [desc && fill(desc, scope, name), warning].map((text) =>
    text ? paragraph(text, layout.maxCol) : '',
  );
  const aliases = definition.aliases?.join(', ');
  return joinParts([
    placeSections(template, [...prose, help], ORDER, sections),
    aliases && `${layout.paint('bold', 'Aliases:')} ${aliases}`,
  ]).trimEnd();
}

export function topicPage(scope: Scope, name: string, text: string): string {
  const layout = layoutOf(scope);
  const sections = { commands: () => commandsSection(scope, layout) };
  return fill(paragraph(text, layout.maxCol), scope, name, sections).trimEnd();
}

/** The help of a shell that has mounted a typed tool. `replaced` names the commands that the shell has taken. */
export function shellPage(
  scope: Scope,
  shellRows: readonly Row[],
  replaced: readonly string[],
): string {
  const { desc, strings } = scope.tool.definition;
  const layout = layoutOf(scope);
  const { commandPrefix = '' } = scope.run.host;
  const commands = commandRows(scope, replaced).map((entry) =>
    'term' in entry ? { ...entry, term: commandPrefix + entry.term } : entry,
  );
  const lists = [
    [headingsOf(strings).helpHeaderCommands, commands],
    ['Help topics:', topicRows(scope)],
    ['Shell commands:', shellRows],
  ] as const;
  const column = columnFor(
    layout,
    lists.flatMap<Entry>(([, rows]) => rows),
  );
  return joinParts([
    desc && paragraph(fill(desc, scope), layout.maxCol),
    ...lists.map(([heading, rows]) => section(layout, column, heading, rows)?.trimEnd()),
  ]);
}
