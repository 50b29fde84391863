// Joins the engine to cmdln's API, whose adapters are loaded only when a program uses that.

import type { Cmdln } from './cmdln.js';
import type { ClassicMethods } from './compat/classic-types.js';
import { recordOf } from './define/record-of.js';
import { onDemand } from './loading/parts.js';
import type { Subclass } from './spec/ways.js';

export const loadClassic =
  onDemand<typeof import('./compat/classic.part.js')>('./classic.part.cjs');

type Forwarded = Exclude<keyof ClassicMethods, 'subcmdFromFuncname'>;

const FORWARDED: readonly Forwarded[] = [
  'main',
  'init',
  'fini',
  'emptyLine',
  'defaultHandler',
  'dispatch',
  'printHelp',
  'do_help',
  'handlerFromSubcmd',
  'helpFromSubcmd',
  'synopsesFromSubcmd',
  'bashCompletionSpec',
  'bashCompletion',
];

function forwarder(name: Forwarded) {
  // A method of an object literal has its name.
  return {
    [name](this: Cmdln, ...args: unknown[]) {
      return Reflect.apply(loadClassic().classicMethods[name], this, args);
    },
  };
}

/** cmdln's methods, as `Cmdln.prototype` has them. */
export const classicMethods: ClassicMethods = Object.assign(
  { subcmdFromFuncname: (funcname: string) => funcname.slice('do_'.length).replaceAll('_', '-') },
  ...FORWARDED.map(forwarder),
);

Object.assign(classicMethods.do_help, { aliases: ['?'], help: 'Help on a specific sub-command.' });

export const optsProperty: PropertyDescriptor & ThisType<object> = {
  configurable: true,
  get() {
    return loadClassic().getOpts(this);
  },
  set(value) {
    loadClassic().setOpts(this, value);
  },
};

export const subclass: Subclass = {
  helpMethod: classicMethods.do_help,
  replaces: ({ cli }, name) => cli[name] !== classicMethods[name],
  call: (scope, method, args) => loadClassic().callWithCallback(scope, method, args),
  ask: (scope, name, subject) => loadClassic().askSubclass(scope, name, subject),
  recordOf: (parent, name, handler, role) =>
    typeof handler === 'function'
      ? loadClassic().methodRecord(parent, name, handler)
      : recordOf(parent, name, handler, role),
};
