// One command line being run: its streams, and what can cut it short.

import { CleanupStack } from '../process/cleanup.js';
import { catchUncaught } from '../process/early-exit.js';
import {
  catchSignals,
  deliverSignals,
  onAbort,
  type SignalName,
  signalStatus,
} from '../process/signals.js';
import { isTerminal, whenWritten } from '../process/streams.js';
import { RECORD_FORMAT } from './brand.js';
import type { RunState } from './context.js';
import { asError, bugs, failingStatus } from './errors.js';
import type { Host, RunSettings } from './run-settings.js';

export const GRACE_PERIOD = 3000;

/** About six days. Node cuts a timer of more than 2 ** 31 milliseconds to one. */
const MAX_GRACE_PERIOD = 2 ** 29;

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

/** What a shell reports for a program that died of SIGPIPE. */
export const BROKEN_PIPE_STATUS = 141;

/** The code of the error with which `spawn` rejects when a failed command has stopped its child. */
export const CHILD_STOPPED = 'ChildStopped';

const RUN = Symbol.for(`cmdstack.run.${RECORD_FORMAT}`);

/** The run whose `context.signal` this is. A shell or a server that is given the signal is a part of that run. */
export function runOf(signal: AbortSignal | undefined): Run | undefined {
  return signal && Reflect.get(signal, RUN);
}

export function abortError(message: string, exitStatus: number, cause?: unknown): Error {
  return Object.assign(new Error(message), { name: 'AbortError', exitStatus }, cause && { cause });
}

/** The reason for which a signal aborts something. */
export function interruption(signal: SignalName): Error {
  return abortError(`interrupted by ${signal}`, signalStatus(signal));
}

/** The process's streams are slow to create, so each waits for its use. */
export class Run {
  readonly state: RunState = {};
  /** The process's uptime at its start, in seconds. */
  readonly started = process.uptime();
  /** The tools and commands whose `around` hook is running. */
  readonly activeHooks = new Set<object>();
  /** Values that no message may show. */
  readonly secrets: unknown[] = [];
  readonly warnings = new Set<string>();
  readonly onAbort = new Set<() => void>();
  /** Its resources, child processes and held output. */
  readonly cleanup: CleanupStack;
  /** Functions that remove its listeners. They are called last, after `cleanup` has been unwound. */
  readonly releases: (() => void)[] = [];
  /** The promises of code that is still running, but is no longer waited for. */
  readonly abandoned = new Set<PromiseLike<unknown>>();
  /** The errors of teardown that came after the one which ended the run. */
  readonly cleanupErrors: object[] = [];
  /** Calls the `onEnd` hooks of the tools that it has entered, if they have any. */
  tellEnd: ((status: number, error: object | undefined) => Promise<void>) | undefined;
  /** Set if another process has done its work, and so has called those hooks. */
  isDelegated = false;
  /** The command line, without the program's name. */
  words: readonly string[] = [];
  /** The status that its code has given `process.exitCode`. */
  exitCode = (): number => 0;
  aborted: Abort | undefined;
  /** After an abort, the time when the latest grace period ends. */
  deadline = 0;
  /** Set while a command that writes is at work, and until its `finish` is told the outcome.
   * A closed pipe then leaves that work unfinished. */
  isWriting = false;
  /** The tool's `closedPipeExitStatus`, if that holds for the command. */
  closedPipeStatus: number | undefined;
  /** Set if the command has said how it ended in a way that `process.exitCode` does not change. */
  ignoresExitCode = false;
  #controller: AbortController | undefined;
  #signal: AbortSignal | undefined;
  /** While it is armed, it catches signals and uncaught errors. */
  #state: 'idle' | 'armed' | 'released' = 'idle';

  constructor(
    readonly settings: RunSettings,
    readonly host: Host = {},
  ) {
    this.cleanup = new CleanupStack(host.session?.runs);
    if (host.session) this.secrets.push(host.session.secrets);
  }

  get gracePeriod(): number {
    return Math.min(this.settings.gracePeriod ?? GRACE_PERIOD, MAX_GRACE_PERIOD);
  }

  get env() {
    return this.settings.env ?? process.env;
  }
  /** `undefined` stands for the process's working folder. */
  get cwd(): string | undefined {
    return this.host.cwd ?? this.host.session?.cwd;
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
      const { signal } = this.#controller;
      // After `cli.run()`, what a handler leaves running still follows the caller's signal. The signal of
      // a shell's line or of a server's call ends with it.
      const lasting = this.host.session || this.host.isShell ? undefined : this.settings.signal;
      this.#signal = lasting ? AbortSignal.any([signal, lasting]) : signal;
      Object.defineProperty(this.#signal, RUN, { value: this });
    }
    return this.#signal;
  }

  abort(abort: Abort): void {
    if (this.aborted) return;
    // Only a closed pipe aborts with status 0.
    const status =
      abort.status || this.closedPipeStatus || (this.isWriting ? BROKEN_PIPE_STATUS : 0);
    this.aborted = { ...abort, status };
    this.deadline = Date.now() + this.gracePeriod;
    this.#controller?.abort(abort.reason);
    for (const listener of this.onAbort) listener();
  }

  interrupt(signal: SignalName, isOutermost = false): void {
    const ending = { status: signalStatus(signal), signal, isOutermost };
    // A run that is ending already must still end by the signal.
    if (this.aborted && !this.aborted.signal) this.aborted = { ...this.aborted, ...ending };
    this.abort({ reason: interruption(signal), ...ending });
  }

  /** Aborts the run for an error that was thrown outside of what its handler awaits. */
  crash(thrown: unknown): void {
    if (
      isAbort(this, thrown) ||
      (thrown as NodeJS.ErrnoException | undefined)?.code === CHILD_STOPPED
    )
      return;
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
    this.releases.push(onAbort(signal, abort));
  }

  /**
   * Starts to catch what would end the process, so that teardown can run. It is put off until code
   * could use that: the default action of a signal, unlike a listener, can end a busy loop.
   */
  arm(): void {
    if (this.#state !== 'idle') return;
    this.#state = 'armed';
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

  /** Lets in a signal that came while the thread was blocked. It would be lost once its listener is gone. */
  async deliverSignals(): Promise<void> {
    const hearsSignals = this.#state === 'armed' && (this.host.catchesSignals || this.host.enter);
    if (hearsSignals && !this.aborted) await deliverSignals();
  }

  /** Waits until a stream has written all that it holds, or the run is aborted. */
  written(stream: NodeJS.WritableStream): Promise<void> {
    return new Promise((resolve) => {
      if (this.aborted) return resolve();
      const done = () => {
        this.onAbort.delete(done);
        resolve();
      };
      this.onAbort.add(done);
      whenWritten(stream, done);
    });
  }

  /** Notes work that is no longer waited for, until it ends. */
  abandon(work: PromiseLike<unknown>): void {
    this.abandoned.add(work);
    const forget = () => this.abandoned.delete(work);
    work.then(forget, forget);
  }

  /** Ends the run. Nothing is caught on its behalf after this. */
  release(): void {
    this.#state = 'released';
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
