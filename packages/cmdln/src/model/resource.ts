// What the engine knows of a `resource()`.

import { type OptionSpec, withForm } from '@cmdstack/options/internal';
import { recordIn } from './brand.js';
import type { ExtendedIo } from './context.js';
import type { Owner } from './options.js';

/** By the name that code gives each. */
export type NamedResources = Readonly<Record<string, ResourceRecord>>;

/** How a command ended. */
export interface CommandOutcome {
  /** True after an error, a failing status, a signal, or output that was lost. */
  readonly failed: boolean;
  /** What was thrown, or the reason for the abort. It is `undefined` after a success or a plain failing status. */
  readonly error: unknown;
}

export interface ResourceRecord {
  readonly options: readonly OptionSpec[];
  readonly deps: NamedResources;
  readonly forAgents: boolean;
  readonly isKept: boolean;
  open(io: ExtendedIo, opts: object, deps: object): unknown;
  readonly finish: ((value: unknown, outcome: CommandOutcome) => unknown) | undefined;
  /** `isBorrowed` says that the value is a dependency's. */
  close(value: unknown, isBorrowed: boolean): unknown;
  readonly isReusable?: ((value: unknown) => unknown) | undefined;
}

export function resourceOf(value: unknown, owner: string): ResourceRecord {
  const record = recordIn<ResourceRecord>('resource', value);
  if (record) return record;
  throw new TypeError(`${owner} must be a resource(), not ${typeof value}`);
}

export function namedResources(deps: object | undefined, owner: string): NamedResources {
  if (Array.isArray(deps))
    throw new TypeError(`${owner}: "deps" must be an object, such as { api }`);
  const entries = Object.entries(deps ?? {});
  return Object.fromEntries(
    entries.map(([name, value]) => [name, resourceOf(value, `${owner}: "deps.${name}"`)]),
  );
}

/**
 * These resources and all their dependencies, each after its own dependencies. The values are their
 * names.
 */
export function closureOf(
  deps: NamedResources,
  stopsAt: (resource: ResourceRecord) => boolean = () => false,
  found = new Map<ResourceRecord, string>(),
): Map<ResourceRecord, string> {
  for (const [name, resource] of Object.entries(deps)) {
    if (found.has(resource)) continue;
    if (!stopsAt(resource)) closureOf(resource.deps, stopsAt, found);
    found.set(resource, name);
  }
  return found;
}

/** These resources, and all that they depend on. */
export function withDependencies(resources: readonly ResourceRecord[]): ResourceRecord[] {
  return resources.flatMap((resource) => [resource, ...closureOf(resource.deps).keys()]);
}

/** The options of these resources, for a parser that only finds their words and passes them on. */
export function resourceOptions(deps: NamedResources): OptionSpec[] {
  return [...closureOf(deps)].flatMap(([resource, name]) => {
    const label = /^\d+$/.test(name) ? `resources[${name}]` : `resource "${name}"`;
    const owner: Owner = { resource, label, forAgents: resource.forAgents };
    return resource.options.map((spec) => withForm(spec, { owner }));
  });
}
