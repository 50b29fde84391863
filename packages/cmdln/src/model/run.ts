// One command line being run: its streams, and what can cut it short.

import { catchUncaught } from '../process/early-exit.js';
import { catchSignals, SIGNAL_STATUSES, type SignalName } from '../process/signals.js';
import { isTerminal } from '../process/streams.js';
import type { RunState } from './context.js';
import { asError, bugs, failingStatus } from './errors.js';
import type { Host, RunSettings } from './run-settings.js';

export const GRACE_PERIOD = 3000;

/** Why a run was aborted. */
export interface Abort {
  /** What the run's `signal` gives as its reason. */
  readonly reason: unknown;
  readonly status: number;
  /** The signal that the process got, if that was why. */
  readonly signal?: SignalName;
  /** Whether no run or shell around this one has caught that too, and so it is for this one to end the process. */
  readonly isOutermost?: boolean;
  /** The error to report, if a fault was why. */
  readonly failure?: object | undefined;
}

/** Package managers pass on a Ctrl-C that the terminal has also sent to us. It counts once. */
const DUPLICATE_SIGNAL_MS = 100;

export function abortError(message: string, exitStatus: number, cause?: unknown): Error {
  return Object.assign(new Error(message), { name: 'AbortError', exitStatus }, cause && { cause });
}

/** The reason for which a signal aborts something. */
export function interruption(signal: SignalName): Error {
  return abortError(`interrupted by ${signal}`, SIGNAL_STATUSES[signal]);
}

/** The process's streams are slow to create, so each waits for its use. */
export class Run {
  readonly state: RunState = {};
  /** The tools and commands whose `around` hook is running. */
  readonly activeHooks = new Set<object>();
  /** Values that no message may show. */
  readonly secrets: unknown[] = [];
  readonly warnings = new Set<string>();
  readonly onAbort = new Set<() => void>();
  /** What to undo when the run is over. */
  readonly releases: (() => void)[] = [];
  /** The errors of teardown that came after the one which ended the run. */
  readonly cleanupErrors: object[] = [];
  /** The command line, without the program's name. */
  words: readonly string[] = [];
  /** Takes the progress bar off the terminal, if there is one, until the result is called. */
  hideProgress: (() => () => void) | undefined;
  aborted: Abort | undefined;

  /** Set if the command has said how it ended in a way that `process.exitCode` does not change. */
  ignoresExitCode = false;
  #controller: AbortController | undefined;
  #signal: AbortSignal | undefined;
  #isArmed = false;

  constructor(
    readonly settings: RunSettings,
    readonly host: Host = {},
  ) {}

  get env() {
    return this.settings.env ?? process.env;
  }
  get stdin() {
    return this.settings.stdin ?? process.stdin;
  }
  get stdout() {
    return this.settings.stdout ?? process.stdout;
  }
  get stderr() {
    return this.settings.stderr ?? process.stderr;
  }

  get interactive(): boolean {
    return this.host.answers !== undefined || (isTerminal(this.stderr) && isTerminal(this.stdin));
  }

  get signal(): AbortSignal {
    this.arm();
    if (!this.#signal) {
      this.#controller = new AbortController();
      if (this.aborted) this.#controller.abort(this.aborted.reason);
      // What a handler leaves running follows the caller's signal after the run, too.
      const signals = [this.#controller.signal, this.settings.signal ?? []].flat();
      this.#signal = signals.length > 1 ? AbortSignal.any(signals) : this.#controller.signal;
    }
    return this.#signal;
  }

  abort(abort: Abort): void {
    if (this.aborted) return;
    this.aborted = abort;
    this.#controller?.abort(abort.reason);
    for (const listener of this.onAbort) listener();
  }

  interrupt(signal: SignalName, isOutermost = false): void {
    const status = SIGNAL_STATUSES[signal];
    this.abort({
      reason: interruption(signal),
      status,
      signal,
      isOutermost,
    });
  }

  /** Aborts the run for an error that was thrown outside of what its handler awaits. */
  crash(thrown: unknown): void {
    if (isAbort(this, thrown)) return;
    const failure = asError(thrown);
    bugs.add(failure);
    // If the run is ending already, this is still the error to report, unless one came before it.
    if (this.aborted) this.aborted = { ...this.aborted, failure: this.aborted.failure ?? failure };
    else this.abort({ reason: abortError('an error was not caught', 1), status: 1, failure });
  }

  /** Follows the caller's signal. Its status is that of Ctrl-C, unless its reason has one. */
  follow(signal: AbortSignal): void {
    const abort = () => {
      const wanted = signal.reason?.exitStatus ?? 130;
      this.abort({ reason: signal.reason, status: wanted === 0 ? 0 : failingStatus(wanted) });
    };
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    this.releases.push(() => signal.removeEventListener('abort', abort));
  }

  /**
   * Starts to catch what would end the process, so that teardown can run. It is put off until code
   * could use that: the default action of a signal, unlike a listener, can end a busy loop.
   */
  arm(): void {
    if (this.#isArmed) return;
    this.#isArmed = true;
    this.releases.push((this.host.catchUncaught ?? catchUncaught)((thrown) => this.crash(thrown)));
    if (!this.host.catchesSignals) return;
    const release = catchSignals((name, isOutermost) => {
      // A second signal ends the process as usual.
      setTimeout(release, DUPLICATE_SIGNAL_MS).unref();
      this.interrupt(name, isOutermost);
      return false;
    });
    this.releases.push(release);
  }

  /** Ends the run. Nothing is caught on its behalf after this. */
  release(): void {
    this.#isArmed = true;
    for (const release of this.releases.splice(0)) release();
  }

  // Programs that replace console.log, to test or to log, expect help and errors to pass through it.

  print(text: string): void {
    if (this.settings.stdout) this.settings.stdout.write(`${text}\n`);
    else console.log(text);
  }

  printError(text: string): void {
    if (this.settings.stderr) this.settings.stderr.write(`${text}\n`);
    else console.error(text);
  }

  /** Options may be parsed more than once, and each warning is given once. */
  warn(line: string): void {
    if (!this.warnings.has(line)) this.stderr.write((this.settings.errorPrefix ?? '') + line);
    this.warnings.add(line);
  }
}

/** Whether an error only says that the run was aborted. */
export function isAbort({ aborted }: Run, error: unknown): boolean {
  if (!aborted) return false;
  const reason = aborted.reason as Error | undefined;
  const isCause = reason?.cause !== undefined && error === reason.cause;
  return error === reason || isCause || (error as Error | undefined)?.name === 'AbortError';
}
