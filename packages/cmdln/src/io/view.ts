// How a command's data is printed: by its `format`, or as JSON.

/** Takes the items of a stream, one by one. */
export interface ItemPrinter {
  /** Gives `false` if it wants no more. */
  add(item: unknown): unknown;
  /** Called however the stream ends. */
  end?(): void;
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

export function toJson(data: unknown, indent = 0): string {
  return JSON.stringify(data, asJsonValue, indent) ?? 'null';
}

const BATCH = 2 ** 14;

/** In milliseconds. */
const MAX_HOLD_MS = 10;

/** Writes a line of JSON for each item. Those that come in quick succession share a write. */
export function jsonLines(write: (text: string) => void): ItemPrinter {
  let held = '';
  let lastWrite = 0;
  let isDue = false;
  const flush = () => {
    if (held !== '') write(held);
    held = '';
    lastWrite = Date.now();
  };
  return {
    add(item) {
      held += `${toJson(item)}\n`;
      if (held.length >= BATCH || Date.now() - lastWrite > MAX_HOLD_MS) return flush();
      if (isDue) return;
      isDue = true;
      setImmediate(() => {
        isDue = false;
        flush();
      });
    },
    end: flush,
  };
}
