// The records for `do_*` methods.

import { Parser } from '@cmdstack/options';
import { recordOf } from '../api/lazy.js';
import { toolOf } from '../model/commands.js';
import { type Definition, type HookSet, hooksOf } from '../model/definition.js';
import { OptionError } from '../model/errors.js';
import type { Action, CommandRecord, ToolRecord } from '../model/records.js';
import { inToolHooks } from '../run/hooks.js';
import { PERIODS, waitFor } from '../run/wait.js';
import { callWithCallback, instanceOf } from './callbacks.js';
import type { HandlerProperties, Instance } from './classic-types.js';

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
  cli: Instance,
  name: string,
  Subclass: new (parent: Instance) => Instance,
): CommandRecord {
  const misplaced = ['options', 'help'].find((field) => Object.hasOwn(Subclass, field));
  if (misplaced) {
    const path = `${cli.constructor.name}.prototype.do_${name}.${misplaced}`;
    throw new Error(`cannot set "${path}" property because "do_${name}" is a sub-Cmdln handler`);
  }
  const nested = new Subclass(cli);
  for (const field in Subclass) {
    if (field !== 'super_') Reflect.set(nested, field, Reflect.get(Subclass, field));
  }
  const tool = toolOf(nested);
  return { name, handle: nested, definition: tool.definition, tool };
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
      return inToolHooks(scope, () => waitFor(scope.run, start, { periods: () => PERIODS.none }));
    },
  };
}

/** A definition that reads some of its fields from `source` at each use, as a program may set those late. */
export function liveDefinition<Fields extends Definition>(
  fixed: Fields,
  source: object,
  fields: readonly string[],
): Fields {
  return new Proxy(fixed, {
    get: (_, field) => Reflect.get(fields.includes(field as string) ? source : fixed, field),
  });
}

/** The settings that are ours. A program may keep fields of its own beside them, under any other name. */
export function pickSettings(settings: HookSet, fields: readonly string[]): Partial<Definition> {
  const ours = [
    ...fields,
    'args',
    'oneOf',
    'anyOf',
    'globals',
    'interspersedOptions',
    'allowUnknownOptions',
  ];
  return {
    ...Object.fromEntries(ours.map((field) => [field, Reflect.get(settings, field)])),
    ...hooksOf(settings),
  };
}

const METHOD_FIELDS = [
  'desc',
  'aliases',
  'hiddenAliases',
  'hidden',
  'help',
  'options',
  'synopses',
  'examples',
  'helpOpts',
  'interspersedOptions',
  'allowUnknownOptions',
  'completionArgtypes',
];

export function methodDefinition(method: object, skipsSetup = false): Definition {
  return liveDefinition({ strict: false, skipsSetup }, method, METHOD_FIELDS);
}

/** The record for an entry of a `Cmdln`. A function there is a method, or a subclass of `Cmdln`. */
export function classicRecord(
  parent: ToolRecord,
  name: string,
  handle: unknown,
  role?: string,
): CommandRecord {
  if (typeof handle !== 'function') return recordOf(parent, name, handle, role);
  if (handle.prototype && 'handlerFromSubcmd' in handle.prototype) {
    return subclassRecord(instanceOf(parent), name, handle as new () => Instance);
  }
  return {
    name,
    handle,
    definition: methodDefinition(handle),
    action: methodAction(handle as HandlerProperties),
  };
}
