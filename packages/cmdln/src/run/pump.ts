// Reads the items that a handler yields, at the pace of the reader of its output.

import type { Writable } from 'node:stream';
import type { Run } from '../model/run.js';
import type { ItemPrinter, View } from '../output/view.js';
import { replaceMethod } from '../process/replace-method.js';
import { isBehind } from '../process/streams.js';
import { PERIODS, waitFor } from './wait.js';

/** A stream that never waits must still let in a signal, or the news of a closed pipe, this often. */
const SIGNAL_POLL_MS = 10;

type Items = AsyncIterable<unknown> | Iterable<unknown>;
type Judge = Pick<View, 'status' | 'mayStop'>;

/** Leaving the loop runs a generator's `finally`. */
async function printAll(run: Run, items: Items, printer: ItemPrinter, view: Judge) {
  const stdout = run.stdout as Writable;
  const isOwn = stdout === process.stdout;
  let status = 0;
  let isComplete = false;
  let lastHeard = Date.now();
  try {
    for await (const item of items) {
      if (run.aborted) break;
      status = Math.max(status, view.status?.(item) ?? 0);
      const added = printer.add(item);
      if ((added instanceof Promise ? await added : added) === false && view.mayStop) break;
      // `process.exit()` loses what the process's stdout has queued, so that queue is kept empty.
      if (stdout.writableNeedDrain || (isOwn && isBehind(stdout))) await run.written(stdout);
      if (Date.now() - lastHeard > SIGNAL_POLL_MS) {
        await new Promise(setImmediate);
        lastHeard = Date.now();
      }
      if (run.aborted) break;
    }
    isComplete = !run.aborted;
  } finally {
    printer.end?.(isComplete);
  }
  return status;
}

/** Prints the items, and gives the highest of their statuses. */
export function pump(run: Run, items: Items, start: () => ItemPrinter, view: Judge) {
  return waitFor(run, () => printAll(run, items, start(), view), {
    periods: () => PERIODS.own,
    isHandler: true,
  }) as Promise<number>;
}

/**
 * Calls `read`, and gives its result with what `data` has returned, if that is a generator. A loop over
 * a generator drops that value, and the loop may be in the program's `format`.
 */
export async function withResult<Read>(
  data: unknown,
  read: () => Promise<Read>,
): Promise<[Read, unknown]> {
  const kind = Object(data)[Symbol.toStringTag];
  // Another iterator may end with any value, such as its count.
  if (kind !== 'Generator' && kind !== 'AsyncGenerator') return [await read(), undefined];
  let last: unknown;
  const restore = replaceMethod(data as object, 'next', (next, args) => {
    last = next(...args);
    return last;
  });
  const result = await read().finally(restore);
  const step = (await last) as IteratorResult<unknown> | undefined;
  return [result, step?.done ? step.value : undefined];
}
