// A command has one outcome. It is decided here, once, before the first `finish` is told of it.

import type { Run } from '../model/run.js';
import type { Cleanup, Outcome } from '../process/cleanup.js';
import { awaitOutput } from './wait.js';

function decide(run: Run, outcome: Outcome): void {
  const { aborted } = run;
  // Work that was cut short has failed, even if a closed pipe leaves the status 0.
  if (aborted || run.exitCode() !== 0) outcome.failed = true;
  outcome.error ??= aborted?.failure ?? aborted?.reason;
  run.isWriting = false;
}

/** The cleanup that goes above a command's finishers. */
export function verdictFor(run: Run): Cleanup {
  return {
    async undo(outcome) {
      await awaitOutput(run);
      // A write that has failed says so a moment later.
      await new Promise(setImmediate);
      decide(run, outcome);
    },
    undoNow(outcome) {
      if (run.aborted) decide(run, outcome);
    },
  };
}
