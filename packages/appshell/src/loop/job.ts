import { GRACE_PERIOD } from '@cmdstack/cmdln/internal';

/** One command that can be aborted on its own: by Ctrl-C, or as the reader of its pipe has left. */
export class Job {
  readonly #controller = new AbortController();
  #isWatched = false;
  #timer: NodeJS.Timeout | undefined;
  #abandon: (() => void) | undefined;
  #isAbandoned = false;

  /** A mounted tool keeps its own grace periods, for its handler and then for its teardown. */
  constructor(private readonly keepsOwnTime: boolean) {}

  get signal(): AbortSignal {
    this.#isWatched = true;
    return this.#controller.signal;
  }

  get isAborted(): boolean {
    return this.#controller.signal.aborted;
  }

  /** A command that never read its signal, or that is aborted a second time, is not waited for. */
  abort(reason?: unknown): void {
    const isPatient = this.#isWatched && !this.isAborted;
    clearTimeout(this.#timer);
    if (!(isPatient && this.keepsOwnTime)) {
      this.#timer = setTimeout(() => this.#giveUp(), isPatient ? GRACE_PERIOD : 0);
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
