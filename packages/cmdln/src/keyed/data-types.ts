// From what a handler returns to what `format`, `table` and `exitStatus` get.

import type { Mistake } from '@cmdstack/options/internal';

/** A Standard Schema, of which only the types that it describes matter here. */
export interface OutputSchema {
  readonly '~standard': {
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

type Described<Schema extends OutputSchema> = NonNullable<Schema['~standard']['types']>[
  | 'input'
  | 'output'];

type Streamed<Data> = AsyncIterable<Data extends readonly (infer Item)[] ? Item : Data>;

/** What a handler may return, if this is its `output`. */
export type Returned<Schema extends OutputSchema> =
  unknown extends Described<Schema>
    ? unknown
    : Described<Schema> | PromiseLike<Described<Schema>> | Streamed<Described<Schema>>;

/** The data, or each item of a stream. */
export type ItemOf<Result> =
  Awaited<Result> extends AsyncIterable<infer Item> ? Item : Awaited<Result>;

type Rows<Data> = Data extends AsyncIterable<infer Row> | Iterable<infer Row>
  ? Row
  : NonNullable<Data>;

export type RowOf<Result> = unknown extends Result ? Result : Rows<Awaited<Result>>;

/** The compiler checks the keys once before it has looked at `run`, when the rows are still unknown. */
type KeysOf<Row> = unknown extends Row ? string : Row extends object ? keyof Row & string : string;

/** A key of the rows, or a key and the function that gives its cells. */
export type Column<Row> =
  | KeysOf<Row>
  | { readonly key: string; value(row: Row): unknown }
  | { readonly key: KeysOf<Row>; readonly value?: undefined };

/**
 * Intersected with a table, this fails it unless the handler gives objects. With `unknown` as the first
 * branch, the compiler would infer the rows from the table.
 */
export type RowCheck<Row> = unknown extends Row
  ? object
  : [Extract<Row, number | string | boolean>] extends [never]
    ? unknown
    : Mistake<'with a table, run returns rows, which are objects; for a status, write exitStatus'>;
