// A menu redraws itself by counting rows, and would erase whatever was printed below it.

import type { Run } from '../model/run.js';
import { destinationOf } from '../process/destination.js';
import { replaceMethod } from '../process/replace-method.js';
import { isTerminal } from '../process/streams.js';

/** Holds back what the run writes to its terminal, until the result is called or the process exits. */
export function holdWrites(run: Run): () => void {
  const held: (() => unknown)[] = [];
  const restorers = [...new Set([run.stdout, run.stderr])].map((stream) =>
    replaceMethod(stream, 'write', (write, args) =>
      isTerminal(destinationOf(stream)) ? held.push(() => write(...args)) > 0 : write(...args),
    ),
  );
  function release(): void {
    remove();
    for (const restore of restorers) restore();
    for (const write of held.splice(0)) write();
  }
  const remove = run.cleanup.push({ undo: release, undoNow: release });
  return release;
}
