// Lays out a help page. Text wraps to the terminal, and the descriptions of all rows share one
// column.

import { displayWidth } from '../text/display-width.js';
import { wrapText } from '../text/wrap-text.js';
import type { Paint } from './colour.js';
import { type HelpSettings, toIndent } from './settings.js';

export interface Row {
  /** Such as `-w, --weapon WEAPON`. */
  readonly term: string;
  readonly text: string;
  /** Such as `[default: sword]`. */
  readonly notes?: readonly string[];
  /** Whether the lines of `text` stay as they are. */
  readonly keepsLines?: boolean;
}

export type Entry = Row | { readonly group: string };

interface PageSettings extends HelpSettings {
  readonly groupIndent?: number | string | undefined;
}

export interface Layout extends PageSettings {
  readonly indent: string;
  readonly maxCol: number;
  readonly paint: Paint;
}

/** Lines longer than this are hard to read, however wide the terminal. */
const MAX_WIDTH = 100;
const GAP = 3;

export function layoutFor(
  given: PageSettings,
  stream: NodeJS.WritableStream,
  paint: Paint,
): Layout {
  const columns = (stream as NodeJS.WriteStream).columns || 80;
  return {
    ...given,
    indent: toIndent(given.indent ?? 2),
    maxCol: given.maxCol || Math.min(columns, MAX_WIDTH),
    paint,
  };
}

/** Wraps a line. The further lines of an item of a list start under its text. */
function wrapLine(line: string, width: number): string[] {
  const lead = (LIST_MARKER.exec(line) ?? /^\s*/.exec(line))?.[0] ?? '';
  if (displayWidth(line) <= width) return [line];
  const hanging = ' '.repeat(lead.length);
  const lines = wrapText(line.slice(lead.length), width - lead.length);
  return lines.map((each, index) => (index === 0 ? lead : hanging) + each);
}

/** Wraps the lines of a text that are too long. Indented lines are the author's own layout. */
export function paragraph(text: string, width: number): string {
  return text.replace(/^\S.*/gm, (line) => wrapLine(line, width).join('\n'));
}

function rightSide({ text, notes = [], keepsLines }: Row, width: number): string[] {
  const lines = keepsLines
    ? text.trim().split('\n')
    : linesOf(text).flatMap((line) => wrapLine(line, width));
  // After a list, the notes would look like part of its last item.
  let isOpen = !keepsLines && linesOf(text).length === 1;
  for (const note of notes) {
    const last = lines.at(-1) ?? '';
    const fits = isOpen && displayWidth(last) + 1 + displayWidth(note) <= width;
    if (last === '' || fits) lines.pop();
    lines.push(...(fits && last !== '' ? [`${last} ${note}`] : wrapText(note, width)));
    isOpen = true;
  }
  return lines;
}

/** Where the texts of these entries start. A term too long for that gets a line to itself. */
export function columnFor(layout: Layout, entries: readonly Entry[]): number {
  const {
    indent,
    maxCol,
    helpCol,
    minHelpCol = 0,
    maxHelpCol = Math.min(40, maxCol >> 1),
  } = layout;
  const needs = entries.flatMap((entry) =>
    'term' in entry ? indent.length + displayWidth(entry.term) + GAP : [],
  );
  const fitting = needs.filter((need) => need <= maxHelpCol);
  const widest = fitting.reduce((most, need) => Math.max(most, need), indent.length + 2 * GAP);
  return helpCol || Math.max(widest, minHelpCol);
}

/** `undefined` if there is nothing to put under the heading. */
export function section(
  layout: Layout,
  column: number,
  heading: string,
  entries: readonly Entry[],
): string | undefined {
  if (entries.length === 0) return undefined;
  const { indent, maxCol, paint, groupIndent, headingIndent, helpWrap } = layout;
  const margin = ' '.repeat(column);
  const lines = entries.flatMap((entry, index) => {
    if ('group' in entry) {
      const lead = toIndent(groupIndent ?? headingIndent ?? indent.length / 2);
      return [
        ...(index > 0 ? [''] : []),
        ...(entry.group ? [lead + paint('bold', `${entry.group}:`)] : []),
      ];
    }
    const term = indent + entry.term.replace(/\S.*/, (name) => paint('cyan', name));
    const row = helpWrap === false ? { ...entry, keepsLines: true } : entry;
    const texts = rightSide(row, Math.max(maxCol - column, 10)).map(
      (line) => line && margin + line,
    );
    const used = displayWidth(term);
    if (!texts[0]) return [term];
    return used + 2 > column ? [term, ...texts] : [term + texts[0].slice(used), ...texts.slice(1)];
  });
  return [paint('bold', heading), ...lines].join('\n');
}

export function usageSection({ paint }: Layout, heading: string, lines: readonly string[]) {
  const margin = `\n${' '.repeat(heading.length + 1)}`;
  const text = lines.flatMap((line) => line.split(/\r?\n/)).join(margin);
  return text === '' ? undefined : `${paint('bold', heading)} ${text}`;
}

/** What starts an item of a list, with the blanks around it. */
export const LIST_MARKER = /^\s*(?:[-*+\u2022]|\d+[.)])\s+/;

/** Joins the lines that are one paragraph. An item of a list, or an indented line, stays apart. */
export function linesOf(text: string): string[] {
  const [first = '', ...others] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trimEnd());
  const indents = others.filter(Boolean).map((line) => line.search(/\S/));
  // The indentation that all further lines share comes from the source code, and is removed.
  const common = first.endsWith(':') ? 0 : Math.min(...indents);
  const lines = [first];
  for (const line of others.map((each) => each.slice(common))) {
    const last = lines.at(-1) as string;
    const standsApart = (each: string) => each === '' || /^\s/.test(each) || LIST_MARKER.test(each);
    if (standsApart(line) || standsApart(last) || last.endsWith(':')) lines.push(line);
    else lines[lines.length - 1] = `${last} ${line}`;
  }
  return lines;
}
