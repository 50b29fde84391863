// How a command's data is printed: by its `format`, or as JSON.

import type { Run } from '../model/run.js';
import { replaceMethod } from '../process/replace-method.js';
import { stopListening } from '../process/signals.js';
import { setBlocking } from '../process/streams.js';

/** Takes the items of a stream, one by one. */
export interface ItemPrinter {
  /** Gives `false` if it wants no more. */
  add(item: unknown): unknown;
  /** Called however the stream ends. `isComplete` is false after an error or an abort. */
  end?(isComplete: boolean): void;
}

/** How a command's data is shown. */
export interface View {
  /** Prints data for people. */
  print(data: unknown): void | Promise<void>;
  /** The same for a stream. Without it, `print` gets the whole iterable. */
  printer?(): ItemPrinter;
  /** Converts the handler's result into the data that the other methods get. */
  settle?(returned: unknown): unknown;
  /** The part of the data, or of an item, that is to be JSON. */
  pick?(data: unknown): unknown;
  /** The exit status for the data, or for an item. */
  status?(data: unknown): number;
  /** Whether a stream may be left unfinished once its reader has all that it can take. */
  readonly mayStop?: boolean;
  readonly jsonArray?: boolean | undefined;
}

/**
 * Converts a BigInt, Map, Set or iterator. `JSON.stringify` throws for the first, and drops the
 * contents of the others.
 */
function asJsonValue(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? String(value) : value;
  if (value instanceof Map) return Object.fromEntries(value);
  const isIterator = 'next' in value && Symbol.iterator in value;
  return value instanceof Set || isIterator ? [...(value as Iterable<unknown>)] : value;
}

const isPlainRecord = (data: unknown): data is object =>
  data != null &&
  Object.getPrototypeOf(data) === Object.prototype &&
  !('toJSON' in (data as object) || Symbol.iterator in (data as object));

const isScalar = (value: unknown) =>
  value === null || ['string', 'number', 'boolean', 'undefined'].includes(typeof value);

export function toJson(data: unknown, indent = 0): string {
  if (!isPlainRecord(data)) return JSON.stringify(data, asJsonValue, indent) ?? 'null';
  // A row of scalars needs no replacer, which is slow. The copy has each getter read once.
  const row = { ...data };
  return JSON.stringify(row, Object.values(row).every(isScalar) ? undefined : asJsonValue, indent);
}

const BATCH = 2 ** 14;

/** In milliseconds. */
const MAX_HOLD_MS = 10;

/**
 * Has `flush` called before anything else is written to the run's outputs, and before the process exits.
 * A printer calls this when it starts to hold rows back, and calls the result before it writes them.
 */
export function keepInOrder(run: Run, flush: () => void): () => void {
  const first = (write: (...args: unknown[]) => unknown, args: unknown[]) => {
    flush();
    return write(...args);
  };
  const restorers = [...new Set([run.stdout, run.stderr])].map((stream) =>
    replaceMethod(stream, 'write', first),
  );
  const remove = run.cleanup.push({
    undo: flush,
    undoNow() {
      // The write waits for the reader, so a signal must be able to end the process again.
      stopListening();
      setBlocking(run.stdout, true);
      flush();
    },
  });
  run.writeHeld = flush;
  return () => {
    run.writeHeld = undefined;
    remove();
    for (const restore of restorers) restore();
  };
}

/** Texts that come in quick succession share a write. */
function batchWrites(run: Run, write: (text: string) => void) {
  let held = '';
  let lastWrite = 0;
  let release: (() => void) | undefined;
  let timer: NodeJS.Immediate | undefined;
  const flush = () => {
    const text = held;
    held = '';
    clearImmediate(timer);
    release?.();
    release = undefined;
    lastWrite = Date.now();
    if (text !== '') write(text);
  };
  const add = (text: string) => {
    held += text;
    if (held.length >= BATCH || Date.now() - lastWrite > MAX_HOLD_MS) return flush();
    if (release) return;
    release = keepInOrder(run, flush);
    timer = setImmediate(flush);
  };
  return { add, flush };
}

export function jsonLines(run: Run, write: (text: string) => void): ItemPrinter {
  const { add, flush } = batchWrites(run, write);
  return { add: (item) => add(`${toJson(item)}\n`), end: flush };
}

/** Writes the same text as for a whole list. An array that is cut short stays open, so that no reader takes it for whole. */
export function jsonArray(run: Run, write: (text: string) => void): ItemPrinter {
  const { add, flush } = batchWrites(run, write);
  let isEmpty = true;
  return {
    add(item) {
      const indented = toJson([item], 2).slice('['.length, -'\n]'.length);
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
