// How the rows of a table become text, for a terminal and for a pipe.

import { visible } from '@cmdstack/options/internal';
import { toJson } from './json.js';
import { type Cell, TableLayout } from './table-layout.js';

export interface TableColumn {
  readonly key: string;
  value?(row: object): unknown;
  readonly label?: string;
  readonly align?: 'left' | 'right';
  style?(row: object): unknown;
  readonly truncate?: boolean;
  readonly hidden?: boolean;
}

/** One line of text, in which nothing can act on a terminal. */
function cellOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) {
    return String(value ?? '').replace(/[\p{Cc}\u2028\u2029]/gu, (character) => visible(character));
  }
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value) || value instanceof Set) return [...value].map(cellOf).join(',');
  const hasText =
    typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return cellOf(hasText ? String(value) : toJson(value, []));
}

export function cellValue({ key, value }: TableColumn, row: object): unknown {
  return value ? value(row) : Reflect.get(row, key);
}

/** How rows become text. `cells` reads a row at once, as the handler may change it later. */
export interface Setter<Item> {
  cells(row: object): Item[];
  set(rows: Item[][]): string;
}

/** A terminal also acts on the characters that change the direction of text. */
function terminalText(value: unknown): string {
  return cellOf(value).replace(/\p{Bidi_Control}/gu, (character) => visible(character));
}

/** `updatedAt` and `updated_at` both give `UPDATED AT`. */
function headingOf(key: string): string {
  return key
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=.)[-_](?=.)/gu, ' ')
    .toUpperCase();
}

function painterOf(column: TableColumn, row: object): Cell['paint'] {
  const style = typeof column.style === 'function' && column.style(row);
  if (!style) return undefined;
  const styleText = process.getBuiltinModule('node:util').styleText as (
    ...args: unknown[]
  ) => string;
  return (line) => line && styleText(style, line, { validateStream: false });
}

export function forTerminal(
  terminal: NodeJS.WriteStream,
  columns: readonly TableColumn[],
  hasColour: boolean,
): Setter<Cell> {
  const headings = columns.map(({ key, label, align, truncate }) => ({
    text: terminalText(label ?? headingOf(key)),
    alignsRight: align === 'right',
    truncates: truncate === true,
  }));
  const layout = new TableLayout(headings, () => terminal.columns || 80);
  return {
    cells: (row) =>
      columns.map((column) => ({
        text: terminalText(cellValue(column, row)),
        paint: hasColour ? painterOf(column, row) : undefined,
      })),
    set: (rows) => layout.set(rows),
  };
}

export function forPipe(columns: readonly TableColumn[], hasColour: boolean): Setter<string> {
  const textOf = (column: TableColumn, row: object) => {
    const text = cellOf(cellValue(column, row));
    return hasColour ? (painterOf(column, row)?.(text) ?? text) : text;
  };
  return {
    cells: (row) => columns.map((column) => textOf(column, row)),
    set: (rows) => rows.map((cells) => `${cells.join('\t')}\n`).join(''),
  };
}
