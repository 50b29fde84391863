// Calls the `onEnd` hooks. They work in a run of their own, so nothing that they do can change the outcome.

import { type ParsedOptions, redact, visible } from '@cmdstack/options/internal';
import type { Scope } from '../model/records.js';
import { resourceOf, resourceOptions } from '../model/resource.js';
import { abortError, Run } from '../model/run.js';
import { innermost, isJson, rootOf, scopePath } from '../model/scope.js';
import { CleanupStack } from '../process/cleanup.js';
import { inRedirection } from '../process/destination.js';
import { withOwnExitCode } from '../process/exit-code.js';
import { redirectOutput } from '../process/redirect.js';
import { extendIo, ioOf } from './context.js';
import { loadConfig } from './load-config.js';
import { prepareResources } from './on-demand.js';
import { parserAt } from './parse-words.js';
import { isInteractive } from './questions.js';
import { runEndOf } from './run-end.js';
import { PERIODS, waitFor } from './wait.js';

/** A scope with the streams, variables and config of the run that has ended, and none of its words. */
function scopeAfter(scope: Scope): Scope {
  const { run, tool, config } = rootOf(scope);
  const { env, gracePeriod } = run;
  const { answers, given, dataReceiver, catchesSignals, enter, ...host } = run.host;
  // What a hook prints is no part of an agent's result, or of the JSON.
  const stderr = dataReceiver ? process.stderr : run.stderr;
  const stdout = dataReceiver || isJson(scope) ? stderr : run.stdout;
  const stdin = process.getBuiltinModule('node:stream').Readable.from([]);
  const { errorPrefix } = run.settings;
  const settings = { env, stdin, stdout, stderr, gracePeriod, errorPrefix };
  return { run: new Run(settings, host), tool, config };
}

/** Help, a mistyped command and our own commands read no config, but a stored opt-out must hold after those too. */
async function ensureConfig(scope: Scope, ended: Scope): Promise<void> {
  const parser = parserAt(scope, undefined, scope.tool.parser());
  if (!scope.config) await loadConfig(scope, parser, rootOf(ended).optionWords ?? []);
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
      if (resourceOptions(deps).length > 0) await ensureConfig(scope, ended);
      return Reflect.get(await (await prepareResources(call, deps, run.cleanup)).open(), 'it');
    },
  };
}

function warn({ run }: Scope, own: Run, error: unknown): void {
  const message = redact(String(Object(error).message ?? error), [run.secrets, own.secrets]);
  own.warn(`warning: onEnd failed: ${visible(message)}\n`);
}

/** The hook's synchronous part has run by the time that this returns. */
function callHook(scope: Scope, end: object): Promise<void> {
  const after = scopeAfter(scope);
  const { stdout, stderr } = after.run;
  const call = () => runHook(scope, after, end);
  if (stdout !== stderr) return call();
  const redirected = () => redirectOutput({ stdout, stderr }, call);
  return scope.run.host.dataReceiver ? inRedirection(null, redirected) : redirected();
}

async function runHook(scope: Scope, after: Scope, end: object): Promise<void> {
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
      .filter(({ tool, run }) => tool.definition.onEnd && !run.isDelegated)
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
