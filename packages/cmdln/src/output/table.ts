// Rows as a table: aligned under a header on a terminal, and separated by tabs anywhere else.

import { usesColour, visible } from '@cmdstack/options/internal';
import type { Run } from '../model/run.js';
import { isTerminal } from '../process/streams.js';
import type { Cell } from './table-layout.js';
import { TableLayout } from './table-layout.js';
import { keepInOrder, toJson, type View } from './view.js';

export interface TableColumn {
  readonly key: string;
  value?(row: object): unknown;
  readonly label?: string;
  readonly align?: 'left' | 'right';
  style?(row: object): unknown;
  readonly truncate?: boolean;
  readonly hidden?: boolean;
}

/** How long the first rows of a stream wait for others that may be wider, in milliseconds. */
const SIZING_WAIT = 100;
const MAX_HELD = 1000;

/** One line of text, in which nothing can act on a terminal. */
function cellOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) {
    return String(value ?? '').replace(/[\p{Cc}\u2028\u2029]/gu, (character) => visible(character));
  }
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value) || value instanceof Set) return [...value].map(cellOf).join(',');
  const hasText =
    typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return cellOf(hasText ? String(value) : toJson(value));
}

function asRow(row: unknown): object {
  if (typeof row === 'object' && row !== null) return row;
  const advice = typeof row === 'number' ? '; for a status, use "exitStatus"' : '';
  throw new TypeError(`a command with a "table" must give objects, not a ${typeof row}${advice}`);
}

function cellValue({ key, value }: TableColumn, row: object): unknown {
  return value ? value(row) : Reflect.get(row, key);
}

/** How rows become text. `cells` reads a row at once, as the handler may change it later. */
interface Setter<Item> {
  cells(row: object): Item[];
  set(rows: Item[][]): string;
}

function forPipe(columns: readonly TableColumn[]): Setter<string> {
  return {
    cells: (row) => columns.map((column) => cellOf(cellValue(column, row))),
    set: (rows) => rows.map((cells) => `${cells.join('\t')}\n`).join(''),
  };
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

function painterOf(style: unknown): Cell['paint'] {
  if (!style) return undefined;
  const styleText = process.getBuiltinModule('node:util').styleText as (
    ...args: unknown[]
  ) => string;
  return (line) => line && styleText(style, line, { validateStream: false });
}

function forTerminal(
  run: Run,
  terminal: NodeJS.WriteStream,
  columns: readonly TableColumn[],
): Setter<Cell> {
  const hasColour = usesColour(run.env, terminal);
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
        paint:
          hasColour && typeof column.style === 'function'
            ? painterOf(column.style(row))
            : undefined,
      })),
    set: (rows) => layout.set(rows),
  };
}

/** `fields` is what `--fields` names, if it is given. */
export function tableView(
  run: Run,
  all: readonly TableColumn[],
  fields: readonly string[] | undefined,
  statusOf: ((row: unknown) => number) | undefined,
): View {
  const { stdout } = run;
  const columns =
    fields?.flatMap((key) => all.find((column) => column.key === key) ?? []) ??
    all.filter(({ hidden }) => hidden !== true);
  const { cells, set }: Setter<unknown> = isTerminal(stdout)
    ? forTerminal(run, stdout, columns)
    : forPipe(columns);
  const cellsOf = (row: unknown) => cells(asRow(row));
  let isEmpty = true;
  const write = (rows: unknown[][]) => {
    isEmpty &&= rows.length === 0;
    if (rows.length > 0) stdout.write(set(rows));
  };
  const noteIfEmpty = () => {
    if (isEmpty && isTerminal(stdout)) run.stderr.write('No results.\n');
  };
  const rowsOf = (data: unknown): unknown[] =>
    Array.isArray(data) ? data : data == null ? [] : [data];

  /** Programs get a row's own value for a key, and not the one that was made for people. */
  function picked(row: unknown): object {
    const own = asRow(row);
    const entries = columns.map((column) => [
      column.key,
      (column.key in own ? Reflect.get(own, column.key) : cellValue(column, own)) ?? null,
    ]);
    return Object.fromEntries(entries);
  }

  return {
    settle: (data) =>
      data == null ? [] : Symbol.iterator in asRow(data) ? [...(data as unknown[])] : data,
    print(data) {
      write(rowsOf(data).map(cellsOf));
      noteIfEmpty();
    },
    pick: (data) => (!fields ? data : Array.isArray(data) ? data.map(picked) : picked(data)),
    status: (data) =>
      rowsOf(data).reduce<number>((most, row) => Math.max(most, statusOf?.(row) ?? 0), 0),
    printer() {
      const held: unknown[][] = [];
      let isSizing = isTerminal(stdout);
      let timer: NodeJS.Timeout | undefined;
      let release: (() => void) | undefined;
      const flush = () => {
        clearTimeout(timer);
        release?.();
        release = undefined;
        isSizing = false;
        write(held.splice(0));
      };
      return {
        add(row) {
          if (held.push(cellsOf(row)) >= MAX_HELD || !isSizing) return flush();
          release ??= keepInOrder(run, flush);
          timer ??= setTimeout(flush, SIZING_WAIT);
        },
        end(isComplete) {
          flush();
          if (isComplete) noteIfEmpty();
        },
      };
    },
  };
}
