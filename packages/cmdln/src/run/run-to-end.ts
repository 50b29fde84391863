// A whole run, from its words to its exit status and the report of its error.

import { locate } from '../core/origin.js';
import type { Scope } from '../core/records.js';
import { abortError, isAbort, type Run } from '../core/run.js';
import { waitFor } from '../core/wait.js';
import { CmdlnError } from '../errors/error-classes.js';
import { ExitStatus, failingStatus } from '../errors/exit-status.js';
import { watchOutput } from '../process/output.js';

export interface Ending {
  readonly status: number;
  readonly error?: object | undefined;
}

export function outputFailure({ message, code }: NodeJS.ErrnoException): CmdlnError {
  return new CmdlnError({ message: `cannot write the output: ${message}`, code });
}

/** A reader that has seen enough, as `head` does, is no error. */
function abortForOutput(run: Run, error: NodeJS.ErrnoException): void {
  const failure = error.code === 'EPIPE' ? undefined : outputFailure(error);
  const status = failure ? 1 : 0;
  run.abort({ reason: abortError('the output was closed', status, error), status, failure });
}

function endingOf(scope: Scope, thrown: object | undefined, exitCode: number): Ending {
  const { aborted, ignoresExitCode, laterErrors } = scope.run;
  const error = aborted?.failure ? locate(aborted.failure, scope) : (thrown ?? laterErrors.shift());
  if (aborted?.status)
    return { status: aborted.status, error: error ?? new ExitStatus(aborted.status) };
  if (error)
    return { status: failingStatus((error as { exitStatus?: unknown }).exitStatus), error };
  return { status: exitCode === 0 || ignoresExitCode ? 0 : failingStatus(exitCode) };
}

/** Runs `start`, which is the work of a top-level tool, and says how that ended. */
export async function runToEnd(scope: Scope, start: () => unknown): Promise<Ending> {
  const { run } = scope;
  const before = process.exitCode;
  if (run.settings.signal) run.follow(run.settings.signal);
  if (!run.host.watchesOutput) {
    run.releases.push(watchOutput(run.stdout, (error) => abortForOutput(run, error)));
  }
  let error: object | undefined;
  try {
    // Teardown may take two grace periods, and this outlasts it.
    await waitFor(run, start, { periods: () => 3 });
  } catch (thrown) {
    if (!isAbort(run, thrown)) error = locate(thrown, scope);
  }
  run.release();
  // Setting `process.exitCode` is one more way for a handler to say that it failed.
  const exitCode = process.exitCode === before ? 0 : Number(process.exitCode ?? 0);
  return endingOf(scope, error, run.host.exitCode?.() ?? exitCode);
}
