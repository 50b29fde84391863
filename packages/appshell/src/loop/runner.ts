// Runs the commands of one session, one at a time.

import {
  deliverSignals,
  markOutputs,
  neverFinished,
  prepareIdleWatch,
} from '@cmdstack/cmdln/internal';
import type { Command } from '../commands/command-table.js';
import { errorText } from '../commands/error-text.js';
import { Failed, isAbortError } from '../errors/shell-errors.js';
import type { ActionContext } from '../spec/shell-like.js';
import type { Step } from '../syntax/operators.js';
import { firstWord } from '../syntax/statement.js';
import { actionContext } from './action-context.js';
import { Job } from './job.js';
import { LinkedSignal } from './linked-signal.js';
import { runProgram, runRedirected } from './redirected.js';
import type { ShellState } from './shell-state.js';

/** Most lines need no waiting, and an `await` for each would double their cost. */
export type Pending = PromiseLike<unknown> | undefined;

export function pending(result: unknown): Pending {
  return typeof (result as Pending)?.then === 'function' ? (result as Pending) : undefined;
}

/**
 * A script whose commands never wait must still yield to the event loop this often, so that signals
 * arrive.
 */
const SIGNAL_POLL_MS = 10;

export class Runner {
  /** What the command under way gets. */
  context: ActionContext;
  /** Whether Ctrl-C was pressed during the line under way. */
  isInterrupted = false;
  #lastHeard = performance.now();

  /** `isTyped` says that the session's lines come from the terminal, so Ctrl-C ends only one of them. */
  constructor(
    private readonly state: ShellState,
    private readonly signal: AbortSignal,
    private readonly isTyped: () => boolean,
  ) {
    this.context = actionContext(state, { signal });
  }

  /** Throws or rejects if the step fails. With no `command`, it is a line for the system's shell. */
  run(step: Step, command: Command | undefined, argv: string[]): Pending {
    const { input, output, program } = step;
    if (!command || this.state.terminal || (input ?? output ?? program) !== undefined) {
      return this.#runAsJob(step, command, argv);
    }
    const { state, context } = this;
    const line = new LinkedSignal([this.signal]);
    const end = () => {
      line.end();
      state.questions.withdraw(line);
      this.context = context;
    };
    this.context = actionContext(state, line);
    let work: Pending;
    try {
      work = this.#act(command, argv);
    } finally {
      if (!work) end();
    }
    return (
      work &&
      Promise.resolve(work).finally(() => {
        end();
        return this.letSignalsIn();
      })
    );
  }

  letSignalsIn(): Promise<void> | undefined {
    if (performance.now() - this.#lastHeard < SIGNAL_POLL_MS) return undefined;
    this.#lastHeard = performance.now();
    return deliverSignals();
  }

  #act({ action, mount }: Command, argv: string[]): Pending {
    const { state, context } = this;
    const { shell } = state;
    const whenIdle = prepareIdleWatch();
    const tidy = markOutputs([shell.stdout, shell.stderr, process.stdout, process.stderr]);
    let work: Pending;
    try {
      // For a mounted tool, only the handler is made interruptible, and not the tool's own code.
      const isBreakable = state.terminal && !mount;
      work = pending(
        isBreakable
          ? state.enter(() => action.call(shell, argv, context), false)
          : action.call(shell, argv, context),
      );
    } finally {
      if (!work) state.reclaimInput();
      if (!work) tidy();
    }
    return work && this.#watch(work, whenIdle).finally(tidy);
  }

  /** Without this, a process that has nothing more to do would end in the middle of a command. */
  #watch(
    work: PromiseLike<unknown>,
    whenIdle: ReturnType<typeof prepareIdleWatch>,
  ): Promise<unknown> {
    const { state } = this;
    const { session } = state;
    let stopWatching: () => void;
    return new Promise((resolve, reject) => {
      stopWatching = whenIdle(() =>
        state.awaitsInterrupt() ? state.terminal?.stayAwake() : reject(neverFinished()),
      );
      work.then(resolve, reject);
    }).finally(() => {
      stopWatching();
      if (state.session === session) state.reclaimInput();
    });
  }

  async #runAsJob(step: Step, command: Command | undefined, argv: string[]): Promise<void> {
    const { state, signal, context } = this;
    const { terminal, session } = state;
    const job = new Job(command?.mount !== undefined);
    const abort = () => job.abort(signal.reason);
    const outerInterrupt = terminal?.onInterrupt;
    if (terminal && this.isTyped()) {
      terminal.onInterrupt = () => {
        this.isInterrupted = true;
        job.abort();
      };
    }
    signal.addEventListener('abort', abort);
    this.context = actionContext(state, job);
    try {
      if (command)
        await runRedirected(state, step, job, () => this.#awaitJob(job, step, command, argv));
      else await runProgram(state, step.program as string);
    } catch (error) {
      await deliverSignals();
      // A command that failed because its child died of Ctrl-C needs no error message.
      const isKilled = (error as { signal?: unknown } | undefined)?.signal === 'SIGINT';
      if (
        !job.isAborted ||
        !(isAbortError(error) || isKilled || (this.isInterrupted && error instanceof Failed))
      )
        throw error;
    } finally {
      state.questions.withdraw(job);
      if (terminal) await deliverSignals();
      signal.removeEventListener('abort', abort);
      this.context = context;
      // A command that was left running may have left a session of its own under way.
      state.session = session;
      if (terminal) terminal.onInterrupt = outerInterrupt;
      terminal?.afterCommand();
    }
  }

  async #awaitJob(job: Job, step: Step, command: Command, argv: string[]): Promise<void> {
    const work = this.#act(command, argv);
    if (!work) return;
    // A command in a sourced file is simply awaited, because the `source` line itself can be
    // abandoned.
    if (!this.isTyped() && (step.output ?? step.program) === undefined) await work;
    else if (!(await job.finishes(work)))
      await this.#giveUp(command, firstWord(argv[0] as string), work);
  }

  /** The next command may need the locks that this one holds, so its resources are closed first. */
  async #giveUp(command: Command, name: string, work: PromiseLike<unknown>): Promise<void> {
    const { state } = this;
    // A statement has no name, and may have run one of the tool's commands.
    const errors = command.mount || !command.name ? await state.store?.giveUpRuns() : undefined;
    for (const error of errors ?? []) state.shell.stderr.write(errorText(state, error));
    await state.leaveRunning(name, work);
  }
}
