// One opened instance of a resource. Several runs and a session can share it, and the last one closes it.

import { redact } from '@cmdstack/options/internal';
import { isThenable } from '../model/context.js';
import { CmdlnError } from '../model/errors.js';
import type { ResourceRecord } from '../model/resource.js';
import type { Run } from '../model/run.js';
import type { Cleanup, Outcome } from '../process/cleanup.js';
import { PERIODS, waitFor } from './wait.js';

export class OpenResource {
  readonly value: Promise<unknown>;
  /** Set once `open` has given its value. */
  opened: { readonly value: unknown } | undefined;
  #isOpening = true;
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
        this.#isOpening = false;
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
        if (this.opened) callNow(run, outcome, () => this.resource.close(this.opened?.value));
        this.#ending.abort();
      },
    };
  }

  /** The cleanup that tells the resource how a command ended. */
  finisher(run: Run): Cleanup {
    const finish = ({ failed, error }: Outcome) => {
      const abort = run.aborted?.status ? run.aborted : undefined;
      const outcome = {
        failed: failed || abort !== undefined,
        error: error ?? abort?.failure ?? abort?.reason,
      };
      return this.resource.finish?.(this.opened?.value, outcome);
    };
    return {
      undo: (outcome) => this.#limit(run, 'finish', () => finish(outcome)),
      undoNow: (outcome) =>
        callNow(run, outcome, () => {
          if (!isThenable(finish(outcome)) || outcome.failed) return;
          // Status 0 would claim a commit that never completed.
          throw new Error(
            `resource "${this.name}" cannot finish, because process.exit() was called`,
          );
        }),
    };
  }

  async #close(run: Run): Promise<void> {
    const { resource, opened } = this;
    try {
      if (opened) return await this.#limit(run, 'close', () => resource.close(opened.value));
      if (!this.#isOpening) return;
      // An `open` that was given up on may still succeed. Only its dependencies have to wait for that.
      this.#ending.abort();
      const late = this.value.then(
        (value) => resource.close(value),
        () => {},
      );
      if (this.deps.length > 0) await this.#limit(run, 'open', () => late);
      else late.catch(() => {});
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
function callNow(run: Run, outcome: Outcome, work: () => unknown): void {
  try {
    work();
  } catch (error) {
    run.printError(
      `error: ${redact(String((error as Error | undefined)?.message ?? error), run.secrets)}`,
    );
    Object.assign(outcome, { failed: true, error: outcome.error ?? error });
    process.exitCode ||= 1;
  }
}
