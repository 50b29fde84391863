// Resources that stay open from one command of a shell or a server to the next.

import type { SessionStore } from '../core/run-settings.js';
import type { Outputs } from '../process/diversion.js';
import { type Held, releaseAll } from './held.js';
import { closureOf, type ResourceRecord } from './resource-record.js';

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
