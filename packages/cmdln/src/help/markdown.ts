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
  type TermList,
} from './outline.js';
import { publishable } from './publishable.js';

/** GFM makes a link of such an address, and takes a backslash in it for part of it. */
const ADDRESS =
  /(\bhttps?:\/\/[^\s<>|`]*[^\s<>|`.,:;!?'")\]]|\bwww\.[^\s<>|`]*[^\s<>|`.,:;!?'")\]])/;

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&#$]/g, '\\$&');
}

function link(address: string): string {
  return address.startsWith('www.') ? `[${escaped(address)}](<http://${address}>)` : `<${address}>`;
}

/** Users' text on one line, in which nothing is markup. */
export function inline(text: string): string {
  const parts = text
    .replace(/[^\S\u00a0]+/g, ' ')
    .trim()
    .split(ADDRESS);
  return parts
    .map((part, index) => (index % 2 === 1 ? link(part) : escaped(part)))
    .join('')
    .replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

/** Several lines in one line of the source, as a cell of a table needs. */
function cell(lines: readonly string[]): string {
  return lines.map(inline).join('<br>');
}

/** A run of backticks longer than any in the text. */
function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(longest + 1, least));
}

export function codeBlock(lines: readonly string[]): string {
  const text = lines.join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

function codeCell(term: string): string {
  const text = term.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function tables(usual: string, lists: readonly TermList[]): string[] {
  return lists.map(({ heading = usual, entries }) => {
    const rows = entries.map(([term, lines]) => `| ${codeCell(term)} | ${cell(lines)} |`);
    return [`| ${inline(heading)} | Description |`, '| --- | --- |', ...rows].join('\n');
  });
}

function block({ kind, lines }: Block): string {
  if (kind === 'verbatim') return codeBlock(lines);
  // One line that starts with a number is more likely a sentence than a list.
  if (kind === 'paragraph' || lines.length === 1) return cell(lines);
  const items = lines.map(cutItem);
  return items
    .map(([marker, text]) => `${/\d/.test(marker) ? marker : '-'} ${inline(text)}`)
    .join('\n');
}

export function prose(text = '', keepsLineBreaks = false): string[] {
  return blocksOf(text, keepsLineBreaks).map(block);
}

function chapterBlocks({ path, spec, usage }: Chapter): string[] {
  const heading = (depth: number, text: string) =>
    `${'#'.repeat(Math.min(depth, 6))} ${inline(text)}`;
  return [
    heading(path.length, path.join(' ')),
    ...prose(spec.summary),
    ...prose(deprecationOf(spec)),
    codeBlock(usage),
    ...prose(spec.help, spec.keepsLineBreaks),
    ...prose(spec.aliases?.length ? `Aliases: ${spec.aliases.join(', ')}` : ''),
    ...tables('Argument', argLists(spec)),
    ...tables('Option', optionLists(spec)),
    ...tables('Command', commandLists(spec)),
    ...configSentences(spec).flatMap((sentence) => prose(sentence)),
    ...(spec.examples ?? []).flatMap(({ command, desc }) => [
      ...prose(desc ?? 'Example:'),
      codeBlock([command]),
    ]),
    ...(spec.topics ?? []).flatMap(({ name, help }) => [
      heading(path.length + 1, name),
      ...prose(help),
    ]),
  ];
}

/** A Markdown manual for a tool and all its commands. */
export function markdown(spec: CommandSpec): string {
  return `${chaptersOf(publishable(spec)).flatMap(chapterBlocks).join('\n\n')}\n`;
}
