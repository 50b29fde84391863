// Writes man pages. Text from the program is escaped, so that it stays text.

import type { CommandSpec } from '@cmdstack/completion';
import {
  argLists,
  type Block,
  blocksOf,
  type Chapter,
  chaptersOf,
  commandLists,
  configSentences,
  cutItem,
  deprecationOf,
  optionLists,
  subcommandsOf,
  type TermList,
} from './outline.js';
import { publishable } from './publishable.js';

const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** Text for use within one line. */
function inline(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[-\\'"`^~]|[^ -~]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return GLYPHS[character] ?? `\\[u${code.padStart(4, '0')}]`;
  });
}

/** A dot at the start of a line would make it a request. */
function guard(line: string): string {
  return line.startsWith('.') ? `\\&${line}` : line;
}

/** Running text, in source lines as short as mandoc's style check wants. */
function flowing(text: string): string[] {
  const lines: string[] = [];
  for (const word of inline(text).split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < 76) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else {
      lines.push(guard(word));
    }
  }
  return lines;
}

/** Lines that keep their layout. */
function verbatim(lines: readonly string[]): string[] {
  const source = lines
    .flatMap((line) => line.split('\n'))
    .map((line) => inline(line.replaceAll('\t', '    ')).trimEnd());
  return ['.nf', ...source.map((line) => guard(line) || '\\&'), '.fi'];
}

/** Puts a paragraph break between the parts that have lines. */
function paragraphs(parts: readonly (readonly string[])[]): string[] {
  return parts
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['.PP', ...lines] : lines));
}

function blockLines({ kind, lines }: Block): string[] {
  if (kind === 'paragraph') return broken(lines);
  if (kind === 'verbatim') return verbatim(lines);
  const items = lines
    .map(cutItem)
    .flatMap(([marker, text]) => [
      `.IP "${/\d/.test(marker) ? marker : '\\(bu'}" 4`,
      ...flowing(text),
    ]);
  return ['.RS 0', ...items, '.RE'];
}

function prose(text = '', keepsLineBreaks = false): string[] {
  return paragraphs(blocksOf(text, keepsLineBreaks).map(blockLines));
}

/** Each line starts on a row of its own. Under a term, a paragraph break would end the indentation. */
function broken(lines: readonly string[]): string[] {
  return lines
    .filter(Boolean)
    .flatMap((line, index) => [...(index > 0 ? ['.br'] : []), ...flowing(line)]);
}

/** The line under NAME. `whatis` and `apropos` read it themselves, and know no escapes for characters. */
function nameLine(text: string): string {
  const escaped = text.replace(/\s+/g, ' ').replace(/[ -~\p{Cc}]+/gu, inline);
  return guard(escaped.trim());
}

/** The settings of `manPage()` and `manPages()`. */
export interface ManSettings {
  /** Default: 1. */
  readonly section?: number | undefined;
  /** Default: the time in SOURCE_DATE_EPOCH, or else now. */
  readonly date?: Date | undefined;
}

/** A man page, and the name for its file. */
export interface ManPage {
  /** Such as `git-remote-add.1`. */
  readonly file: string;
  readonly text: string;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`.SH "${inline(title)}"`, ...lines] : [];
}

/** A heading is a subsection, unless the lists are already in one. */
function definitions(lists: readonly TermList[], start: readonly string[] = []): string[] {
  return lists.flatMap(({ heading, entries }) => [
    ...(heading ? [...start, `${start.length > 0 ? '.I' : '.SS'} "${inline(heading)}"`] : []),
    ...entries.flatMap(([term, lines]) => ['.TP', `.B "${inline(term)}"`, ...broken(lines)]),
  ]);
}

function examples({ examples = [] }: CommandSpec): string[] {
  return paragraphs(
    examples.map(({ command, desc = '' }) => [
      ...flowing(desc),
      '.RS',
      ...verbatim([command]),
      '.RE',
    ]),
  );
}

function description(spec: CommandSpec): string[][] {
  const { summary = '', help, aliases } = spec;
  return [
    flowing(summary),
    flowing(deprecationOf(spec)),
    prose(help, spec.keepsLineBreaks),
    flowing(aliases?.length ? `Aliases: ${aliases.join(', ')}` : ''),
  ];
}

function topics({ topics = [] }: CommandSpec): string[] {
  return topics.flatMap(({ name, help }) => section(name.toUpperCase(), prose(help)));
}

function pageName(path: readonly string[]): string {
  return path.join('-').replace(/[\s/\\]/g, '-');
}

function sourceDate(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return new Date();
  // Twelve digits would be past the year 9999.
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  throw new Error(
    `SOURCE_DATE_EPOCH is not a number of seconds since 1970: ${JSON.stringify(epoch)}`,
  );
}

function files(spec: CommandSpec): string[][] {
  return configSentences(spec).map(flowing);
}

function page(
  { path, spec, usage }: Chapter,
  root: CommandSpec,
  settings: ManSettings,
  commands: string[],
  end: string[] = [],
): string {
  const date = settings.date ?? sourceDate();
  const source = inline([root.name, root.version ?? []].flat().join(' '));
  const title = inline(pageName(path).toUpperCase());
  return [
    `.TH "${title}" "${settings.section ?? 1}" "${date.toISOString().slice(0, 10)}" "${source}"`,
    // A hyphen at the end of a line would look like part of an option's or a variable's name.
    // The macros of groff turn hyphenation on again unless the register is 0.
    '.nr HY 0',
    '.nh',
    ...section('NAME', [nameLine(`${pageName(path)} - ${spec.summary || path.join(' ')}`)]),
    ...section('SYNOPSIS', verbatim(usage)),
    ...section('DESCRIPTION', paragraphs(description(spec))),
    ...section('ARGUMENTS', definitions(argLists(spec))),
    ...section('OPTIONS', definitions(optionLists(spec))),
    ...section('COMMANDS', commands),
    ...topics(spec),
    ...section('FILES', paragraphs(files(spec))),
    ...section('EXAMPLES', examples(spec)),
    ...end,
    '',
  ].join('\n');
}

function subsection({ path, spec, usage }: Chapter): string[] {
  const shown = examples(spec);
  return [
    `.SS "${inline(path.join(' '))}"`,
    ...paragraphs([
      verbatim(usage),
      ...description(spec),
      ...files(spec),
      ...(spec.topics ?? []).map(({ help }) => prose(help)),
    ]),
    ...definitions([...argLists(spec), ...optionLists(spec)], ['.PP']),
    ...(shown.length > 0 ? ['.PP', ...shown] : []),
  ];
}

/** One man page for a tool and all its commands. */
export function manPage(spec: CommandSpec, settings: ManSettings = {}): string {
  const root = publishable(spec);
  const [top, ...commands] = chaptersOf(root);
  return page(top as Chapter, root, settings, commands.flatMap(subsection));
}

/** A man page for the tool, and one for each command. */
export function manPages(spec: CommandSpec, settings: ManSettings = {}): ManPage[] {
  const number = settings.section ?? 1;
  const root = publishable(spec);
  return chaptersOf(root).map((chapter) => {
    const { path } = chapter;
    const parent = path.length > 1 ? [path.slice(0, -1)] : [];
    const related = [...parent, ...subcommandsOf(chapter.spec).map(({ name }) => [...path, name])];
    const seeAlso = section(
      'SEE ALSO',
      flowing(related.map((each) => `${pageName(each)}(${number})`).join(', ')),
    );
    const text = page(chapter, root, settings, definitions(commandLists(chapter.spec)), seeAlso);
    return { file: `${pageName(path)}.${number}`, text };
  });
}
