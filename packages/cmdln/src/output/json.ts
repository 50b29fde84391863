import type { ItemPrinter } from './view.js';

/** JSON has no form for these, and would refuse the first and empty the others. */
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
const LONGEST_HOLD = 10;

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
      if (held.length >= BATCH || Date.now() - lastWrite > LONGEST_HOLD) return flush();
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
