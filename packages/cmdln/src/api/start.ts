// Starts a run, and turns its outcome into an exit status and a report.

import { faultOf, processArgv, redact } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import { toolOf } from '../model/commands.js';
import {
  bugs,
  CliError,
  ExitStatus,
  failingStatus,
  isUsageError,
  OptionError,
  withOwnStatus,
} from '../model/errors.js';
import { locate, nameAt, originOf } from '../model/origin.js';
import type { Origin, Scope } from '../model/records.js';
import { isAbort, Run } from '../model/run.js';
import type { AnyTool, Host, RunSettings } from '../model/run-settings.js';
import type { ReportSettings } from '../model/settings.js';
import { exitWhenFlushed, killAfter } from '../process/exit.js';
import { withOwnExitCode } from '../process/exit-code.js';
import { apartFromCaller } from '../process/own-code.js';
import { hasHungUp, watchDestruction, watchOutput } from '../process/streams.js';
import { abortForOutput, awaitOutput, errorStatus } from '../run/outcome.js';
import { runTool } from '../run/run-tool.js';
import { PERIODS, waitFor } from '../run/wait.js';

/** The process's command line. cmdln skips two words of `process.argv` whatever they are, even under `node -e`. */
export function argvFor(cli: AnyTool): readonly string[] {
  return toolOf(cli).definition.strict ? processArgv() : process.argv;
}

/**
 * The words to complete, if a script is calling back with `__complete WORDS...`. Scripts also set a variable,
 * because an alias may put words before that, and a file may have that name. The first script for PowerShell
 * sets none, and is known by its second word.
 */
export function callbackWords(
  { run, tool }: Scope,
  words: readonly string[],
): string[] | undefined {
  const at = words.indexOf('__complete');
  if (at < 0) return undefined;
  const { args, defaultCommand } = tool.definition;
  const mayBeArg = (tool.action && args?.length !== 0) || defaultCommand != null;
  const isPlain = at === 0 && (!mayBeArg || words[1]?.startsWith('--cmdstack-'));
  return isPlain || run.env.CMDSTACK_COMPLETE ? words.toSpliced(at, 1) : undefined;
}

export async function answerRequest(scope: Scope, request: readonly string[]): Promise<void> {
  return (await import('../completion/answer-tab.js')).answerTab(scope, request);
}

export interface Ending {
  readonly status: number;
  readonly error?: object | undefined;
}

/** An error's own status, or else the tool's for errors. */
function statusFor(error: object, scope: Scope): number {
  const { exitStatus } = error as { exitStatus?: unknown };
  const usual = errorStatus(scope);
  if (isUsageError(error)) {
    const isInConfig = error instanceof OptionError && faultOf(error.cause())?.source === 'config';
    return isInConfig && usual !== 1 ? usual : failingStatus(exitStatus);
  }
  const isDefault = error instanceof CliError && exitStatus === 1 && !withOwnStatus.has(error);
  return isDefault || !Number.isInteger(exitStatus) ? usual : failingStatus(exitStatus);
}

function endingOf(scope: Scope, thrown: object | undefined, exitCode: number): Ending {
  const { aborted, cleanupErrors } = scope.run;
  const error = aborted?.failure
    ? locate(aborted.failure, scope)
    : (thrown ?? cleanupErrors.shift());
  if (aborted?.status) {
    const status = aborted.failure && aborted.status === 1 ? errorStatus(scope) : aborted.status;
    return { status, error: error ?? new ExitStatus(status) };
  }
  // Status 1 may mean only that problems were found, and must not hide a cleanup that failed.
  const isOutweighed = error instanceof ExitStatus && error.exitStatus === 1 && cleanupErrors[0];
  if (error) return { status: isOutweighed ? errorStatus(scope) : statusFor(error, scope), error };
  return { status: exitCode === 0 ? 0 : failingStatus(exitCode) };
}

/** Runs `start`, which is the work of a top-level tool. Every way of ending passes through here. */
export async function runToEnd(
  scope: Scope,
  start: () => unknown,
  exitCode = exitCodeFromNow(),
): Promise<Ending> {
  const { run } = scope;
  const { watchesOutput } = run.host;
  run.exitCode = () => (run.ignoresExitCode ? 0 : exitCode());
  if (run.settings.signal) run.follow(run.settings.signal);
  if (!watchesOutput)
    run.releases.push(watchOutput(run.stdout, (error) => abortForOutput(run, error)));
  const { stdout } = run.settings;
  if (stdout) run.releases.push(watchDestruction(stdout, (error) => abortForOutput(run, error)));
  let error: object | undefined;
  try {
    await waitFor(run, () => apartFromCaller(start), { periods: () => PERIODS.run });
  } catch (thrown) {
    if (!isAbort(run, thrown)) error = locate(thrown, scope);
  }
  if (!run.cleanup.isEmpty) {
    const errors = await run.cleanup.unwind(error !== undefined || run.exitCode() !== 0, error);
    run.cleanupErrors.push(...errors.map((each) => locate(each, scope)));
  }
  if (!watchesOutput) await awaitOutput(run);
  await run.deliverSignals();
  // Node 20 aborts if it exits in the usual way after its terminal has gone.
  if (run.aborted && run.host.isMain && [run.stdout, run.stderr].some(hasHungUp))
    run.interrupt('SIGHUP', true);
  run.release();
  return endingOf(scope, error, run.exitCode());
}

/** For a run that is alone in its process: reads `process.exitCode`, if that has changed since this call. */
function exitCodeFromNow(): () => number {
  const before = process.exitCode;
  return () => (process.exitCode === before ? 0 : Number(process.exitCode ?? 0));
}

/**
 * A fallback for when the report code cannot be loaded, as when the program's files were replaced
 * while it ran.
 */
function reportPlainly(error: object, origin: Origin): void {
  const { run } = origin.scope;
  run.printError(
    `${nameAt(origin)}: error: ${redact(String((error as Error).message), run.secrets)}`,
  );
}

export async function reportError(
  error: object | undefined,
  settings: ReportSettings,
): Promise<void> {
  if (!error || error instanceof ExitStatus) return;
  const origin = originOf(error) as Origin;
  try {
    const { report } = origin.scope.tool.overrides ?? (await import('../help/texts.js'));
    await report(error, origin, settings);
  } catch {
    reportPlainly(error, origin);
  }
}

/** Reports the error that ended a run, and then those of its teardown. */
export async function reportErrors(
  { cleanupErrors }: Run,
  error: object | undefined,
  settings: ReportSettings,
): Promise<void> {
  for (const each of [error, ...cleanupErrors]) await reportError(each, settings);
}

/** A `complete` function that blocks the thread never sees its own timeout. */
const CALLBACK_DEADLINE = 4000;

/** How long the caller of a crashed run has to act on its status before the process exits. */
const EXIT_DELAY_MS = 500;

/** Runs a command line; or answers it, if it is a script's call for candidates. */
export async function startRun(
  scope: Scope,
  words: readonly string[],
  exitCode?: () => number,
): Promise<Ending & { isCallback: boolean }> {
  const { run } = scope;
  run.words = words;
  const request = callbackWords(scope, words);
  if (request && run.host.isMain) killAfter(CALLBACK_DEADLINE);
  const ending = await runToEnd(
    scope,
    () => (request ? answerRequest(scope, request) : runTool(scope, words)),
    exitCode,
  );
  return { ...ending, isCallback: request !== undefined };
}

/** Runs `args`, which lack the program's name, and reports any error. */
export async function runWords(
  cli: AnyTool,
  args: readonly string[],
  settings: RunSettings,
  host?: Host,
) {
  checkSettings('run', { args: args ?? false }, { args: 'a list of strings' });
  const run = new Run(settings, host);
  const scope = { run, tool: toolOf(cli) };
  const { status, error } = await withOwnExitCode(
    (exitCode) => startRun(scope, args, exitCode),
    host?.discardsExitCode,
  );
  await reportErrors(run, error, {});
  if (run.tellEnd) await run.tellEnd(status, error);
  const { aborted } = run;
  if (aborted?.failure && bugs.has(aborted.failure) && !host?.survivesCrash) {
    // The crash was postponed only for the cleanup. Work that was left running must not keep the
    // process alive.
    process.exitCode = status;
    setTimeout(exitWhenFlushed, EXIT_DELAY_MS, status).unref();
  }
  return {
    status,
    aborted,
    abandoned: [...run.abandoned],
    isUsageError: isUsageError(error),
    isReported: error !== undefined && !(error instanceof ExitStatus),
  };
}
