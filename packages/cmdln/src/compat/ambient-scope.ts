// cmdln's methods have no parameter for the run that they are part of. When a subclass's code calls
// one, as in `this.do_help(…)`, the run is found here.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';
import type { Scope, ToolRecord } from '../core/records.js';
import { Run } from '../core/run.js';
import { childScope, lineage } from '../core/scope.js';
import { toolOf } from '../core/tool-record.js';
import type { Instance } from './classic-types.js';

// Made on first need: it slows every promise a little, and typed tools can do without.
const ambient = processWide<{ storage?: AsyncLocalStorage<Scope> }>('ambient', {});

export function withinScope<Result>(scope: Scope, call: () => Result): Result {
  ambient.storage ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return ambient.storage.run(scope, call);
}

/** The scopes of the run that the caller is part of, innermost first. */
export function ambientScopes(): Scope[] {
  const current = ambient.storage?.getStore();
  return current ? lineage(current).reverse() : [];
}

export function activeScope(tool: ToolRecord): Scope | undefined {
  return ambientScopes().find((scope) => scope.tool === tool);
}

/** A tool's scope in the caller's run, or a new one if the run has not entered that tool. */
export function scopeOf(cli: Instance): Scope {
  const tool = toolOf(cli);
  const active = activeScope(tool);
  if (active) return active;

  const scopes = ambientScopes();
  for (const scope of scopes) {
    const record = [...scope.tool.records.values()].find((each) => each.tool === tool);
    if (record) return childScope(scope, record.name, tool);
  }
  return { run: scopes[0]?.run ?? new Run({}, { allowsNoCallback: true }), tool };
}
