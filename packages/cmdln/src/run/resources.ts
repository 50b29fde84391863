// Opens the resources that a command, or a `complete` function, needs.

import type { Io } from '../model/context.js';
import type { Definition } from '../model/definition.js';
import { locate } from '../model/origin.js';
import type { Call, Scope } from '../model/records.js';
import {
  closureOf,
  type NamedResources,
  type ResourceRecord,
  withDependencies,
} from '../model/resource.js';
import type { Host } from '../model/run-settings.js';
import { definitionAt } from '../model/scope.js';
import { CleanupStack } from '../process/cleanup.js';
import { ownKeys } from '../terminal/own-keys.js';
import { extendIo, ioOf } from './context.js';
import { OpenResource } from './open-resource.js';
import { verdictFor } from './outcome.js';
import { readResource } from './read-resource.js';
import type { Session } from './session.js';
import { PERIODS, waitFor } from './wait.js';

type OptionsOf = (resource: ResourceRecord) => object;

export class Opener {
  readonly #instances = new Map<ResourceRecord, OpenResource>();
  readonly #session: Session | undefined;
  readonly #fakes: Host['fakes'];
  readonly #closes: CleanupStack;
  /** This goes above `#closes` on the stack, so every `finish` runs before any `close`. */
  readonly #finishes: CleanupStack | undefined;
  /** Takes the verdict off the top of `#finishes`. */
  #removeVerdict: (() => void) | undefined;

  constructor(
    private readonly scope: Scope,
    cleanup: CleanupStack,
    /** Only for a command are the resources told the outcome. */
    private readonly command?: Definition | false,
  ) {
    const { session, fakes = session?.fakes } = scope.run.host;
    this.#session = session as Session | undefined;
    this.#fakes = fakes;
    this.#closes = new CleanupStack(cleanup);
    this.#finishes = command ? new CleanupStack(cleanup) : undefined;
  }

  /** What has to be opened for `deps`, in order. Each comes with its name, and the session that is to keep it. */
  plan(deps: NamedResources) {
    const needed = [...closureOf(deps, (each) => this.#fakes?.has(each) === true)];
    const resources = needed.map(([resource]) => resource);
    // Whatever a session resource depends on must stay open as long.
    const kept = withDependencies(resources.filter(({ isKept }) => isKept));
    return needed.map(([resource, name]) => ({
      resource,
      name,
      isFaked: this.#fakes?.has(resource) === true,
      session: kept.includes(resource) ? this.#session : undefined,
    }));
  }

  /** Gives the values of `deps`. */
  async open(deps: NamedResources, optsOf: OptionsOf): Promise<object> {
    const { run } = this.scope;
    for (const { resource, name, isFaked, session } of this.plan(deps)) {
      if (run.aborted) throw run.aborted.reason;
      const known = this.#instances.get(resource);
      if (known) await known.value;
      else if (isFaked) this.#instances.set(resource, this.#fake(resource, name, session));
      else await this.#acquire(resource, name, optsOf(resource), session);
    }
    return this.#valuesOf(deps);
  }

  /** A session keeps the fake too, so that a resource which was made from it is found again. */
  #fake(resource: ResourceRecord, name: string, session: Session | undefined): OpenResource {
    const value = () => this.#fakes?.get(resource);
    const instance =
      session?.fakeInstances.get(resource) ?? new OpenResource(resource, name, {}, [], value);
    session?.fakeInstances.set(resource, instance);
    return instance;
  }

  async #valuesOf(deps: NamedResources): Promise<object> {
    const values = Object.entries(deps).map(async ([name, each]) => [
      name,
      await this.#instances.get(each)?.value,
    ]);
    return Object.fromEntries(await Promise.all(values));
  }

  async #evict(session: Session, resource: ResourceRecord): Promise<void> {
    const { scope } = this;
    const errors = await session.evict(resource, scope.run);
    scope.run.cleanupErrors.push(...errors.map((error) => locate(error, scope)));
  }

  /** Closes a kept instance that its resource no longer finds fit for use. */
  async #dropIfStale(session: Session, kept: OpenResource): Promise<void> {
    const { run } = this.scope;
    const ask = () => kept.resource.isReusable?.(kept.opened?.value);
    let isFit: unknown;
    try {
      isFit = await waitFor(run, ask, { periods: () => PERIODS.none });
    } finally {
      // Meanwhile another run may have replaced it.
      if (!isFit && session.instanceOf(kept.resource) === kept)
        await this.#evict(session, kept.resource);
    }
  }

  #addFinisher(instance: OpenResource): void {
    const { scope, command } = this;
    if (!command) return;
    this.#finishes?.push(instance.finisher(scope));
    this.#removeVerdict?.();
    this.#removeVerdict = this.#finishes?.push(verdictFor(scope, command.effect === 'read'));
  }

  async #acquire(
    resource: ResourceRecord,
    name: string,
    opts: object,
    session: Session | undefined,
  ): Promise<void> {
    const { scope } = this;
    const { run } = scope;
    const deps = Object.values(resource.deps).map(
      (each) => this.#instances.get(each) as OpenResource,
    );
    const kept = session?.find(resource, opts, deps);
    if (session && kept?.opened && resource.isReusable) await this.#dropIfStale(session, kept);
    // The old instance is closed first, as it may hold a lock. Meanwhile another run may open one.
    while (session?.instanceOf(resource) && !session.find(resource, opts, deps))
      await this.#evict(session, resource);
    if (run.aborted) throw run.aborted.reason;

    const io = ioOf(scope);
    const open = async (ending: AbortSignal) => {
      const context = session
        ? extendIo(lasting(io, session, ending), scope, session.resources)
        : extendIo(io, scope, this.#closes);
      return resource.open(context, opts, await this.#valuesOf(resource.deps));
    };
    const found = session?.find(resource, opts, deps);
    const instance = found ?? new OpenResource(resource, name, opts, deps, open);
    const use = instance.use(run);
    this.#closes.push(use);
    this.#instances.set(resource, instance);
    if (!found) session?.keep(instance);
    if (resource.finish) this.#addFinisher(instance);
    try {
      // After an abort, the cleanup gives `open` its grace period.
      await waitFor(run, () => instance.value, { periods: () => PERIODS.none });
    } finally {
      // `close` must run before the children that `open` started are waited for, so it moves above them.
      this.#closes.raise(use);
      if (!found) session?.secrets.push(...run.secrets.filter((each) => each !== session.secrets));
      if (session?.instanceOf(resource) === instance) {
        if (!instance.opened) {
          session.answers.delete(resource);
          await this.#evict(session, resource);
        } else if (!found) session.raise(resource);
      }
    }
  }
}

/** What outlives a command must not hold that command's outputs, or its signal. */
function lasting(io: Io, { outputs }: Session, signal: AbortSignal): Io {
  const fields = { stdout: outputs.stdout, stderr: outputs.stderr, signal };
  return Object.defineProperties(io, Object.getOwnPropertyDescriptors(fields));
}

export interface CommandResources {
  /** Whether one of them has a `finish`, which decides if the command's work counts. */
  readonly hasFinish: boolean;
  /** Gives their values. */
  open(): Promise<object>;
}

/** Reads the options of all the resources that a command needs. */
export async function prepareResources(
  call: Call,
  deps: NamedResources,
  cleanup: CleanupStack,
): Promise<CommandResources> {
  const opener = new Opener(call.scope, cleanup, definitionAt(call.scope, call.record));
  const options = new Map<ResourceRecord, object>();
  for (const { resource, isFaked, session } of opener.plan(deps)) {
    if (!isFaked) options.set(resource, await readResource(call, resource, session));
  }
  const hasFinish = [...options.keys()].some(({ finish }) => finish);
  return {
    hasFinish,
    open() {
      call.scope.run.arm();
      if (hasFinish) ownKeys(call.scope.run);
      return opener.open(deps, (resource) => options.get(resource) as object);
    },
  };
}
