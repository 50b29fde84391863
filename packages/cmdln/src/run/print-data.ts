// Runs a command whose handler returns data, and prints that: for people, or as JSON.

import type { Writable } from 'node:stream';
import { isThenable } from '../model/context.js';
import type { Scope } from '../model/records.js';
import type { Run } from '../model/run.js';
import { isJson } from '../model/scope.js';
import { type ItemPrinter, jsonArray, jsonLines, toJson, type View } from '../output/view.js';
import { inRedirection, ownRedirection } from '../process/destination.js';
import { holdRedirections, redirectOutput } from '../process/redirect.js';
import { isBehind } from '../process/streams.js';
import { PERIODS, waitFor } from './wait.js';

/** A stream that never waits must still let in a signal, or the news of a closed pipe, this often. */
const SIGNAL_POLL_MS = 10;

/** Prints what a handler returns. */
export interface Printer {
  /** Runs the hooks and the handler. Under `--json`, it keeps stdout for the data meanwhile. */
  around(work: () => Promise<void>): Promise<void>;
  /** Gives the command's status. */
  print(returned: unknown): Promise<unknown>;
}

/** The view that a `format` gives. */
export function formatView(run: Run, format: (data: unknown) => unknown): Pick<View, 'print'> {
  const write = (formatted: unknown) => {
    const text = String(formatted ?? '');
    if (text !== '') run.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
  };
  return {
    print(data) {
      const text = format(data);
      return isThenable(text) ? Promise.resolve(text).then(write) : write(text);
    },
  };
}

/** Where the data goes. */
interface DataTarget {
  whole(data: unknown): void | Promise<void>;
  items?: (() => ItemPrinter) | undefined;
}

function isStream(data: unknown): data is AsyncIterable<unknown> {
  return typeof data === 'object' && data !== null && Symbol.asyncIterator in data;
}

/** Gives the highest status of the items. Leaving the loop runs a generator's `finally`. */
async function pump(
  run: Run,
  stream: AsyncIterable<unknown>,
  printer: ItemPrinter,
  view: Pick<View, 'status' | 'mayStop'>,
): Promise<number> {
  const stdout = run.stdout as Writable;
  const isOwn = stdout === process.stdout;
  let status = 0;
  let isComplete = false;
  let lastHeard = Date.now();
  try {
    for await (const item of stream) {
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

/** Gives the command's status. */
async function deliver(
  run: Run,
  returned: unknown,
  view: View,
  target: DataTarget,
): Promise<unknown> {
  const { items } = target;
  if (isStream(returned) && items) {
    return waitFor(run, () => pump(run, returned, items(), view), {
      periods: () => PERIODS.own,
      isHandler: true,
    });
  }
  const data = view.settle ? view.settle(returned) : returned;
  await target.whole(data);
  return view.status?.(data);
}

/** Prints each item of a generator as `console.log` would, and gives what the generator returns. */
export async function logItems(run: Run, generator: AsyncGenerator): Promise<unknown> {
  const { stdout } = run.settings;
  const logger = stdout
    ? new (process.getBuiltinModule('node:console').Console)({ stdout, ignoreErrors: false })
    : console;
  let returned: unknown;
  async function* items() {
    returned = yield* generator;
  }
  const print = () => pump(run, items(), { add: (item) => logger.log(item) }, {});
  await waitFor(run, print, { periods: () => PERIODS.own, isHandler: true });
  return returned;
}

function jsonPrinter(run: Run, view: View): Printer {
  const { dataReceiver, isMain } = run.host;
  const outside = ownRedirection();
  const write = (text: string) => inRedirection(outside, () => run.stdout.write(text));
  const pick = view.pick ?? ((data) => data);
  let isPrinted = false;
  const printWhole = (json: string) => {
    isPrinted = true;
    if (dataReceiver) dataReceiver.whole(json);
    else write(`${json}\n`);
  };
  const target: DataTarget = {
    whole: (data) => printWhole(toJson(pick(data), dataReceiver ? 0 : 2)),
    items() {
      isPrinted = true;
      const take = dataReceiver?.items();
      const printer: ItemPrinter = take
        ? { add: (item) => take(toJson(item)) }
        : (view.jsonArray ? jsonArray : jsonLines)(run, write);
      return { ...printer, add: (item) => printer.add(pick(item)) };
    },
  };
  return {
    print: (returned) => deliver(run, returned, view, target),
    async around(work) {
      // What the handler leaves running must not print after the data, either.
      if (isMain) holdRedirections();
      const toStderr = { stdout: run.stderr, stderr: run.stderr };
      await (dataReceiver ? work() : redirectOutput(toStderr, work));
      // A hook may skip the handler.
      if (!isPrinted && !run.aborted) printWhole('null');
    },
  };
}

export function printerFor(scope: Scope, view: View): Printer {
  const { run } = scope;
  if (isJson(scope) || run.host.dataReceiver) return jsonPrinter(run, view);
  const target = { whole: view.print, items: view.printer };
  return { around: (work) => work(), print: (returned) => deliver(run, returned, view, target) };
}
