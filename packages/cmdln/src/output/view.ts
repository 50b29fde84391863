import { isThenable, type MaybeAsync } from '../core/maybe-async.js';
import type { Run } from '../core/run.js';

/** Takes the items of a stream, one by one. */
export interface ItemPrinter {
  /** Gives `false` if it wants no more. */
  add(item: unknown): MaybeAsync<unknown>;
  /** Called however the stream ends. */
  end?(): void;
}

/** How a command's data is shown. */
export interface View {
  /** Prints data for people. */
  print(data: unknown): MaybeAsync<void>;
  /** The same for a stream. Without it, `print` gets the whole iterable. */
  printer?(): ItemPrinter;
  /** Makes of what a handler returned the data that the others get. */
  settle?(returned: unknown): unknown;
  /** The part of the data, or of an item, that is to be JSON. */
  pick?(data: unknown): unknown;
  /** The exit status for the data, or for an item. */
  status?(data: unknown): number;
  /** Whether a stream may be left unfinished once its reader has all that it can take. */
  readonly mayStop?: boolean;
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
