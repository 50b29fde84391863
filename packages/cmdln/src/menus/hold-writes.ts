// A menu redraws itself by counting rows, and would erase whatever was printed below it.

import type { Run } from '../model/run.js';
import { interceptWrites } from '../terminal/intercept-writes.js';

/** Holds back what the run writes to its terminal, until the result is called or the process exits. */
export function holdWrites(run: Run): () => void {
  const held: (() => unknown)[] = [];
  const restorers = interceptWrites([run.stdout, run.stderr], (write) => {
    held.push(write);
    return true;
  });
  function release(): void {
    remove();
    for (const restore of restorers) restore();
    for (const write of held.splice(0)) write();
  }
  const remove = run.cleanup.push({ undo: release, undoNow: release });
  return release;
}
