import type { ResourceRecord } from './resource-record.js';

/**
 * A resource that is open, or opening. It is closed when the last of its users lets go: runs, a session,
 * and the resources that need it. So nothing is closed before what depends on it.
 */
export class Held {
  readonly value: Promise<unknown>;
  #users = 1;
  #state: 'opening' | 'open' | 'failed' = 'opening';
  readonly #ending = new AbortController();

  /** `open` gets a signal that is aborted when no one wants the resource any more. */
  constructor(
    readonly resource: ResourceRecord,
    readonly opts: object,
    readonly deps: readonly Held[],
    open: (ending: AbortSignal) => unknown,
  ) {
    for (const dep of deps) dep.hold();
    this.value = (async () => {
      try {
        const value = await open(this.#ending.signal);
        this.#state = 'open';
        return value;
      } finally {
        if (this.#state === 'opening') this.#state = 'failed';
      }
    })();
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  hold(): this {
    this.#users++;
    return this;
  }

  /** Gives the errors of what this closes. */
  async release(): Promise<unknown[]> {
    if (--this.#users > 0) return [];
    const closing = this.#close();
    // An `open` that was given up on is not waited for, but what it gives late is still closed.
    if (this.#state === 'opening') this.#ending.abort();
    return this.#state === 'opening' ? [] : closing;
  }

  async #close(): Promise<unknown[]> {
    const errors: unknown[] = [];
    await this.value
      .then(
        (value) => this.resource.close(value),
        () => {},
      )
      .catch((error) => errors.push(error));
    this.#ending.abort();
    return [...errors, ...(await releaseAll(this.deps))];
  }
}

/** Lets go of each, the last first, and gives the errors of what that closes. */
export async function releaseAll(all: readonly Pick<Held, 'release'>[]): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const each of all.toReversed()) errors.push(...(await each.release()));
  return errors;
}
