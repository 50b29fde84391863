// Runs the commands of one session, one at a time.

import {
  deliverSignals,
  markOutputs,
  neverFinished,
  prepareIdleWatch,
} from '@cmdstack/cmdln/internal';
import type { Command } from '../commands/command-table.js';
import { Failed, isAbortError } from '../errors/shell-errors.js';
import type { ActionContext } from '../spec/shell-face.js';
import type { Step } from '../syntax/operators.js';
import { actionContext } from './action-context.js';
import { Job } from './job.js';
import type { Machine } from './machine.js';
import { runProgram, runRedirected } from './redirected.js';

/** Most lines need no waiting, and an `await` for each would double their cost. */
export type Pending = PromiseLike<unknown> | undefined;

export function pending(result: unknown): Pending {
  return typeof (result as Pending)?.then === 'function' ? (result as Pending) : undefined;
}

/** A script whose commands never wait must still let a signal in this often, in milliseconds. */
const LONGEST_DEAFNESS = 10;

export class Runner {
  /** What the command under way gets. */
  context: ActionContext;
  /** Whether Ctrl-C was pressed during the line under way. */
  isInterrupted = false;
  #lastHeard = performance.now();

  /** `isTyped` says that the session's lines come from the terminal, so Ctrl-C ends only one of them. */
  constructor(
    private readonly machine: Machine,
    private readonly signal: AbortSignal,
    private readonly isTyped: () => boolean,
  ) {
    this.context = actionContext(machine, { signal });
  }

  /** Throws or rejects if the step fails. With no `command`, it is a line for the system's shell. */
  run(step: Step, command: Command | undefined, argv: string[]): Pending {
    const { input, output, program } = step;
    if (!command || this.machine.terminal || (input ?? output ?? program) !== undefined) {
      return this.#runAsJob(step, command, argv);
    }
    const work = this.#act(command, argv);
    return work && Promise.resolve(work).finally(() => this.#letSignalsIn());
  }

  #letSignalsIn(): Promise<void> | undefined {
    if (performance.now() - this.#lastHeard < LONGEST_DEAFNESS) return undefined;
    this.#lastHeard = performance.now();
    return deliverSignals();
  }

  #act({ action, mount }: Command, argv: string[]): Pending {
    const { machine, context } = this;
    const { shell } = machine;
    const whenIdle = prepareIdleWatch();
    const tidy = markOutputs([shell.stdout, shell.stderr, process.stdout, process.stderr]);
    let work: Pending;
    try {
      // A mounted tool has its handler entered, and not its own code.
      const isBreakable = machine.terminal && !mount;
      work = pending(
        isBreakable
          ? machine.enter(() => action.call(shell, argv, context), false)
          : action.call(shell, argv, context),
      );
    } finally {
      if (!work) machine.takeInputBack();
      if (!work) tidy();
    }
    return work && this.#watch(work, whenIdle).finally(tidy);
  }

  /** Without this, a process that has nothing more to do would end in the middle of a command. */
  #watch(
    work: PromiseLike<unknown>,
    whenIdle: ReturnType<typeof prepareIdleWatch>,
  ): Promise<unknown> {
    const { machine } = this;
    const { session } = machine;
    let stopWatching: () => void;
    return new Promise((resolve, reject) => {
      stopWatching = whenIdle(() =>
        machine.awaitsInterrupt() ? machine.terminal?.stayAwake() : reject(neverFinished()),
      );
      work.then(resolve, reject);
    }).finally(() => {
      stopWatching();
      if (machine.session === session) machine.takeInputBack();
    });
  }

  async #runAsJob(step: Step, command: Command | undefined, argv: string[]): Promise<void> {
    const { machine, signal, context } = this;
    const { terminal, session } = machine;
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
    this.context = actionContext(machine, job);
    try {
      if (command)
        await runRedirected(machine, step, job, () => this.#attend(job, step, command, argv));
      else await runProgram(machine, step.program as string);
    } catch (error) {
      await deliverSignals();
      // What fails because its child died of Ctrl-C has no more to say than that.
      const isKilled = (error as { signal?: unknown } | undefined)?.signal === 'SIGINT';
      if (
        !job.isAborted ||
        !(isAbortError(error) || isKilled || (this.isInterrupted && error instanceof Failed))
      )
        throw error;
    } finally {
      if (terminal) await deliverSignals();
      signal.removeEventListener('abort', abort);
      this.context = context;
      // A command that was left running may have left a session of its own under way.
      machine.session = session;
      if (terminal) terminal.onInterrupt = outerInterrupt;
      terminal?.afterCommand();
    }
  }

  async #attend(job: Job, step: Step, command: Command, argv: string[]): Promise<void> {
    const work = this.#act(command, argv);
    if (!work) return;
    // A file that is being read waits for its command, as the line that reads it is waited for.
    if (!this.isTyped() && (step.output ?? step.program) === undefined) await work;
    else if (!(await job.finishes(work))) await this.machine.leaveRunning(argv[0] as string, work);
  }
}
