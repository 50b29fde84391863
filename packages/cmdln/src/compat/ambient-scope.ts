// cmdln's methods have no parameter for the run that they are part of. When a subclass's code calls
// one, as in `this.do_help(…)`, the run is found here.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { type ParsedOptions, processWide } from '@cmdstack/options/internal';
import { RECORD_FORMAT } from '../model/brand.js';
import { findTool, toolOf } from '../model/commands.js';
import type { Scope, ToolRecord } from '../model/records.js';
import { Run } from '../model/run.js';
import { childScope, scopePath } from '../model/scope.js';
import type { Instance } from './classic-types.js';

// This is created on first use, because it slows every promise a little.
const ambient = processWide<{ storage?: AsyncLocalStorage<Scope> }>(`ambient.${RECORD_FORMAT}`, {});

export function withinScope<Result>(scope: Scope, call: () => Result): Result {
  ambient.storage ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return ambient.storage.run(scope, call);
}

/** The scopes of the run that the caller is part of, innermost first. */
export function ambientScopes(): Scope[] {
  const current = ambient.storage?.getStore();
  return current ? scopePath(current).reverse() : [];
}

function activeScope(tool: ToolRecord): Scope | undefined {
  return ambientScopes().find((scope) => scope.tool === tool);
}

/** A tool's scope in the caller's run, or a new one if the run has not entered that tool. */
export function scopeOf(cli: Instance): Scope {
  const tool = toolOf(cli);
  const active = activeScope(tool);
  if (active) return active;

  const scopes = ambientScopes();
  for (const scope of scopes) {
    const record = [...scope.tool.commands.values()].find((each) => each.tool === tool);
    if (record) return childScope(scope, record.name, tool);
  }
  return { run: scopes[0]?.run ?? new Run({}, { allowsNoCallback: true }), tool };
}

const lastOpts = new WeakMap<ToolRecord, ParsedOptions>();

/** Sets what `this.opts` gives where no run is under way. */
export function rememberOpts(tool: ToolRecord, opts: ParsedOptions): void {
  lastOpts.set(tool, opts);
}

/** `this.opts` is the options of the caller's run, so that concurrent runs do not see each other's. */
export const optsProperty: PropertyDescriptor & ThisType<object> = {
  configurable: true,
  get() {
    const tool = findTool(this);
    return tool && (activeScope(tool)?.opts ?? lastOpts.get(tool));
  },
  set(value) {
    const tool = findTool(this);
    if (!tool) {
      Object.defineProperty(this, 'opts', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
      return;
    }
    rememberOpts(tool, value);
    const scope = activeScope(tool);
    if (scope) scope.opts = value;
  },
};
