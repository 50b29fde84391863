import { Parser } from '@cmdstack/options';
import type { Action, CommandRecord, ToolRecord } from '../core/records.js';
import { toolOf } from '../core/tool-record.js';
import { waitFor } from '../core/wait.js';
import { nestedToolRecord } from '../define/record-of.js';
import { OptionError } from '../errors/error-classes.js';
import { runInHooks } from '../run/hooks.js';
import { callWithCallback } from './callbacks.js';
import type { HandlerProperties, Instance } from './classic-types.js';
import { classicWays } from './classic-ways.js';

function subclassRecord(
  { cli }: ToolRecord,
  name: string,
  Subclass: new (parent: Instance) => Instance,
): CommandRecord {
  const misplaced = ['options', 'help'].find((field) => Object.hasOwn(Subclass, field));
  if (misplaced) {
    const path = `${cli.constructor.name}.prototype.do_${name}.${misplaced}`;
    throw new Error(`cannot set "${path}" property because "do_${name}" is a sub-Cmdln handler`);
  }
  const nested = new Subclass(cli as Instance);
  for (const field in Subclass) {
    if (field !== 'super_') Reflect.set(nested, field, Reflect.get(Subclass, field));
  }
  return nestedToolRecord(name, toolOf(nested));
}

function methodAction(method: HandlerProperties): Action {
  return {
    parser() {
      const {
        options,
        interspersedOptions: interspersed,
        allowUnknownOptions: allowUnknown,
      } = method;
      try {
        return options ? new Parser({ options, interspersed, allowUnknown }) : undefined;
      } catch (error) {
        throw new OptionError(error as Error);
      }
    },
    run(call) {
      const { scope, word, opts, words } = call;
      const start = () => callWithCallback(scope, method, [word, opts, words], true);
      // A method never sees a signal, so it gives no reason to catch one, or to wait after one.
      return runInHooks(call, undefined, () => waitFor(scope.run, start, { periods: () => 0 }));
    },
  };
}

/** The record for a `do_*` property that is a function: a method, or a subclass of `Cmdln`. */
export function methodRecord(parent: ToolRecord, name: string, handler: object): CommandRecord {
  const { prototype } = handler as { prototype?: object };
  if (prototype && 'handlerFromSubcmd' in prototype) {
    return subclassRecord(parent, name, handler as new () => Instance);
  }
  return {
    name,
    handler,
    listing: handler,
    facts: handler,
    ways: classicWays,
    action: methodAction(handler),
  };
}
