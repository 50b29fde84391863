// Data as JSON: whole, as a line for each item, or as one array.

import { redact } from '@cmdstack/options/internal';
import type { Run } from '../model/run.js';
import { batchWrites } from './held-output.js';
import type { ItemPrinter } from './view.js';

/** An error from another realm, as under jest, is no instance of our `Error`. */
function isError(value: object): value is Error {
  if (!('message' in value)) return false;
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

/**
 * Converts what `JSON.stringify` mishandles. It throws for a BigInt, and drops the contents of a Map,
 * a Set or an iterator, and the message of an Error.
 */
function replacerFor(secrets: readonly unknown[]) {
  // With one copy of each error, a circle is still seen as one.
  let copies: Map<Error, object> | undefined;
  const withMessage = (error: Error) => {
    copies ??= new Map();
    const copy = copies.get(error) ?? {
      message: redact(String(error.message), secrets),
      ...(error as object),
    };
    copies.set(error, copy);
    return copy;
  };
  return (_key: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null)
      return typeof value === 'bigint' ? String(value) : value;
    if (value instanceof Map) return Object.fromEntries(value);
    if (value instanceof Set || isIterator(value)) return [...value];
    return isError(value) ? withMessage(value) : value;
  };
}

/** Whether it is a synchronous generator, or the like, whose items can be read only once. */
export function isIterator(value: unknown): value is IterableIterator<unknown> {
  return typeof value === 'object' && value !== null && 'next' in value && Symbol.iterator in value;
}

const isPlainRecord = (data: unknown): data is object =>
  data != null &&
  Object.getPrototypeOf(data) === Object.prototype &&
  !('toJSON' in (data as object) || Symbol.iterator in (data as object));

const isScalar = (value: unknown) =>
  value === null || ['string', 'number', 'boolean', 'undefined'].includes(typeof value);

/** The `secrets` are taken out of the messages of errors, as they are in a report. */
export function toJson(data: unknown, secrets: readonly unknown[], indent = 0): string {
  if (!isPlainRecord(data)) return JSON.stringify(data, replacerFor(secrets), indent) ?? 'null';
  // A row of scalars needs no replacer, which is slow. The copy has each getter read once.
  const row = { ...data };
  const replacer = Object.values(row).every(isScalar) ? undefined : replacerFor(secrets);
  return JSON.stringify(row, replacer, indent);
}

export function jsonLines(run: Run, write: (text: string) => void): ItemPrinter {
  const { add, flush } = batchWrites(run, write);
  return { add: (item) => add(`${toJson(item, run.secrets)}\n`), end: flush };
}

/** Writes the same text as for a whole list. An array that is cut short stays open, so that no reader takes it for whole. */
export function jsonArray(run: Run, write: (text: string) => void): ItemPrinter {
  const { add, flush } = batchWrites(run, write);
  let isEmpty = true;
  return {
    add(item) {
      const indented = toJson([item], run.secrets, 2).slice('['.length, -'\n]'.length);
      add((isEmpty ? '[' : ',') + indented);
      isEmpty = false;
    },
    end(isComplete) {
      if (isEmpty) add(isComplete ? '[]\n' : '[\n');
      else add(isComplete ? '\n]\n' : '\n');
      flush();
    },
  };
}
