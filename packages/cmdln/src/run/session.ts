// Resources that stay open from one command of a shell or a server to the next.

import { closureOf, type ResourceRecord } from '../model/resource.js';
import type { SessionStore } from '../model/run-settings.js';
import type { Outputs } from '../process/redirect.js';

export function startSession({ stdout, stderr }: Outputs): SessionStore {
  return { stdout, stderr, kept: new Map(), answers: new Map() };
}

/** Closes all that a session has kept, and gives the errors of that. */
export function endSession({ kept }: SessionStore): Promise<unknown[]> {
  const all = [...kept.values()];
  kept.clear();
  return releaseAll(all);
}

/** What a session has kept of a resource, if it has the same options and was made from the same deps. */
export function keptFor(
  session: SessionStore | undefined,
  resource: ResourceRecord,
  opts: object,
  deps: readonly Held[],
): Held | undefined {
  const held = session?.kept.get(resource) as Held | undefined;
  if (!held?.deps.every((dep, index) => dep === deps[index])) return undefined;
  return process.getBuiltinModule('node:util').isDeepStrictEqual({ ...held.opts }, { ...opts })
    ? held
    : undefined;
}

/** Has a session let go of a resource, and of those that need it. It gives the errors of that. */
export function evict({ kept }: SessionStore, resource: ResourceRecord): Promise<unknown[]> {
  const gone = ([...kept.values()] as Held[]).filter(
    (held) => held.resource === resource || closureOf(held.resource.deps).has(resource),
  );
  for (const held of gone) kept.delete(held.resource);
  return releaseAll(gone);
}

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
