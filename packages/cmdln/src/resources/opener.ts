import type { Writable } from 'node:stream';
import type { Scope } from '../core/records.js';
import type { SessionStore } from '../core/run-settings.js';
import { waitFor } from '../core/wait.js';
import { ioOf } from '../run/context.js';
import type { Io } from '../spec/run-context.js';
import { Held, releaseAll } from './held.js';
import { closureOf, type NamedResources, type ResourceRecord } from './resource-record.js';
import { evict, keptFor } from './session.js';

/** Opens resources for one run, or for one `complete` function, and lets go of them afterwards. */
export class Opener {
  readonly #held = new Map<ResourceRecord, Held>();
  readonly #errors: unknown[] = [];

  constructor(private readonly scope: Scope) {}

  /** What has to be opened for `deps`, in order. A fake needs nothing. */
  needed(deps: NamedResources): ResourceRecord[] {
    return [...closureOf(deps, (each) => this.#isFaked(each)).keys()];
  }

  /** Gives the values of `deps`. `optsOf` gives the options of all that is needed and not faked. */
  async open(deps: NamedResources, optsOf: (resource: ResourceRecord) => object): Promise<object> {
    const needed = this.needed(deps);
    // What a resource of the session needs must stay open as long.
    const kept = closureOf(Object.fromEntries(needed.filter(({ isKept }) => isKept).entries()));
    for (const resource of needed) {
      if (this.#held.has(resource)) await this.#held.get(resource)?.value;
      else
        await this.#acquire(
          resource,
          this.#isFaked(resource) ? {} : optsOf(resource),
          kept.has(resource),
        );
    }
    return this.#valuesOf(deps);
  }

  /** Gives the errors of all that was closed on this opener's account. */
  async close(): Promise<unknown[]> {
    return [...this.#errors, ...(await releaseAll([...this.#held.values()]))];
  }

  #isFaked(resource: ResourceRecord): boolean {
    return this.scope.run.host.fakes?.has(resource) === true;
  }

  async #valuesOf(deps: NamedResources): Promise<object> {
    const values = Object.entries(deps).map(async ([name, each]) => [
      name,
      await this.#held.get(each)?.value,
    ]);
    return Object.fromEntries(await Promise.all(values));
  }

  async #acquire(resource: ResourceRecord, opts: object, isKept: boolean): Promise<void> {
    const { run } = this.scope;
    const { session, fakes } = run.host;
    if (run.aborted) throw run.aborted.reason;
    if (this.#isFaked(resource)) {
      this.#held.set(
        resource,
        new Held({ ...resource, close() {} }, opts, [], () => fakes?.get(resource)),
      );
      return;
    }
    const deps = Object.values(resource.deps).map((each) => this.#held.get(each) as Held);
    const keeper = isKept ? session : undefined;
    // The old one is closed first, as it may hold a lock. Meanwhile another run may open one.
    while (keeper?.kept.has(resource) && !keptFor(session, resource, opts, deps)) {
      this.#errors.push(...(await evict(keeper, resource)));
    }
    let periods = 0;
    const io = ioOf(this.scope, () => {
      periods = 1;
    });
    const open = async (ending: AbortSignal) =>
      resource.open(
        this.scope,
        keeper ? lasting(io, keeper, ending) : io,
        opts,
        await this.#valuesOf(resource.deps),
      );
    const found = keptFor(session, resource, opts, deps)?.hold();
    const held = found ?? new Held(resource, opts, deps, open);
    this.#held.set(resource, held);
    if (!found) keeper?.kept.set(resource, held.hold());
    try {
      await waitFor(run, () => held.value, { periods: () => periods });
    } finally {
      if (!held.isOpen && session?.kept.get(resource) === held) {
        session.answers.delete(resource);
        await evict(session, resource);
      }
    }
  }
}

/** What outlives a command must not hold that command's outputs, or its signal. */
function lasting(io: Io, { stdout, stderr }: SessionStore, signal: AbortSignal): Io {
  const fields = { stdout: stdout as Writable, stderr: stderr as Writable, signal };
  return Object.defineProperties(io, Object.getOwnPropertyDescriptors(fields));
}
