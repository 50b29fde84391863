// Output that is held back, to size a table or to save writes. It belongs to the stream that it is
// for, so it goes before whatever else is written there, by any run or child.

import { processWide } from '@cmdstack/options/internal';
import type { Run } from '../model/run.js';
import { inRedirection, ownRedirection } from '../process/destination.js';
import { replaceMethod } from '../process/replace-method.js';
import { stopListening } from '../process/signals.js';
import { setBlocking } from '../process/streams.js';

/** Takes the items of a stream, one by one. It may hold some back until `end`. */
export interface ItemPrinter {
  /** Gives `false` if it wants no more. */
  add(item: unknown): unknown;
  /** Called however the stream ends. `isComplete` is false after an error or an abort. */
  end?(isComplete: boolean): void;
}

const holders = processWide('heldOutput', new WeakMap<object, Set<() => void>>());

/** Writes what is being held back for a stream. Only a write that bypasses the stream needs to ask. */
export function writeHeld(stream: NodeJS.WritableStream): void {
  for (const flush of [...(holders.get(stream) ?? [])]) flush();
}

function holdFor(stream: NodeJS.WritableStream, flush: () => void): () => void {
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

/**
 * Has `write` called before anything else is written to the run's outputs, and before the process exits.
 * A printer calls this when it starts to hold rows back, and calls the result before it writes them.
 */
export function keepInOrder(run: Run, write: () => void): () => void {
  // The code that comes next may have its output sent elsewhere, and the rows must not follow it.
  const own = ownRedirection();
  const flush = () => (ownRedirection() === own ? write() : inRedirection(own, write));
  const releases = [...new Set([run.stdout, run.stderr])].map((stream) => holdFor(stream, flush));
  const remove = run.cleanup.push({
    undo: flush,
    undoNow() {
      // The write waits for the reader, so a signal must be able to end the process again.
      stopListening();
      setBlocking(run.stdout, true);
      flush();
    },
  });
  return () => {
    remove();
    for (const release of releases) release();
  };
}

const BATCH = 2 ** 14;

/** In milliseconds. */
const MAX_HOLD_MS = 10;

/** Texts that come in quick succession share a write. */
export function batchWrites(run: Run, write: (text: string) => void) {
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
