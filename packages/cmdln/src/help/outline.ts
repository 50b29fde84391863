// What the manuals say about a description, in whichever format.

import type { ArgSpec, CommandSpec, OptionSpec } from '@cmdstack/completion';
import { flagOf } from '@cmdstack/options/internal';
import { LIST_MARKER, linesOf, shownFlag, valueUsage } from '@cmdstack/options/internal-help';

export interface Chapter {
  /** The words that call the command, such as `['git', 'remote', 'add']`. */
  readonly path: readonly string[];
  readonly spec: CommandSpec;
  readonly usage: readonly string[];
}

/** Each tool has the same `help` command, which a manual need not repeat. */
export function subcommandsOf({ commands = [] }: CommandSpec): CommandSpec[] {
  return commands.filter(({ hidden, name }) => !hidden && name !== 'help');
}

/** A command and all that are listed under it, each before its own subcommands. */
export function chaptersOf(spec: CommandSpec, above: readonly string[] = []): Chapter[] {
  const path = [...above, spec.name];
  const rest = spec.commands?.length ? 'COMMAND [ARGS...]' : '[ARGS...]';
  const usage = spec.usage?.length ? spec.usage : [`${path.join(' ')} [OPTIONS] ${rest}`];
  return [
    { path, spec, usage },
    ...subcommandsOf(spec).flatMap((child) => chaptersOf(child, path)),
  ];
}

/** One usage text for a tool and all its commands, each with its summary. */
export function usageText(spec: CommandSpec): string {
  const blocks = chaptersOf(spec).map(({ usage, spec: { summary } }) => [
    ...usage.map((line) => `    ${line}`),
    ...(summary ? [`        ${summary}`] : []),
  ]);
  return ['Usage:', ...blocks.flat()].join('\n');
}

/** What a project file may set, if that is limited. */
export function projectRule(config: CommandSpec['config']): string[] {
  const keys = config?.projectKeys ?? [];
  return keys.length > 0
    ? [`A file that is found from the working folder may set only: ${keys.join(', ')}.`]
    : [];
}

export function configSentences({ configFiles = [], config }: CommandSpec): string[] {
  return [...configFiles.map((place) => `Config is read from ${place}.`), ...projectRule(config)];
}

/** A term, what the manual says of it, and the heading that it is listed under. */
type Entry = readonly [term: string, text: string, group?: string | undefined];

/** The terms under one heading, each with its lines. The list of those in no group has no heading. */
export interface TermList {
  readonly heading: string | undefined;
  readonly entries: readonly (readonly [term: string, lines: readonly string[]])[];
}

function termLists({ keepsLineBreaks }: CommandSpec, all: readonly Entry[]): TermList[] {
  const lines = (text: string) => (keepsLineBreaks ? text.split(/\r?\n/) : linesOf(text));
  const headings = new Set([undefined, ...all.map(([, , group]) => group)]);
  return [...headings].flatMap((heading) => {
    const own = all.filter(([, , group]) => group === heading);
    const entries = own.map(([term, text]) => [term, lines(text)] as const);
    return entries.length > 0 ? [{ heading, entries }] : [];
  });
}

function sentences(parts: readonly (string | false | undefined)[]): string {
  const present = parts.flatMap((part) => (part ? part.trim() : []));
  return present.map((text) => (/[.!?。！？]$/.test(text) ? text : `${text}.`)).join(' ');
}

function valueNotes(spec: ArgSpec | OptionSpec) {
  const { json, choices, min, max, delimiter, default: fallback } = spec;
  return [
    json && 'Written as JSON',
    choices && `One of: ${choices.join(', ')}`,
    min !== undefined && `At least ${min}`,
    max !== undefined && `At most ${max}`,
    delimiter && `Several may be separated by "${delimiter}"`,
    fallback && `Default: ${fallback}`,
  ];
}

export function deprecationOf({ deprecated }: OptionSpec | CommandSpec): string {
  return deprecated
    ? sentences([deprecated === true ? 'Deprecated' : `Deprecated: ${deprecated}`])
    : '';
}

function optionEntry(option: OptionSpec): Entry {
  const { names, preset, requires, conflicts, implies, env } = option;
  const flags = [
    ...(option.singleDashNames ?? []).map((name) => `-${name}`),
    ...names.toSorted((a, b) => a.length - b.length).map((name) => shownFlag(option, name)),
  ].map((flag) => flag + valueUsage(option, flag, '='));
  const text = sentences([
    option.help,
    ...valueNotes(option),
    preset && `With no value: ${preset}`,
    option.required && 'Required',
    option.global && 'Also accepted after a subcommand',
    requires?.length ? `Requires ${requires.map(flagOf).join(', ')}` : undefined,
    conflicts?.length ? `Conflicts with ${conflicts.map(flagOf).join(', ')}` : undefined,
    implies?.length ? `Sets ${implies.map(flagOf).join(', ')}` : undefined,
    deprecationOf(option),
    env?.length ? `Environment: ${env.join(', ')}` : undefined,
  ]);
  return [flags.join(', '), text, option.form?.group];
}

export function optionLists(spec: CommandSpec): TermList[] {
  const { options = [] } = spec;
  return termLists(spec, options.filter(({ hidden }) => !hidden).map(optionEntry));
}

export function argLists(spec: CommandSpec): TermList[] {
  const { args = [] } = spec;
  const entries = args.map(
    (arg): Entry => [arg.name.toUpperCase(), sentences([arg.help, ...valueNotes(arg)])],
  );
  return entries.some(([, text]) => text) ? termLists(spec, entries) : [];
}

export function commandLists(spec: CommandSpec): TermList[] {
  const entries = subcommandsOf(spec).map((command): Entry => {
    const { name, aliases = [], summary } = command;
    const notes = [
      summary,
      name === spec.defaultCommand && 'This is the default.',
      deprecationOf(command),
    ];
    return [[name, ...aliases].join(', '), notes.filter(Boolean).join(' '), command.helpGroup];
  });
  return termLists(spec, entries);
}

export interface Block {
  /** The lines of a `list` are its items. */
  readonly kind: 'paragraph' | 'verbatim' | 'list';
  readonly lines: string[];
}

/** Cuts prose into paragraphs, lists, and indented blocks whose layout is to be kept. */
export function blocksOf(text: string, keepsLineBreaks = false): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of text.split(/\r\n?|\n/).map((each) => each.trimEnd())) {
    const isItem = !/^\s/.test(line) && LIST_MARKER.test(line);
    const kind = isItem ? 'list' : /^\s/.test(line) ? 'verbatim' : 'paragraph';
    if (line === '') {
      open = undefined;
    } else if (open?.kind === 'list' && kind === 'verbatim' && !LIST_MARKER.test(line)) {
      open.lines.push(`${open.lines.pop()} ${line.trim()}`);
    } else if (open?.kind === 'paragraph' && kind === 'paragraph' && !keepsLineBreaks) {
      open.lines.push(`${open.lines.pop()} ${line}`);
    } else if (open?.kind === kind) {
      open.lines.push(line);
    } else {
      open = { kind, lines: [line] };
      blocks.push(open);
    }
  }
  return blocks;
}

/** The marker of an item of a list, and its text. */
export function cutItem(item: string): [marker: string, text: string] {
  const lead = LIST_MARKER.exec(item)?.[0] ?? '';
  return [lead.trim(), item.slice(lead.length)];
}
