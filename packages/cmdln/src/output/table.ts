// Rows as a table: aligned under a header on a terminal, and separated by tabs anywhere else.

import { usesColour } from '@cmdstack/options/internal';
import type { Run } from '../model/run.js';
import { isTerminal } from '../process/streams.js';
import { batchWrites, keepInOrder } from './held-output.js';
import { cellValue, forPipe, forTerminal, type Setter, type TableColumn } from './table-cells.js';
import type { ItemPrinter, View } from './view.js';

export interface TableSettings {
  /** Gives all the columns. It is called once, with the first row. */
  columnsFor(row: object): readonly TableColumn[];
  /** What `--fields` names, if it is given. */
  readonly fields: readonly string[] | undefined;
  readonly statusOf: ((row: unknown) => number) | undefined;
  /** What `--color` says, unless that leaves it to the stream. */
  readonly colour: boolean | undefined;
}

/** How long the first rows of a stream wait for others that may be wider, in milliseconds. */
const SIZING_WAIT = 100;
const MAX_HELD = 1000;

function asRow(row: unknown): object {
  if (typeof row === 'object' && row !== null) return row;
  const advice = typeof row === 'number' ? '; for a status, use "exitStatus"' : '';
  const given = row == null ? row : `a ${typeof row}`;
  throw new TypeError(`a command with a "table" must give objects, not ${given}${advice}`);
}

function rowsOf(data: unknown): unknown[] {
  return Array.isArray(data) ? data : data == null ? [] : [data];
}

/** Programs get a row's own value for a key, and not the one that was made for people. */
function picked(columns: readonly TableColumn[], row: object): object {
  const entries = columns.map((column) => [
    column.key,
    (column.key in row ? Reflect.get(row, column.key) : cellValue(column, row)) ?? null,
  ]);
  return Object.fromEntries(entries);
}

/** One printing of a table. Its columns are settled at the first row. */
class Table {
  #columns: readonly TableColumn[] | undefined;
  #setter: Setter<unknown> | undefined;

  constructor(
    private readonly run: Run,
    private readonly settings: TableSettings,
  ) {}

  pick = (row: unknown): object => picked(this.#columnsFor(asRow(row)), asRow(row));

  cells = (row: unknown): unknown[] => {
    this.#setter ??= this.#setterFor(this.#columnsFor(asRow(row)));
    return this.#setter.cells(asRow(row));
  };

  text(rows: unknown[][]): string {
    return this.#setter?.set(rows) ?? '';
  }

  write(rows: unknown[][]): void {
    if (rows.length > 0) this.run.stdout.write(this.text(rows));
  }

  noteIfEmpty(): void {
    if (!this.#setter && isTerminal(this.run.stdout)) this.run.stderr.write('No results.\n');
  }

  #columnsFor(row: object): readonly TableColumn[] {
    if (this.#columns) return this.#columns;
    const { columnsFor, fields } = this.settings;
    const all = columnsFor(row);
    this.#columns =
      fields?.flatMap((key) => all.find((column) => column.key === key) ?? []) ??
      all.filter(({ hidden }) => hidden !== true);
    return this.#columns;
  }

  /** A pipe's rows are for programs, so only the option colours them, and not `FORCE_COLOR`. */
  #setterFor(columns: readonly TableColumn[]): Setter<unknown> {
    const { stdout, env } = this.run;
    const { colour } = this.settings;
    return isTerminal(stdout)
      ? forTerminal(stdout, columns, colour ?? usesColour(env, stdout))
      : forPipe(columns, colour === true);
  }
}

/** Holds the first rows back, so that the columns are sized for more than one. */
function sizingPrinter(run: Run, table: Table): ItemPrinter {
  const held: unknown[][] = [];
  let isSizing = true;
  let timer: NodeJS.Timeout | undefined;
  let release: (() => void) | undefined;
  const flush = () => {
    clearTimeout(timer);
    release?.();
    release = undefined;
    isSizing = false;
    table.write(held.splice(0));
  };
  return {
    add(row) {
      if (held.push(table.cells(row)) >= MAX_HELD || !isSizing) return flush();
      release ??= keepInOrder(run, flush);
      timer ??= setTimeout(flush, SIZING_WAIT);
    },
    end(isComplete) {
      flush();
      if (isComplete) table.noteIfEmpty();
    },
  };
}

/** The rows of a list come at once, so they share their writes. */
function pipePrinter(run: Run, table: Table, isList: boolean): ItemPrinter {
  if (!isList) return { add: (row) => table.write([table.cells(row)]) };
  const { add, flush } = batchWrites(run, (text) => run.stdout.write(text));
  return { add: (row) => add(table.text([table.cells(row)])), end: flush };
}

export function tableView(run: Run, settings: TableSettings): View {
  const { fields, statusOf } = settings;
  const table = new Table(run, settings);
  return {
    hasRows: true,
    settle: (data) =>
      data == null ? [] : Symbol.iterator in asRow(data) ? [...(data as unknown[])] : data,
    print(data) {
      table.write(rowsOf(data).map(table.cells));
      table.noteIfEmpty();
    },
    printer: (isList) =>
      isTerminal(run.stdout) ? sizingPrinter(run, table) : pipePrinter(run, table, isList),
    pick: (data) =>
      !fields ? data : Array.isArray(data) ? data.map(table.pick) : table.pick(data),
    status: (data) =>
      rowsOf(data).reduce<number>((most, row) => Math.max(most, statusOf?.(row) ?? 0), 0),
  };
}
