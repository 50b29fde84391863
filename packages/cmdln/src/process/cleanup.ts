// The cleanup stack. Whatever a run starts goes on it, and every way of ending unwinds it.

import { processWide } from '@cmdstack/options/internal';

/** How the work ended. An error in one cleanup makes it a failure for those that follow. */
export interface Outcome {
  failed: boolean;
  error?: unknown;
  /** The errors of the cleanups so far. */
  readonly errors: unknown[];
}

export interface Cleanup {
  undo(outcome: Outcome): unknown;
  /** Does as much as is possible without waiting, because `process.exit()` has been called. */
  undoNow(outcome: Outcome): void;
  /** Set for a nested stack, which removes itself once it is empty. */
  readonly isNested?: boolean;
}

const atExit = processWide('cleanups', { stacks: new Set<Cleanup>(), listener: onExit });

function onExit(status: number): void {
  for (const stack of [...atExit.stacks].reverse())
    stack.undoNow({ failed: status !== 0, errors: [] });
}

function undoAtExit(stack: Cleanup): () => void {
  const { stacks, listener } = atExit;
  if (stacks.add(stack).size === 1) process.on('exit', listener);
  return () => {
    if (stacks.delete(stack) && stacks.size === 0) process.off('exit', listener);
  };
}

/**
 * A part of a run that ends before the rest, such as one command, has a stack of its own. While that
 * holds anything, it is one entry on its parent's stack.
 */
export class CleanupStack implements Cleanup {
  readonly isNested = true;
  readonly #entries: Cleanup[] = [];
  #unwinding: Promise<void> | undefined;
  /** The outcome of the latest unwinding. */
  #outcome: Outcome | undefined;
  #detach: (() => void) | undefined;

  constructor(private readonly parent?: Pick<CleanupStack, 'push'>) {}

  get isEmpty(): boolean {
    return this.#detach === undefined;
  }

  /** It returns a function that removes the entry without running it. */
  push(entry: Cleanup): () => void {
    this.#entries.push(entry);
    this.#detach ??= this.parent ? this.parent.push(this) : undoAtExit(this);
    return () => this.#remove(entry);
  }

  /** Moves an entry to the top, if it has not run yet. */
  raise(entry: Cleanup): void {
    const at = this.#entries.indexOf(entry);
    if (at >= 0) this.#entries.push(...this.#entries.splice(at, 1));
  }

  /** Runs the entries, the last first, and gives their errors. It does not reject. */
  async unwind(failed: boolean, error?: unknown): Promise<unknown[]> {
    const outcome: Outcome = { failed, error, errors: [] };
    await this.undo(outcome);
    return outcome.errors;
  }

  async undo(outcome: Outcome): Promise<void> {
    while (this.#unwinding) await this.#unwinding;
    this.#outcome = outcome;
    // The work starts a moment later, so that this field is set before an entry can finish.
    this.#unwinding = Promise.resolve().then(() => this.#runAll(outcome));
    await this.#unwinding;
  }

  undoNow(outcome: Outcome): void {
    // An exit does not turn a failure that is being unwound into a success.
    const own = { ...(this.#unwinding && this.#outcome?.failed ? this.#outcome : outcome) };
    for (const entry of this.#entries.splice(0).reverse()) entry.undoNow(own);
  }

  async #runAll(outcome: Outcome): Promise<void> {
    for (let entry = this.#entries.at(-1); entry; entry = this.#entries.at(-1)) {
      if (!entry.isNested) this.#remove(entry);
      try {
        await entry.undo(outcome);
      } catch (error) {
        outcome.errors.push(error);
        outcome.failed = true;
        outcome.error ??= error;
      }
    }
    this.#unwinding = undefined;
    this.#remove(undefined);
  }

  #remove(entry: Cleanup | undefined): void {
    const at = this.#entries.lastIndexOf(entry as Cleanup);
    if (at >= 0) this.#entries.splice(at, 1);
    if (this.#entries.length === 0 && !this.#unwinding) {
      this.#detach?.();
      this.#detach = undefined;
    }
  }
}
