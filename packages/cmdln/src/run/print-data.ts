// Runs a command whose handler returns data, and prints that: for people, or as JSON.

import { isThenable } from '../model/context.js';
import type { Scope } from '../model/records.js';
import type { Run } from '../model/run.js';
import { isJson } from '../model/scope.js';
import { isIterator, jsonArray, jsonLines, toJson } from '../output/json.js';
import type { ItemPrinter, View } from '../output/view.js';
import { inRedirection, ownRedirection } from '../process/destination.js';
import { holdRedirections, redirectOutput } from '../process/redirect.js';
import { pump, withResult } from './pump.js';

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
  items?: View['printer'];
}

function isStream(data: unknown): data is AsyncIterable<unknown> {
  return typeof data === 'object' && data !== null && Symbol.asyncIterator in data;
}

/** Starts the printer at the first row, so that a list which fails before that prints nothing. */
function startingLate(start: () => ItemPrinter): ItemPrinter {
  let printer: ItemPrinter | undefined;
  return {
    add(item) {
      printer ??= start();
      return printer.add(item);
    },
    end(isComplete) {
      if (isComplete) printer ??= start();
      printer?.end?.(isComplete);
    },
  };
}

/** Gives the status of the data. */
async function printData(run: Run, returned: unknown, view: View, { whole, items }: DataTarget) {
  if (items && isStream(returned)) return pump(run, returned, () => items(false), view);
  if (items && view.hasRows && isIterator(returned))
    return pump(run, returned, () => startingLate(() => items(true)), view);
  const data = view.settle ? view.settle(returned) : returned;
  await whole(data);
  return view.status?.(data);
}

/** Gives the command's status: that of the data, or what a generator returns if that is higher. */
async function deliver(
  run: Run,
  returned: unknown,
  view: View,
  target: DataTarget,
): Promise<unknown> {
  const [status, result] = await withResult(returned, () => printData(run, returned, view, target));
  if (typeof result !== 'number') return status;
  return status ? Math.max(status, result) : result;
}

/** Prints each item of a generator as `console.log` would, and gives what the generator returns. */
export async function logItems(run: Run, generator: AsyncGenerator): Promise<unknown> {
  const { stdout } = run.settings;
  const logger = stdout
    ? new (process.getBuiltinModule('node:console').Console)({ stdout, ignoreErrors: false })
    : console;
  const printer = { add: (item: unknown) => logger.log(item) };
  const [, result] = await withResult(generator, () => pump(run, generator, () => printer, {}));
  return result;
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
    whole: (data) => printWhole(toJson(pick(data), run.secrets, dataReceiver ? 0 : 2)),
    items(isList) {
      isPrinted = true;
      const take = dataReceiver?.items();
      const printer: ItemPrinter = take
        ? { add: (item) => take(toJson(item, run.secrets)) }
        : (isList || view.jsonArray ? jsonArray : jsonLines)(run, write);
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
