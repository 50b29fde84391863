// A whole run, from its words to its exit status and the report of its error.
import { CmdlnError } from '../errors/error-classes.js';
import { ExitStatus, failingStatus } from '../errors/exit-status.js';
import { watchOutput } from '../process/output.js';
import type { ReportSettings } from '../spec/ways.js';
import type { MaybeAsync } from './maybe-async.js';
import { locate, nameAt, type Origin, originOf } from './origin.js';
import { abortError, type Run } from './run.js';
import type { Scope } from './scope.js';
import { isAbort, waitFor } from './wait.js';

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
  const { aborted, ignoresExitCode } = scope.run;
  const error = aborted?.failure ? locate(aborted.failure, scope) : thrown;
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
  return endingOf(scope, error, process.exitCode === before ? 0 : Number(process.exitCode ?? 0));
}

export function report(error: object | undefined, settings: ReportSettings): MaybeAsync<void> {
  if (!error || error instanceof ExitStatus) return;
  const origin = originOf(error) as Origin;
  try {
    return origin.ways.reporter().report(error, origin, settings);
  } catch {
    // The code for reports cannot be loaded, as when the program's files were replaced while it ran.
    const { run } = origin.scope;
    const message = run.secrets
      .flat(3)
      .reduce<string>(
        (text, secret) => text.replaceAll(String(secret), '***'),
        String((error as Error).message),
      );
    run.printError(`${nameAt(origin)}: error: ${message}`);
  }
}
