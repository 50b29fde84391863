// One opened instance of a resource. Several runs and a session can share it, and the last one closes it.

import { redact } from '@cmdstack/options/internal';
import { isThenable } from '../model/context.js';
import { CmdlnError } from '../model/errors.js';
import type { Scope } from '../model/records.js';
import type { CommandOutcome, ResourceRecord } from '../model/resource.js';
import type { Run } from '../model/run.js';
import type { Cleanup, Outcome } from '../process/cleanup.js';
import { errorStatus } from './outcome.js';
import { PERIODS, waitFor } from './wait.js';

export class OpenResource {
  readonly value: Promise<unknown>;
  /** Set once `open` has given its value. */
  opened: { readonly value: unknown } | undefined;
  /** Whether `open` is under way, and has not had its grace period yet. */
  #deservesWait = true;
  /** Whether a command asked for it, and ended before it was open. */
  #owesFinish = false;
  #users = 0;
  readonly #ending = new AbortController();

  /** `open` gets a signal that is aborted when nothing uses the resource any more. */
  constructor(
    readonly resource: ResourceRecord,
    readonly name: string,
    readonly opts: object,
    readonly deps: readonly OpenResource[],
    open: (ending: AbortSignal) => unknown,
  ) {
    this.value = (async () => {
      try {
        this.opened = { value: await open(this.#ending.signal) };
        return this.opened.value;
      } finally {
        this.#deservesWait = false;
      }
    })();
  }

  /**
   * Counts one more user, and gives the cleanup that ends that use. Each user must also hold the
   * dependencies, lower on its stack, so that nothing is closed before what depends on it.
   */
  use(run: Run): Cleanup {
    this.#users++;
    return {
      undo: () => --this.#users === 0 && this.#close(run),
      undoNow: (outcome) => {
        if (--this.#users > 0) return;
        const { opened } = this;
        if (opened) callNow(run, outcome, () => this.#closeValue(opened.value));
        this.#ending.abort();
      },
    };
  }

  /** The cleanup that tells the resource how a command ended. */
  finisher(scope: Scope): Cleanup {
    const { run } = scope;
    return {
      undo: async (outcome) => {
        this.#owesFinish = true;
        if (this.#users === 1) await this.#awaitOpen(run);
        await this.#limit(run, 'finish', () => this.#finish(outcome));
      },
      undoNow: (outcome) =>
        callNow(
          run,
          outcome,
          () => {
            if (!isThenable(this.#finish(outcome)) || outcome.failed) return;
            // Status 0 would claim a commit that never completed.
            throw new Error(
              `resource "${this.name}" cannot finish, because process.exit() was called`,
            );
          },
          errorStatus(scope),
        ),
    };
  }

  /** Whether a value is that of one of its dependencies, which is the one to dispose it. */
  #borrows(value: unknown): boolean {
    return this.deps.some((dep) => dep.opened?.value === value || dep.#borrows(value));
  }

  #closeValue(value: unknown): unknown {
    return this.resource.close(value, this.#borrows(value));
  }

  #finish({ failed, error }: CommandOutcome | Outcome): unknown {
    if (!this.opened) return undefined;
    this.#owesFinish = false;
    return this.resource.finish?.(this.opened.value, { failed, error });
  }

  /** An `open` that an abort has cut into gets a grace period, as it may hold half of a lock. */
  async #awaitOpen(run: Run): Promise<void> {
    if (!this.#deservesWait) return;
    this.#deservesWait = false;
    this.#ending.abort();
    const mayEnd = run.aborted || this.deps.length > 0;
    if (mayEnd) await this.#limit(run, 'open', () => this.value.catch(() => {}));
  }

  async #close(run: Run): Promise<void> {
    const end = async (value: unknown) => {
      try {
        if (this.#owesFinish) await this.#finish({ failed: true, error: run.aborted?.reason });
      } finally {
        await this.#closeValue(value);
      }
    };
    try {
      await this.#awaitOpen(run);
    } finally {
      // An `open` that takes even longer is still ended, if the process lives that long.
      if (!this.opened) this.value.then(end).catch(() => {});
    }
    try {
      if (this.opened) await this.#limit(run, 'close', () => this.value.then(end));
    } finally {
      this.#ending.abort();
    }
  }

  /** After an abort, each step gets one grace period. One that hangs is named, and the others still run. */
  async #limit(run: Run, step: string, work: () => unknown): Promise<void> {
    let hasSettled = false;
    const watched = async () => {
      try {
        await work();
      } finally {
        hasSettled = true;
      }
    };
    try {
      await waitFor(run, watched, { periods: () => PERIODS.own });
    } catch (error) {
      if (hasSettled) throw error;
      const reason = run.aborted
        ? ` within ${run.gracePeriod} ms`
        : ': it waits for something that can no longer happen';
      throw new CmdlnError({
        message: `resource "${this.name}" did not ${step}${reason}`,
        code: 'Unfinished',
      });
    }
  }
}

/** Runs a cleanup while the process exits. Its error can still be printed, and set the status. */
function callNow(run: Run, outcome: Outcome, work: () => unknown, status = 1): void {
  try {
    work();
  } catch (error) {
    run.printError(
      `error: ${redact(String((error as Error | undefined)?.message ?? error), run.secrets)}`,
    );
    Object.assign(outcome, { failed: true, error: outcome.error ?? error });
    process.exitCode ||= status;
  }
}
