// The `around` and `onError` hooks.
import { ExitStatus, throwIfFailed } from '../errors/exit-status.js';
import type { Call } from '../spec/command-record.js';
import type { HookContext, Hooks } from '../spec/context-types.js';
import { commandHookContext, toolHookContext } from './context.js';
import { locate } from './origin.js';
import type { Run } from './run.js';
import { lineage, type Scope } from './scope.js';
import { isAbort, waitFor } from './wait.js';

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

async function surround(
  run: Run,
  hooks: Hooks,
  context: HookContext,
  start: Start,
): Promise<unknown> {
  run.arm();
  let inner: Promise<number> | undefined;
  const next = () => {
    inner ??= statusOf(run, start);
    // Its error is taken up below, also if the hook does not wait for it.
    inner.catch(() => {});
    return inner;
  };
  // Teardown starts when the handler's grace period is over, so it gets one more.
  const result = await waitFor(run, () => hooks.around?.(context, next), { periods: () => 2 });
  return typeof result === 'number' ? result : inner;
}

/** Runs a handler inside the `around` hooks of its tools, outermost first, and then its own. */
export async function runInHooks(
  { scope, opts }: Call,
  hooks: Hooks | undefined,
  handler: Start,
): Promise<void> {
  const { run } = scope;
  // A handler that dispatches to another command is already inside its tools' hooks.
  const scopes = lineage(scope).filter(
    ({ tool }) => tool.settings.around && !run.surrounded.has(tool),
  );
  const innermost: Start = hooks?.around
    ? () => surround(run, hooks, commandHookContext(scope, opts), handler)
    : handler;
  const start = scopes.reduceRight<Start>(
    (inner, each) => () => surround(run, each.tool.settings, toolHookContext(each), inner),
    innermost,
  );
  const owners = [...scopes.map(({ tool }) => tool), ...(hooks?.around ? [hooks] : [])];
  for (const owner of owners) run.surrounded.add(owner);
  try {
    throwIfFailed(await statusOf(run, start));
  } finally {
    for (const owner of owners) run.surrounded.delete(owner);
  }
}

/** Offers an error to an `onError` hook. Returns if the hook made a success of it. */
export async function offerError(
  scope: Scope,
  hooks: Hooks | undefined,
  error: unknown,
  context: () => HookContext,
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
