// An abort ends a read of stdin with an error, so that a part of the input is never taken for the whole.

import type { Readable } from 'node:stream';
import type { Run } from '../model/run.js';
import { replaceMethod } from '../process/replace-method.js';
import { deliverSignals } from '../process/signals.js';

const watched = new WeakSet<Run>();

/** Ctrl-C ends the program that writes to us too, and Node would report the end of the input before the signal. */
function endAfterSignals(stdin: Readable): () => void {
  return replaceMethod(stdin, 'push', (push, args) => {
    if (args[0] !== null) return push(...args);
    deliverSignals().then(() => push(null));
    return false;
  });
}

/**
 * Gives the run's stdin. That stream may outlive the run, so it is not destroyed. The error goes only to
 * the listeners that are added from now on, as `for await` and `pipeline()` add theirs.
 */
export function abortableStdin(run: Run): Readable {
  const stdin = run.stdin as Readable;
  // A program may hand us any object that can be read.
  if (watched.has(run) || typeof stdin.rawListeners !== 'function') return stdin;
  watched.add(run);
  const told = new Set(stdin.rawListeners('error'));
  function tellReaders(): void {
    if (!run.aborted || stdin.readableEnded) return;
    for (const listener of stdin.rawListeners('error')) {
      if (told.has(listener)) continue;
      told.add(listener);
      // What it throws is then an uncaught error, which is no news in a run that it has aborted.
      process.nextTick(() => listener.call(stdin, run.aborted?.reason));
    }
  }
  const tellLateReader = () => run.aborted && process.nextTick(tellReaders);
  run.onAbort.add(tellReaders);
  stdin.on('newListener', tellLateReader);
  run.releases.push(() => stdin.off('newListener', tellLateReader));
  if (run.host.isMain) run.releases.push(endAfterSignals(stdin));
  return stdin;
}
