// Converts between cmdln's callbacks and the engine's promises.

import { isThenable } from '../model/context.js';
import { asError, bugs, CmdlnError, throwIfFailed } from '../model/errors.js';
import { forCallback } from '../model/origin.js';
import type { Scope, ToolRecord } from '../model/records.js';
import { rootOf } from '../model/scope.js';
import { prepareIdleWatch } from '../process/early-exit.js';
import { enter, neverFinished } from '../run/wait.js';
import { withinScope } from './ambient-scope.js';
import type { Callback, ClassicMethods, Instance } from './classic-types.js';

// A `do_*` program expects its handler to start, and its help to print, before the call returns.
// So the steps on that path return a promise only when they have to wait.
export type MaybeAsync<Value> = Value | Promise<Value>;

export function after<Value, Next>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** The result of a callback that reports no error. */
type Outcome = false | undefined;

function asFailure(thrown: unknown): object {
  const error = asError(thrown);
  if (!(error instanceof CmdlnError)) bugs.add(error);
  return error;
}

const STRINGS_AND_COMMENTS =
  /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`$]*`/g;

/**
 * Whether a function could reach a callback that its `length` does not count, through `arguments`
 * or a rest or default parameter. A function that cannot is finished when it returns.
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
    if (isCommand && !first && !rootOf(scope).tool.definition.strict) run.ignoresExitCode = true;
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
    // The callback has already settled the outcome, but the error must still be shown.
    if (first) run.printError(String((error as Error).stack ?? error));
    fail(error);
  };

  const handler = method as (...args: unknown[]) => unknown;
  const takesCallback = handler.length > args.length;
  const giveUp = () => fail(neverFinished());
  /**
   * This runs if the event loop empties first. cmdln lets the process exit, but an `around` hook
   * needs its cleanup.
   */
  let onIdle = run.host.allowsNoCallback && run.activeHooks.size === 0 ? undefined : giveUp;
  try {
    const call = () => handler.call(scope.tool.handle, ...args, callback);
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

/** Marks the methods of `Cmdln` itself, so that an override can be told from them. */
export const baseMethods = new WeakSet<object>();

export function instanceOf({ handle }: ToolRecord): Instance {
  return handle as Instance;
}

export function isOverridden(tool: ToolRecord, name: keyof ClassicMethods): boolean {
  return tool.overrides !== undefined && !baseMethods.has(instanceOf(tool)[name]);
}

/** Takes a step of a run: by the subclass's method, which gets `args`, if it has one; or else by ours. */
export function step(
  scope: Scope,
  name: keyof ClassicMethods,
  args: readonly unknown[],
  ours: () => unknown,
): MaybeAsync<unknown> {
  const { tool } = scope;
  return isOverridden(tool, name) ? callWithCallback(scope, instanceOf(tool)[name], args) : ours();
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
    callback(forCallback(error) as Error);
    return undefined;
  }
  if (result instanceof Promise) {
    // Called from outside the promise, what the callback throws is an ordinary uncaught exception.
    result.then(
      (outcome) => process.nextTick(succeed, outcome),
      (error) => process.nextTick(callback, forCallback(error)),
    );
  } else {
    succeed(result);
  }
  return undefined;
}
