// The types of a `table`, which follow from what the handler returns.

import type { Mistake } from '@cmdstack/options/internal';

type Rows<Data> = Data extends AsyncIterable<infer Row> | Iterable<infer Row>
  ? Row
  : NonNullable<Data>;

export type RowOf<Result> = unknown extends Result ? Result : Rows<Awaited<Result>>;

/** The compiler checks the keys once before it has looked at `run`, when the rows are still unknown. */
type KeysOf<Row> = unknown extends Row ? string : Row extends object ? keyof Row & string : string;

type Colour = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white';

/** The names that Node's `util.styleText` knows. */
export type StyleName =
  | `${Colour | `bg${Capitalize<Colour>}`}${'' | 'Bright'}`
  | 'gray'
  | 'grey'
  | 'bgGray'
  | 'bgGrey'
  | 'reset'
  | 'bold'
  | 'dim'
  | 'italic'
  | 'underline'
  | 'doubleunderline'
  | 'overlined'
  | 'framed'
  | 'blink'
  | 'inverse'
  | 'hidden'
  | 'strikethrough';

/** How a column is shown. A pipe is affected only by `hidden`, and under `--color=always` by `style`. */
type ColumnLook<Row> = {
  /** The table shows it only if `--fields` names it. */
  readonly hidden?: boolean;
  /** On a terminal, it is cut with `…` before anything is wrapped. */
  readonly truncate?: boolean;
  /** The heading. Default: the words of the key, in capitals. */
  readonly label?: string;
  /** Default: `'left'`. */
  readonly align?: 'left' | 'right';
  /** Gives the style of a row's cell, such as `'green'` or `['red', 'bold']`, or nothing. */
  style?(row: Row): StyleName | readonly StyleName[] | false | null | undefined;
};

/** A key of the rows, or an object with a key and perhaps the function that gives its cells. */
export type Column<Row> =
  | KeysOf<Row>
  | (ColumnLook<Row> & { readonly key: string; value(row: Row): unknown })
  | (ColumnLook<Row> & { readonly key: KeysOf<Row>; readonly value?: undefined });

/**
 * Intersected with a table, this fails it unless the handler gives objects. With `unknown` as the first
 * branch, the compiler would infer the rows from the table.
 */
export type RowCheck<Row> = unknown extends Row
  ? object
  : [Extract<Row, number | string | boolean>] extends [never]
    ? unknown
    : Mistake<'with a table, run returns rows, which are objects; for a status, write exitStatus'>;

/** Gives the columns for the first row. */
export type TableFunction<Result> = (
  row: RowOf<Result>,
) => readonly (string | Column<RowOf<Result>>)[];

/**
 * `Columns` is inferred from the `length` of the list or the function, and is `never` if a command has no
 * table. `OrFunction` is `never` where a program names the type of the settings, as it may read the list.
 */
export type TableSetting<Result, Columns, OrFunction> = (
  | readonly Column<RowOf<Result>>[]
  | OrFunction
) & { readonly length: Columns } & RowCheck<RowOf<Result>>;
