// Converts between cmdln's callbacks and the engine's promises.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';
import { toolOf } from '../model/commands.js';
import type { Answers } from '../model/definition.js';
import { asError, asThrown, bugs, CmdlnError, throwIfFailed } from '../model/errors.js';
import { isThenable, type MaybeAsync } from '../model/maybe-async.js';
import type { Scope, ToolRecord } from '../model/records.js';
import { Run } from '../model/run.js';
import { childScope, lineage, rootOf } from '../model/scope.js';
import { prepareIdleWatch } from '../process/early-exit.js';
import { enter, neverFinished } from '../run/wait.js';
import type { Callback, Instance } from './classic-types.js';
import { classicWays } from './classic-ways.js';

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

/** What a callback says, when it is no error. */
type Outcome = false | undefined;

function asFailure(thrown: unknown): object {
  const error = asError(thrown);
  if (!(error instanceof CmdlnError)) bugs.add(error);
  return error;
}

const STRINGS_AND_COMMENTS =
  /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`$]*`/g;

/**
 * Whether a function could use a callback that its `length` does not count: through `arguments`, or
 * a rest or default parameter. One that cannot is over when it returns, or it would never be.
 */
function mayReachCallback(method: unknown): boolean {
  const source = Function.prototype.toString.call(method).replace(STRINGS_AND_COMMENTS, '');
  const parameters = source.split(/\)|=>/, 1)[0] as string;
  return /=|\.\.\./.test(parameters) || /\barguments\b|\[native code]/.test(source);
}

/** Calls a handler or hook with a callback after `args`. Its first outcome counts; an error is thrown. */
export function callWithCallback(
  scope: Scope,
  method: unknown,
  args: readonly unknown[],
  isCommand = false,
): MaybeAsync<Outcome> {
  const { run } = scope;
  const whenIdle = prepareIdleWatch();
  let first: (() => Outcome) | undefined;
  let wake: (() => void) | undefined;
  const end = (outcome: () => Outcome) => {
    first ??= outcome;
    wake?.();
  };
  const fail = (error: unknown) =>
    end(() => {
      throw error;
    });
  const callback: Callback = (error) => {
    // Under cmdln, the status that a callback gives replaces `process.exitCode`.
    if (isCommand && !first && rootOf(scope).tool.ways === classicWays) run.ignoresExitCode = true;
    if (error) fail(error);
    else end(() => (error === false ? false : undefined));
  };
  const endWith = (result: unknown) =>
    end(() => {
      throwIfFailed(result);
      return result === false ? false : undefined;
    });
  const crash = (thrown: unknown) => {
    const error = asFailure(thrown);
    // Too late to count, but a fault must not pass unseen.
    if (first) run.printError(String((error as Error).stack ?? error));
    fail(error);
  };

  const handler = method as (...args: unknown[]) => unknown;
  const takesCallback = handler.length > args.length;
  const giveUp = () => fail(neverFinished());
  /** What to do if the process runs out of work first. cmdln lets it end, but a hook needs its teardown. */
  let onIdle = run.host.allowsNoCallback && run.surrounded.size === 0 ? undefined : giveUp;
  try {
    const call = () => handler.call(scope.tool.cli, ...args, callback);
    const result = withinScope(scope, isCommand ? () => enter(run, call) : call);
    if (isThenable(result)) {
      result.then(takesCallback ? undefined : endWith, crash);
      if (!takesCallback) onIdle = giveUp;
    } else if (!takesCallback && (typeof result === 'number' || !mayReachCallback(method))) {
      // Under cmdln such a method never ends, so the work that it has started goes on.
      const goesOn = isCommand && run.host.isMain && typeof result !== 'number';
      if (goesOn) onIdle = () => endWith(result);
      else endWith(result);
    }
  } catch (thrown) {
    crash(thrown);
  }
  if (first) return first();
  const stopWatching = whenIdle(onIdle);
  return new Promise<void>((resolve) => {
    wake = resolve;
  }).then(() => {
    stopWatching();
    return first?.();
  });
}

/** Asks one of a subclass's synchronous methods. */
export function askSubclass<Name extends keyof Answers>(
  scope: Scope,
  name: Name,
  subject: string | object,
): Answers[Name] {
  return withinScope(scope, () =>
    (scope.tool.cli as Instance)[name](subject as string),
  ) as Answers[Name];
}

/** Runs one of the engine's steps for a caller that gave a callback. */
export function answer(
  callback: Callback,
  work: () => MaybeAsync<unknown>,
): Promise<unknown> | undefined {
  // An async override with no callback of its own may `return super.init(opts, args)`.
  if (callback === undefined) return Promise.resolve().then(work);
  const succeed = (outcome: unknown) => (outcome === false ? callback(false) : callback());
  let result: MaybeAsync<unknown>;
  try {
    result = work();
  } catch (error) {
    callback(asThrown(error) as Error);
    return undefined;
  }
  if (result instanceof Promise) {
    // Called from outside the promise, what the callback throws is an ordinary uncaught exception.
    result.then(
      (outcome) => process.nextTick(succeed, outcome),
      (error) => process.nextTick(callback, asThrown(error)),
    );
  } else {
    succeed(result);
  }
  return undefined;
}
