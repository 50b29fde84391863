// Holds a run's output back, to size a table or to save writes.

import type { Run } from '../model/run.js';
import { inRedirection, ownRedirection } from '../process/destination.js';
import { stopListening } from '../process/signals.js';
import { setBlocking } from '../process/streams.js';
import { holdFor } from './holders.js';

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
