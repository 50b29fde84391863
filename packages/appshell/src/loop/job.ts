import { GRACE_PERIOD } from '@cmdstack/cmdln/internal';

/** One command that can be aborted on its own, by Ctrl-C or by a closed pipe. */
export class Job {
  readonly #controller = new AbortController();
  #isWatched = false;
  #timer: NodeJS.Timeout | undefined;
  #abandon: (() => void) | undefined;
  #isAbandoned = false;

  /** A mounted tool applies its own grace periods, so the job sets no timeout for it. */
  constructor(private readonly hasOwnTimeout: boolean) {}

  get signal(): AbortSignal {
    this.#isWatched = true;
    return this.#controller.signal;
  }

  get isAborted(): boolean {
    return this.#controller.signal.aborted;
  }

  /** A command that never read its signal, or that is aborted a second time, is not waited for. */
  abort(reason?: unknown): void {
    const getsGracePeriod = this.#isWatched && !this.isAborted;
    clearTimeout(this.#timer);
    if (!(getsGracePeriod && this.hasOwnTimeout)) {
      this.#timer = setTimeout(() => this.#giveUp(), getsGracePeriod ? GRACE_PERIOD : 0);
    }
    this.#controller.abort(reason);
  }

  /** Resolves to false if it has stopped waiting. */
  async finishes(work: PromiseLike<unknown>): Promise<boolean> {
    const abandoned = new Promise<boolean>((resolve) => {
      this.#abandon = () => resolve(false);
      if (this.#isAbandoned) resolve(false);
    });
    try {
      return await Promise.race([work.then(() => true), abandoned]);
    } finally {
      clearTimeout(this.#timer);
    }
  }

  #giveUp(): void {
    this.#isAbandoned = true;
    this.#abandon?.();
  }
}
