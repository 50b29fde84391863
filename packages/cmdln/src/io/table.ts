// Rows as a table: aligned under a header on a terminal, and separated by tabs anywhere else.

import { displayWidth, visible } from '@cmdstack/options/internal';
import type { Run } from '../model/run.js';
import { isTerminal } from '../process/streams.js';
import { keepInOrder, toJson, type View } from './view.js';

export interface TableColumn {
  readonly key: string;
  value?(row: object): unknown;
}

const GAP = 2;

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

/** Sets rows under a header. A column widens for a later cell that needs it, as nothing is ever cut. */
function aligner(columns: readonly TableColumn[]): (rows: string[][]) => string {
  let header: string[][] = [columns.map(({ key }) => cellOf(key).toUpperCase())];
  const widths = columns.map(() => 0);
  const padded = (cell: string, at: number) =>
    cell + ' '.repeat((widths[at] ?? 0) - displayWidth(cell) + GAP);
  return (rows) => {
    const lines = [...header, ...rows];
    header = [];
    for (const cells of lines) {
      for (const [at, cell] of cells.entries())
        widths[at] = Math.max(widths[at] ?? 0, displayWidth(cell));
    }
    return lines.map((cells) => `${cells.map(padded).join('').trimEnd()}\n`).join('');
  };
}

function tabbed(rows: string[][]): string {
  return rows.map((cells) => `${cells.join('\t')}\n`).join('');
}

/** `fields` is what `--fields` names, if it is given. */
export function tableView(
  run: Run,
  all: readonly TableColumn[],
  fields: readonly string[] | undefined,
  statusOf: ((row: unknown) => number) | undefined,
): View {
  const { stdout } = run;
  const columns = fields?.flatMap((key) => all.find((column) => column.key === key) ?? []) ?? all;
  const set = isTerminal(stdout) ? aligner(columns) : tabbed;
  const cellsOf = (row: unknown) => columns.map((column) => cellOf(cellValue(column, asRow(row))));
  const write = (rows: string[][]) => rows.length > 0 && stdout.write(set(rows));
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
    print: (data) => void write(rowsOf(data).map(cellsOf)),
    pick: (data) => (!fields ? data : Array.isArray(data) ? data.map(picked) : picked(data)),
    status: (data) =>
      rowsOf(data).reduce<number>((most, row) => Math.max(most, statusOf?.(row) ?? 0), 0),
    printer() {
      const held: string[][] = [];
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
        end: flush,
      };
    },
  };
}
