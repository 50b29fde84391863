// Where an error came from, which decides its name, its wording and the usage after it.

import { processWide } from '@cmdstack/options/internal';
import { RECORD_FORMAT } from './brand.js';
import { asError, asThrown, isUsageError, withOwnStatus } from './errors.js';
import type { CommandRecord, Origin, Scope } from './records.js';
import { childScope, fullName, inherited, scopePath } from './scope.js';

const origins = processWide(`origins.${RECORD_FORMAT}`, new WeakMap<object, Origin>());

/** Links a copy of an error, as `Object.assign` makes, to the original. */
const ORIGINAL = Symbol.for('cmdstack.original');

export function originOf(error: unknown): Origin | undefined {
  const copied = (error as { [ORIGINAL]?: () => object } | undefined)?.[ORIGINAL];
  return origins.get(error as object) ?? (copied && origins.get(copied()));
}

/**
 * An error as a callback in cmdln's style gets it. cmdln keeps the origin in enumerable fields, and
 * programs rely on a copy having them. So only here does an error gain a field that can be seen.
 */
export function forCallback(error: unknown): unknown {
  if (origins.has(error as object)) Reflect.set(error as object, ORIGINAL, () => error);
  return asThrown(error);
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

  const name = record && (scope.tool.overrides?.commandName(record, word as string) ?? record.name);
  origins.set(error, { scope, record, word: name });
  if (isUsageError(error) && error.exitStatus === 1 && !withOwnStatus.has(error)) {
    Reflect.set(error, 'exitStatus', inherited(scope, 'usageExitStatus') ?? 1);
  }
  const { overrides } = scopePath(scope).findLast(({ tool }) => tool.overrides)?.tool ?? {};
  overrides?.annotate(error, { scope, record, word });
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

/** Gives a command with its module loaded. An error in that module is the command's own. */
export async function loadCommand(
  scope: Scope,
  record: CommandRecord,
  word: string,
): Promise<CommandRecord> {
  try {
    return record.load ? await record.load() : record;
  } catch (error) {
    throw locate(error, scope, record, word);
  }
}
