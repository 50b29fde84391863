// Calls the `onEnd` hooks. They work in a run of their own, so nothing that they do can change the outcome.

import { type ParsedOptions, redact, visible } from '@cmdstack/options/internal';
import type { Scope } from '../model/records.js';
import { resourceOf } from '../model/resource.js';
import { abortError, Run } from '../model/run.js';
import { innermost, rootOf, scopePath } from '../model/scope.js';
import { CleanupStack } from '../process/cleanup.js';
import { withOwnExitCode } from '../process/exit-code.js';
import { extendIo, ioOf } from './context.js';
import { prepareResources } from './on-demand.js';
import { isInteractive } from './questions.js';
import { runEndOf } from './run-end.js';
import { PERIODS, waitFor } from './wait.js';

/** A scope with the streams, variables and config of the run that has ended, and none of its words. */
function scopeAfter(scope: Scope): Scope {
  const { run, tool, config } = rootOf(scope);
  const { env, stdout, stderr, gracePeriod } = run;
  const { answers, given, dataReceiver, catchesSignals, enter, ...host } = run.host;
  const stdin = process.getBuiltinModule('node:stream').Readable.from([]);
  return { run: new Run({ env, stdin, stdout, stderr, gracePeriod }, host), tool, config };
}

function contextFor(scope: Scope, ended: Scope): object {
  const { run } = scope;
  const { env, stderr, spawn } = extendIo(ioOf(scope), scope);
  return {
    env,
    stderr,
    spawn,
    get signal() {
      return run.signal;
    },
    get interactive() {
      return isInteractive(ended);
    },
    async open(resource: object) {
      const call = { scope, word: '', words: [], opts: {} as ParsedOptions };
      const deps = { it: resourceOf(resource, 'what is opened') };
      return Reflect.get(await (await prepareResources(call, deps, run.cleanup)).open(), 'it');
    },
  };
}

function warn({ run }: Scope, own: Run, error: unknown): void {
  const message = redact(String(Object(error).message ?? error), [run.secrets, own.secrets]);
  run.warn(`warning: onEnd failed: ${visible(message)}\n`);
}

/** The hook's synchronous part has run by the time that this returns. */
async function callHook(scope: Scope, end: object): Promise<void> {
  const after = scopeAfter(scope);
  const { run } = after;
  const reason = abortError(`it did not end within ${run.gracePeriod} ms`, 1);
  const timer = setTimeout(() => run.abort({ reason, status: 1 }), run.gracePeriod).unref();
  const start = () => scope.tool.definition.onEnd?.(end, contextFor(after, scope));
  const errors: unknown[] = [];
  try {
    await waitFor(run, start, { periods: () => PERIODS.none, isHandler: true });
  } catch (error) {
    errors.push(run.aborted?.failure ?? error);
  }
  errors.push(...(await run.cleanup.unwind(errors.length > 0, errors[0])));
  clearTimeout(timer);
  run.release();
  for (const work of run.abandoned) scope.run.abandon(work);
  for (const error of errors) warn(scope, run, error);
}

/** Gives the function to call at the end of the run. `process.exit()` calls the hooks too, and cannot wait for them. */
export function expectEnd(scope: Scope): NonNullable<Run['tellEnd']> {
  let toTell: Scope[] | undefined;
  let decided: number | undefined;
  /** The innermost comes first. */
  const remaining = () => {
    toTell ??= scopePath(innermost(scope))
      .filter(({ tool }) => tool.definition.onEnd)
      .reverse();
    return toTell;
  };
  // This is registered before the run's own stack, so an exit unwinds it after that.
  const forget = new CleanupStack(scope.run.host.session?.runs).push({
    undo() {},
    undoNow() {
      if (decided && scope.run.host.isMain) process.exitCode = decided;
      const end = runEndOf(scope, Number(process.exitCode ?? 0), undefined);
      for (const each of remaining().splice(0)) callHook(each, end);
    },
  });
  return (status, error) => {
    decided = status;
    const end = runEndOf(scope, status, error);
    return withOwnExitCode(async () => {
      for (let each = remaining().shift(); each; each = remaining().shift())
        await callHook(each, end);
      forget();
    }, true);
  };
}
