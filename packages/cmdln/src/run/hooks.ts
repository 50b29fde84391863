// What runs around a handler: the `around` hooks, the command's cleanup, and the `onError` hooks.

import type { HookSet } from '../model/definition.js';
import { ExitStatus, throwIfFailed } from '../model/errors.js';
import { locate } from '../model/origin.js';
import type { Call, Scope } from '../model/records.js';
import { isAbort, type Run } from '../model/run.js';
import { scopePath } from '../model/scope.js';
import type { CleanupStack } from '../process/cleanup.js';
import { toolHookContext } from './context.js';
import { PERIODS, waitFor } from './wait.js';

type Start = () => unknown;

async function statusOf(run: Run, start: Start): Promise<number> {
  if (run.aborted) throw run.aborted.reason;
  try {
    const result = await start();
    return typeof result === 'number' ? result : 0;
  } catch (error) {
    if (error instanceof ExitStatus) return error.exitStatus;
    throw error;
  }
}

/** Runs `start` inside the `around` hook of a tool or a command, if it has one. */
export function inHook(
  run: Run,
  hooks: HookSet | undefined,
  context: () => object,
  start: Start,
): Promise<unknown> {
  return hooks?.around ? inAround(run, hooks, context, start) : (async () => start())();
}

async function inAround(
  run: Run,
  hooks: HookSet,
  context: () => object,
  start: Start,
): Promise<unknown> {
  run.arm();
  let inner: Promise<number> | undefined;
  const next = () => {
    inner ??= statusOf(run, start);
    // Its error is taken up below, even if the hook does not wait for it.
    inner.catch(() => {});
    return inner;
  };
  run.activeHooks.add(hooks);
  try {
    const result = await waitFor(run, () => hooks.around?.(context(), next), {
      periods: () => PERIODS.hook,
    });
    return typeof result === 'number' ? result : await inner;
  } finally {
    run.activeHooks.delete(hooks);
  }
}

/** Runs `work` inside the `around` hooks of its tools, outermost first. It rejects for a failing status. */
export async function inToolHooks(scope: Scope, work: Start): Promise<void> {
  const { run } = scope;
  const start = scopePath(scope)
    // A handler that dispatches to another command is already inside its tools' hooks.
    .filter(({ tool: { definition } }) => definition.around && !run.activeHooks.has(definition))
    .reduceRight<Start>(
      (inner, each) => () => inHook(run, each.tool.definition, () => toolHookContext(each), inner),
      work,
    );
  throwIfFailed(await statusOf(run, start));
}

async function unwindAfter(
  { scope, record, word }: Call,
  cleanup: CleanupStack,
  result: PromiseSettledResult<number>,
): Promise<void> {
  const { run } = scope;
  const isSuccess = result.status === 'fulfilled' && result.value === 0;
  await run.deliverSignals();
  const thrown = result.status === 'rejected' && !isAbort(run, result.reason);
  const failed = thrown || (result.status === 'fulfilled' && !isSuccess) || run.exitCode() !== 0;
  const errors = await cleanup.unwind(failed, thrown ? result.reason : undefined);
  const located = errors.map((error) => locate(error, scope, record, word));
  // An error in a cleanup fails the command, but never hides an earlier error.
  const failure = isSuccess && !run.aborted ? located.shift() : undefined;
  run.cleanupErrors.push(...located);
  if (failure) throw failure;
}

/** Runs a command's `work`, and then unwinds what that has put on `cleanup`. */
export async function withCleanup(call: Call, cleanup: CleanupStack, work: Start): Promise<number> {
  const [result] = await Promise.allSettled([statusOf(call.scope.run, work)]);
  if (!cleanup.isEmpty) await unwindAfter(call, cleanup, result);
  if (result.status === 'rejected') throw result.reason;
  return result.value;
}

/** Offers an error to an `onError` hook. Returns if the hook made a success of it. */
export async function offerError(
  scope: Scope,
  hooks: HookSet | undefined,
  error: unknown,
  context: () => object,
): Promise<void> {
  if (!hooks?.onError || error instanceof ExitStatus || isAbort(scope.run, error)) throw error;
  let status: unknown;
  try {
    status = await hooks.onError(error, context());
  } catch (replacement) {
    throw locate(replacement, scope);
  }
  if (typeof status !== 'number') throw error;
  throwIfFailed(status);
}
