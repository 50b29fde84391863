// The records for `do_*` methods.

import { Parser } from '@cmdstack/options';
import { nestedToolRecord } from '../api/lazy.js';
import { toolOf } from '../model/commands.js';
import { OptionError } from '../model/errors.js';
import type { Action, CommandRecord, ToolRecord } from '../model/records.js';
import { runInHooks } from '../run/hooks.js';
import { waitFor } from '../run/wait.js';
import { callWithCallback } from './callbacks.js';
import type { HandlerProperties, Instance } from './classic-types.js';
import { classicWays } from './classic-ways.js';

/** Each `do_*` method with its command's name, those of base classes first. */
export function findMethods(cli: Instance): [string, unknown][] {
  const prototypes: object[] = [];
  for (
    let each = Object.getPrototypeOf(cli);
    each && each !== Object.prototype;
    each = Object.getPrototypeOf(each)
  ) {
    prototypes.unshift(each);
  }
  // The methods of an ES class are not enumerable.
  return prototypes.flatMap((prototype) =>
    Object.getOwnPropertyNames(prototype)
      .filter((key) => key.startsWith('do_'))
      .map((key): [string, unknown] => [cli.subcmdFromFuncname(key), Reflect.get(prototype, key)]),
  );
}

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
