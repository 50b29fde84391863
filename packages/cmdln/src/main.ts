// `main()`: a run that is the process's whole work. It owns the signals, the outputs and the exit status.
import type { Cmdln } from './cmdln.js';
import { asThrown } from './errors/thrown.js';
import { loadExit } from './process/load-exit.js';
import { watchOutput } from './process/output.js';
import { locate } from './run/origin.js';
import { Run } from './run/run.js';
import { outputFailure, report } from './run/run-to-end.js';
import type { Scope } from './run/scope.js';
import { checkSettings } from './spec/check-settings.js';
import { toolOf } from './spec/tool.js';
import type { ReportSettings } from './spec/ways.js';
import { startRun } from './start-run.js';

const FINALES = ['softexit', 'exit', 'callback', 'none'] as const;

export interface MainSettings extends ReportSettings {
  /** Default: `process.argv`. The first two words are skipped. */
  readonly argv?: readonly string[] | undefined;
  /**
   * What to do at the end: `'softexit'`, the default, sets `process.exitCode`; `'exit'` ends the process
   * once its output is written; `'callback'` calls `callback`; `'none'` does nothing.
   */
  readonly finale?: 'softexit' | 'exit' | 'callback' | 'none' | undefined;
  readonly callback?: ((error?: Error) => void) | undefined;
  /** How long a handler has to clean up after a signal, in milliseconds. Default: 3000. */
  readonly gracePeriod?: number | undefined;
}

function checkMainSettings(settings: MainSettings): void {
  checkSettings('main', settings, {
    argv: 'a list of strings',
    callback: 'a function',
    gracePeriod: 'a number',
  });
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

let hasLostOutput = false;
let stopWatching: (() => void) | undefined;

/** The last word on the status: lost output is a failure, and the system keeps only one byte. */
function onExit(status: number): void {
  if (status % 256 === 0 && (status !== 0 || hasLostOutput)) process.exitCode = 1;
}

function onStderrError({ code }: NodeJS.ErrnoException): void {
  hasLostOutput ||= code !== 'EPIPE';
}

/** What a command leaves running may still write, and so may a pipe that is slow. */
function watchAfterRun(scope: Scope, settings: MainSettings): void {
  stopWatching?.();
  stopWatching = watchOutput(process.stdout, (error) => {
    if (hasLostOutput || scope.run.aborted) return;
    hasLostOutput = error.code !== 'EPIPE';
    if (hasLostOutput) report(locate(outputFailure(error), scope), settings);
    setImmediate(loadExit().exitWhenFlushed, 0);
  });
}

async function runProcess(scope: Scope, settings: MainSettings): Promise<void> {
  const { argv = process.argv, finale = 'softexit', callback } = settings;
  const { run } = scope;
  // Making stderr takes time, and no error of a write comes before this.
  process.nextTick(() => watchOutput(process.stderr, onStderrError));
  process.off('exit', onExit).on('exit', onExit);

  const { status, error, isCallback } = await startRun(scope, argv);
  watchAfterRun(scope, settings);
  await report(error, settings);

  const { aborted } = run;
  const setsStatus = finale === 'softexit' || finale === 'exit';
  // A crash would have ended the process, whatever the finale.
  if (setsStatus ? status !== 0 || run.ignoresExitCode : aborted?.failure)
    process.exitCode = status;
  if (setsStatus && aborted?.signal) {
    loadExit().endBySignal(aborted.signal, status);
  } else if (isCallback || finale === 'exit' || (setsStatus && aborted)) {
    // An abandoned handler, or `complete` function, may hold the process open.
    loadExit().exitWhenFlushed(status);
  } else if (callback) {
    process.nextTick(callback, asThrown(error));
  }
}

function start(cli: Cmdln, settings: MainSettings): void {
  checkMainSettings(settings);
  const host = { catchesSignals: true, isMain: true, allowsNoCallback: true };
  const run = new Run({ gracePeriod: settings.gracePeriod }, host);
  runProcess({ run, tool: toolOf(cli) }, settings);
}

/** Runs a tool as the process's program: it reads `process.argv`, reports errors and sets the exit status. */
export function main(cli: Cmdln, settings?: MainSettings): void;
/** The form of cmdln 1, which takes the class. */
export function main(
  Class: new () => Cmdln,
  argv?: readonly string[],
  settings?: MainSettings,
): void;
export function main(
  first: Cmdln | (new () => Cmdln),
  second?: MainSettings | readonly string[],
  third?: MainSettings,
): void {
  if (typeof first !== 'function') {
    start(first, (second ?? {}) as MainSettings);
    return;
  }
  start(new first(), {
    ...third,
    argv: (second as string[] | undefined) ?? third?.argv,
    showErrStack: third?.showErrStack ?? (process.env.DEBUG ? true : undefined),
    showNoCommandErr: third?.showNoCommandErr ?? true,
  });
}
