// Output that is held back belongs to the stream that it is for. So it goes before whatever else is
// written there, by any run or child.

import { processWide } from '@cmdstack/options/internal';
import { replaceMethod } from '../process/replace-method.js';

const holders = processWide('heldOutput', new WeakMap<object, Set<() => void>>());

/** Writes what is being held back for a stream. Only a write that bypasses the stream needs to ask. */
export function writeHeld(stream: NodeJS.WritableStream): void {
  for (const flush of [...(holders.get(stream) ?? [])]) flush();
}

/** Has `flush` called before each write to the stream, until the result is called. */
export function holdFor(stream: NodeJS.WritableStream, flush: () => void): () => void {
  const all = holders.get(stream) ?? new Set();
  holders.set(stream, all.add(flush));
  const restore = replaceMethod(stream, 'write', (write, args) => {
    flush();
    return write(...args);
  });
  return () => {
    all.delete(flush);
    restore();
  };
}
