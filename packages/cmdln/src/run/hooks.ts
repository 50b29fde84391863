// The `around` and `onError` hooks.

import type { HookSet } from '../model/definition.js';
import { ExitStatus, throwIfFailed } from '../model/errors.js';
import { locate } from '../model/origin.js';
import type { Call, Scope } from '../model/records.js';
import { isAbort, type Run } from '../model/run.js';
import { scopePath } from '../model/scope.js';
import { commandHookContext, toolHookContext } from './context.js';
import { waitFor } from './wait.js';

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

async function runAround(
  run: Run,
  hooks: HookSet,
  context: object,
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

/** What a command needs around its own hook and its handler. */
export interface Provision extends HookSet {
  /** What the contexts of those gain. */
  readonly fields: object;
}

/** Runs a handler inside the `around` hooks of its tools, outermost first, and then its own. */
export async function runInHooks(
  { scope, record, opts }: Call,
  hooks: HookSet | undefined,
  handler: Start,
  provision?: Provision,
): Promise<void> {
  const { run } = scope;
  const ownContext = () =>
    Object.assign(commandHookContext(scope, record, opts), provision?.fields);
  const layers = [
    // A handler that dispatches to another command is already inside its tools' hooks.
    ...scopePath(scope)
      .filter(({ tool }) => !run.activeHooks.has(tool))
      .map((each) => ({
        owner: each.tool,
        hooks: each.tool.definition,
        context: () => toolHookContext(each),
      })),
    ...[provision, hooks].flatMap((own) =>
      own ? { owner: own, hooks: own, context: ownContext } : [],
    ),
  ].filter((layer) => layer.hooks.around);
  const start = layers.reduceRight<Start>(
    (inner, layer) => () => runAround(run, layer.hooks, layer.context(), inner),
    handler,
  );
  const owners = layers.map(({ owner }) => owner);
  for (const owner of owners) run.activeHooks.add(owner);
  try {
    throwIfFailed(await statusOf(run, start));
  } finally {
    for (const owner of owners) run.activeHooks.delete(owner);
  }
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
