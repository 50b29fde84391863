// `main()`: a run that is the process's whole work. It owns the signals, the outputs and the exit status.

import type { Describing } from '@cmdstack/completion/internal';
import { checkSettings } from '../model/check-settings.js';
import { toolOf } from '../model/commands.js';
import { asThrown } from '../model/errors.js';
import { forCallback, locate } from '../model/origin.js';
import type { Scope } from '../model/records.js';
import { Run } from '../model/run.js';
import type { AnyTool } from '../model/run-settings.js';
import type { ReportSettings } from '../model/settings.js';
import { endBySignal, exitWhenFlushed } from '../process/exit.js';
import { chooseSignals } from '../process/signals.js';
import { watchOutput } from '../process/streams.js';
import { errorStatus, outputFailure } from '../run/outcome.js';
import { argvFor, reportError, reportErrors, startRun } from './start.js';

const FINALES = ['softexit', 'exit', 'callback', 'none'] as const;

/** The settings of `main()`. */
export interface MainSettings extends ReportSettings {
  /** Default: `process.argv`. The first two words are skipped. */
  readonly argv?: readonly string[] | undefined;
  /**
   * What to do at the end: `'softexit'`, the default, sets `process.exitCode`; `'exit'` ends the process
   * once its output is written; `'callback'` calls `callback`; `'none'` does nothing.
   */
  readonly finale?: 'softexit' | 'exit' | 'callback' | 'none' | undefined;
  /** With `finale: 'callback'`, it is called at the end, with any error. */
  readonly callback?: ((error?: Error) => void) | undefined;
  /** How long a handler has to clean up after a signal, in milliseconds. Default: 3000. */
  readonly gracePeriod?: number | undefined;
  /** The signals that abort the run. Default: SIGINT, SIGTERM and SIGHUP. The others are left to the program. */
  readonly signals?: readonly NodeJS.Signals[] | undefined;
}

function checkSignal(name: string): void {
  // A portable program may list a signal that Windows lacks.
  const { signals } = process.getBuiltinModule('node:os').constants;
  const exists = Object.hasOwn(signals, name) || process.platform === 'win32';
  if (exists && name !== 'SIGKILL' && name !== 'SIGSTOP') return;
  throw new TypeError(
    `main: "signals" must list signals that can be caught, such as SIGINT: "${name}"`,
  );
}

function checkMainSettings(settings: MainSettings): void {
  checkSettings('main', settings, {
    argv: 'a list of strings',
    callback: 'a function',
    gracePeriod: 'a number',
    signals: 'a list of strings',
  });
  settings.signals?.forEach(checkSignal);
  const { finale = 'softexit', callback } = settings;
  if (!FINALES.includes(finale)) {
    throw new TypeError(
      `invalid options.finale "${finale}": valid values are "${FINALES.join('", "')}"`,
    );
  }
  if (callback && finale !== 'callback') {
    throw new TypeError('options.callback provided, but options.finale is not "callback"');
  }
}

/** The latest run under `main()`. Its tool says what status a failure after its end gives. */
let latest: Scope;
let hasLostOutput = false;
let stopWatching: (() => void) | undefined;

/**
 * Corrects the final status. Lost output is a failure, and so is a status such as 256, which the
 * system cuts to 0.
 */
function onExit(status: number): void {
  // After `process.exit()`, the event for a write that has failed never comes.
  const { errored } = process.stdout;
  if (errored) noteLostOutput(errored);
  if (status % 256 !== 0) return;
  if (hasLostOutput) process.exitCode = errorStatus(latest);
  else if (status !== 0) process.exitCode = 1;
}

function noteLostOutput({ code }: NodeJS.ErrnoException): void {
  hasLostOutput ||= code !== 'EPIPE';
}

/** Node reports an exception that no run catches, and would exit with 1. */
function onUncaught(): void {
  const status = errorStatus(latest);
  if (status === 1 || process.listenerCount('uncaughtException') > 0) return;
  process.once('exit', () => {
    process.exitCode = status;
  });
}

/** What a command leaves running may still write, and so may a pipe that is slow. */
function watchAfterRun(scope: Scope, settings: MainSettings): void {
  const { run } = scope;
  stopWatching?.();
  stopWatching = watchOutput(process.stdout, (error) => {
    if (hasLostOutput || run.aborted) return;
    noteLostOutput(error);
    const failure = hasLostOutput ? locate(outputFailure(error), scope) : undefined;
    const status = failure ? 0 : (run.closedPipeStatus ?? 0);
    reportError(failure, settings).then(() => setImmediate(exitWhenFlushed, status));
  });
}

async function runProcess(
  scope: Scope,
  words: readonly string[],
  settings: MainSettings,
): Promise<void> {
  const { finale = 'softexit', callback } = settings;
  const { run } = scope;
  // Creating `process.stderr` is slow, so it waits one tick. No write can report an error before
  // that.
  process.nextTick(() => watchOutput(process.stderr, noteLostOutput));
  latest = scope;
  process.off('exit', onExit).on('exit', onExit);
  process.off('uncaughtExceptionMonitor', onUncaught).on('uncaughtExceptionMonitor', onUncaught);

  const { status, error, isCallback } = await startRun(scope, words);
  watchAfterRun(scope, settings);
  await reportErrors(run, error, settings);
  if (run.tellEnd) await run.tellEnd(status, error);

  const { aborted } = run;
  const setsStatus = finale === 'softexit' || finale === 'exit';
  const replacesExitCode = setsStatus && (status !== 0 || run.ignoresExitCode);
  // A crash would have ended the process, whatever the finale.
  const hasCrashed = aborted?.failure !== undefined;
  // An abandoned handler, or `complete` function, may hold the process open.
  const hasWorkLeft = isCallback || (setsStatus && (aborted || run.abandoned.size > 0));
  if (replacesExitCode || hasCrashed) process.exitCode = status;
  if (setsStatus && aborted?.signal) {
    endBySignal(aborted.signal, status, run.gracePeriod / 2);
  } else if (finale === 'exit' || hasWorkLeft) {
    exitWhenFlushed(status);
  } else if (callback) {
    process.nextTick(callback, scope.tool.overrides ? forCallback(error) : asThrown(error));
  }
}

/** Runs a tool as the process's program: it reads `process.argv`, reports errors and sets the exit status. */
export function main(cli: AnyTool, settings: MainSettings = {}): void {
  startMain(cli, settings);
}

/** The classic entry's `main` calls this. If it imported another `main`, the build would rename it. */
export function startMain(cli: AnyTool, settings: MainSettings): void {
  checkMainSettings(settings);
  const tool = toolOf(cli);
  // This is the completion layer's `DESCRIBING`. To import that would slow every start.
  const kit: Describing | undefined = Reflect.get(globalThis, Symbol.for('cmdstack.describing'));
  if (kit) {
    kit.give(() => cli.describe());
    return;
  }
  chooseSignals(settings.signals ?? undefined);
  const { argv = argvFor(cli) } = settings;
  const host = { argv, catchesSignals: true, isMain: true, allowsNoCallback: true };
  const run = new Run({ gracePeriod: settings.gracePeriod }, host);
  runProcess({ run, tool }, argv.slice(2), settings);
}
