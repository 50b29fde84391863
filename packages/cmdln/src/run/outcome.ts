// A run has one outcome. It is decided once, after the output has been settled.

import type { Writable } from 'node:stream';
import { CmdlnError } from '../model/errors.js';
import type { Scope } from '../model/records.js';
import { abortError, type Run } from '../model/run.js';
import { inherited, innermost } from '../model/scope.js';
import type { Cleanup, Outcome } from '../process/cleanup.js';
import { isOwnCode } from '../process/own-code.js';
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

/** The status of a run that is cut short by an error with no status of its own. */
export function errorStatus(scope: Scope): number {
  return inherited(innermost(scope), 'errorExitStatus') ?? 1;
}

/** Aborts the run if its last write has failed, of which the stream's event would tell too late. */
function checkOutput(run: Run): void {
  const { errored } = run.stdout as Writable;
  if (errored) abortForOutput(run, errored);
}

/** The cleanup that goes above a command's finishers, so that they are all told the same. */
export function verdictFor(scope: Scope, isReadOnly: boolean): Cleanup {
  const { run } = scope;
  return {
    async undo(outcome) {
      // A command that only reads has no need to hold its resources for a slow reader.
      if (!isReadOnly) await awaitOutput(run);
      // A write that has failed says so a moment later, and a file says so only once it is closed.
      await new Promise(setImmediate);
      checkOutput(run);
      decide(run, outcome);
    },
    undoNow(outcome) {
      checkOutput(run);
      const { aborted, isWriting } = run;
      if (outcome.failed && !aborted) return;
      if (!aborted && isOwnCode(run)) return;
      const error = abortError('process.exit() was called before the command had finished', 1);
      outcome.failed = true;
      outcome.error ??= aborted?.failure ?? aborted?.reason ?? error;
      if (!isWriting || process.exitCode) return;
      // Status 0 would claim work that is being undone.
      if (!aborted) run.printError(`error: ${error.message}`);
      process.exitCode = aborted && !aborted.failure ? aborted.status : errorStatus(scope);
    },
  };
}
