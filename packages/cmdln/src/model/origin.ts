// Where an error came from, which decides its name, its wording and the usage after it.

import { processWide } from '@cmdstack/options/internal';
import { asError, isUsageMistake } from './errors.js';
import type { CommandRecord, Origin, Scope } from './records.js';
import { childScope, fullName, inherited } from './scope.js';

const origins = processWide('origins', new WeakMap<object, Origin>());

/** Leads from a copy of an error's fields, as `Object.assign` makes, back to the error. */
const ORIGINAL = Symbol.for('cmdstack.original');

export function originOf(error: unknown): Origin | undefined {
  const copied = (error as { [ORIGINAL]?: () => object } | undefined)?.[ORIGINAL];
  return origins.get(error as object) ?? (copied && origins.get(copied()));
}

/** Notes an error's origin, if this run has not seen it before. */
export function locate(
  thrown: unknown,
  scope: Scope,
  record?: CommandRecord,
  word?: string,
): object {
  if (record?.tool) return locate(thrown, childScope(scope, record.name, record.tool));
  const error = asError(thrown);
  if (originOf(error)?.scope.run === scope.run) return error;

  const { ways } = record ?? scope.tool;
  origins.set(error, { scope, record, ways, word: record && ways.nameOf(record, word as string) });
  if (isUsageMistake(error) && error.exitStatus === 1) {
    Reflect.set(error, 'exitStatus', inherited(scope, 'usageExitStatus') ?? 1);
  }
  // The error help of programs written for cmdln has only these to go by.
  const fields = {
    _cmdlnInst: scope.tool.handle,
    _cmdlnSubcmd: word,
    _cmdlnHandler: record?.handler,
  };
  for (const [field, value] of Object.entries(fields)) {
    Reflect.defineProperty(error, field, { value, writable: true, configurable: true });
  }
  Reflect.set(error, ORIGINAL, () => error);
  return error;
}

export function nameAt({ scope, record, word }: Origin): string {
  return record ? `${fullName(scope)} ${word}` : fullName(scope);
}

/** The full name of the command that an error from `cli.main()` came from, such as `git remote add`. */
export function nameFromErr(error: object): string {
  const origin = originOf(error);
  if (!origin) throw new TypeError('nameFromErr() takes an error that came from a Cmdln');
  return nameAt(origin);
}

/** What to print after an error's message, such as the usage; empty if there is nothing. */
export function errHelpFromErr(error: object): string {
  const { cmdlnErrHelpFromErr: help } = error as { cmdlnErrHelpFromErr?: unknown };
  return (typeof help === 'function' && help.call(error, error)) || '';
}
