// A run has one outcome. It is decided once, after the output has been settled.

import type { Writable } from 'node:stream';
import { CmdlnError } from '../model/errors.js';
import { abortError, type Run } from '../model/run.js';
import type { Cleanup, Outcome } from '../process/cleanup.js';
import { isBehind } from '../process/streams.js';
import { PERIODS, waitFor } from './wait.js';

export function outputFailure({ message, code }: NodeJS.ErrnoException): CmdlnError {
  return new CmdlnError({ message: `cannot write the output: ${message}`, code });
}

/** A closed pipe, as after `| head`, is not an error. A host that watches the output reports any other itself. */
export function abortForOutput(run: Run, error: NodeJS.ErrnoException): void {
  const failure =
    error.code === 'EPIPE' || run.host.watchesOutput ? undefined : outputFailure(error);
  const status = failure ? 1 : 0;
  run.abort({ reason: abortError('the output was closed', status, error), status, failure });
}

/** A status of 0 says that the output has arrived. A transform is not waited for, as its reader may start only later. */
export async function awaitOutput(run: Run): Promise<void> {
  const { stdout } = run;
  if (!isBehind(stdout) || '_transform' in stdout) return;
  await Promise.allSettled([
    waitFor(run, () => run.written(stdout), { periods: () => PERIODS.none }),
  ]);
}

function decide(run: Run, outcome: Outcome): void {
  const { aborted } = run;
  // Work that was cut short has failed, even if a closed pipe leaves the status 0.
  if (aborted || run.exitCode() !== 0) outcome.failed = true;
  outcome.error ??= aborted?.failure ?? aborted?.reason;
  run.isWriting = false;
}

/** The cleanup that goes above a command's finishers, so that they are all told the same. */
export function verdictFor(run: Run): Cleanup {
  return {
    async undo(outcome) {
      await awaitOutput(run);
      // A write that has failed says so a moment later, and a file says so only once it is closed.
      await new Promise(setImmediate);
      const { errored } = run.stdout as Writable;
      if (errored) abortForOutput(run, errored);
      decide(run, outcome);
    },
    undoNow(outcome) {
      if (run.aborted) decide(run, outcome);
    },
  };
}
