// Reads the options of the resources that a command needs, opens them, and closes them.

import type { Writable } from 'node:stream';
import {
  BaseParser,
  type ForwardedOption,
  keyOfSpec,
  plainValues,
} from '@cmdstack/options/internal';
import { resourceConfig } from '../config/sections.js';
import type { Io } from '../model/context.js';
import { ownerOf } from '../model/options.js';
import { withVariables } from '../model/options-in-scope.js';
import { locate } from '../model/origin.js';
import type { Call, Scope } from '../model/records.js';
import { closureOf, type NamedResources, type ResourceRecord } from '../model/resource.js';
import type { Run } from '../model/run.js';
import type { SessionStore } from '../model/run-settings.js';
import { rootOf, scopePath } from '../model/scope.js';
import { ioOf } from '../run/context.js';
import type { Provision } from '../run/hooks.js';
import { parseOrAsk } from './parse-options.js';
import { evict, Held, keptFor, releaseAll } from './session.js';
import { waitFor } from './wait.js';

export function resourceParser(scope: Scope, { options }: ResourceRecord): BaseParser {
  const root = rootOf(scope);
  return new BaseParser({
    options: withVariables(root, options, root.tool.definition.envPrefix),
    strict: true,
  });
}

/** What an agent has given, as far as it may. */
function givenFor({ host }: Run, { options, forAgents }: ResourceRecord): Record<string, unknown> {
  const keys = forAgents ? options.filter(({ secret }) => !secret).map(keyOfSpec) : [];
  return Object.fromEntries(
    Object.entries(host.given?.opts ?? {}).filter(([key]) => keys.includes(key)),
  );
}

export function wordsFor(resource: ResourceRecord, uses: readonly ForwardedOption[]): string[] {
  return uses
    .filter(({ spec }) => ownerOf(spec)?.resource === resource)
    .flatMap(({ words }) => words);
}

async function readResource(
  { scope, forwarded = [] }: Call,
  resource: ResourceRecord,
): Promise<object> {
  const { run } = scope;
  const uses = [...scopePath(scope).flatMap((each) => each.forwarded ?? []), ...forwarded];
  const words = wordsFor(resource, uses);
  // An answer would count for more than a word, so one from earlier is kept only where there is none.
  const answers = resource.isKept ? run.host.session?.answers : undefined;
  const named = uses.map(({ spec }) => keyOfSpec(spec));
  const earlier = Object.entries(answers?.get(resource) ?? {}).filter(
    ([key]) => !named.includes(key),
  );
  const given = { ...Object.fromEntries(earlier), ...givenFor(run, resource) };

  const config = resourceConfig(rootOf(scope), resource.options);
  const { opts } = await parseOrAsk(scope, resourceParser(scope, resource), words, config, given);
  if (run.interactive) answers?.set(resource, given);
  return plainValues(opts);
}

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

/** Reads the options of all the resources that a command needs, and gives what opens and closes them. */
export async function provide(call: Call, named: NamedResources): Promise<Provision> {
  const { scope, record, word } = call;
  const { run } = scope;
  const opener = new Opener(scope);
  const options = new Map<ResourceRecord, object>();
  for (const resource of opener.needed(named)) {
    if (!run.host.fakes?.has(resource)) options.set(resource, await readResource(call, resource));
  }

  const deps = {};
  async function around(_context: object, next: () => Promise<number>): Promise<number> {
    let status: number | undefined;
    let failure: object | undefined;
    try {
      Object.assign(deps, await opener.open(named, (resource) => options.get(resource) as object));
      status = await next();
    } finally {
      const errors = (await opener.close()).map((error) => locate(error, scope, record, word));
      // An error in closing fails the run, and hides no earlier one.
      failure = status === 0 && !run.aborted ? errors.shift() : undefined;
      run.cleanupErrors.push(...errors);
    }
    if (failure) throw failure;
    return status;
  }
  return { fields: { deps }, ...(Object.keys(named).length > 0 && { around }) };
}
