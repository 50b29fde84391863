// The ways into a run that `main()`, `cli.run()` and our other packages share.

import { after } from '../core/maybe-async.js';
import type { Scope } from '../core/records.js';
import { Run } from '../core/run.js';
import type { Host, RunSettings } from '../core/run-settings.js';
import type { AnyTool } from '../core/tool-face.js';
import { toolOf } from '../core/tool-record.js';
import { isUsageMistake } from '../errors/error-classes.js';
import { ExitStatus } from '../errors/exit-status.js';
import { bugs } from '../errors/thrown.js';
import { exitWhenFlushed, killAfter } from '../process/exit.js';
import { checkSettings } from '../spec/check-settings.js';
import { callbackWords } from './callback-words.js';
import { reportErrors } from './report-error.js';
import { type Ending, runToEnd } from './run-to-end.js';
import { startTool } from './run-tool.js';

/** A `complete` function that blocks the thread never sees its own timeout. */
const CALLBACK_DEADLINE = 4000;

/** How long the caller of a run that crashed has to act on its status, in milliseconds. */
const LAST_WORDS = 500;

/** Runs `argv`, whose first two words are not read; or answers it, if it is a script's call for candidates. */
export function startRun(
  scope: Scope,
  argv: readonly string[],
): Promise<Ending & { isCallback: boolean }> {
  const { run } = scope;
  run.words = argv;
  const request = callbackWords(run, argv);
  if (request && run.host.isMain) killAfter(CALLBACK_DEADLINE);
  const start = () =>
    request
      ? after(scope.tool.parts.completer(), ({ answerTab }) => answerTab(scope, request))
      : startTool(scope, argv);
  return runToEnd(scope, start).then((ending) => ({
    ...ending,
    isCallback: request !== undefined,
  }));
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
  const { status, error } = await startRun({ run, tool: toolOf(cli) }, ['', '', ...args]);
  await reportErrors(run, error, {});
  const { aborted } = run;
  if (aborted?.failure && bugs.has(aborted.failure) && !host?.survivesCrash) {
    // The crash was only put off for the teardown, and what was left running must not prevent it.
    process.exitCode = status;
    setTimeout(exitWhenFlushed, LAST_WORDS, status).unref();
  }
  return {
    status,
    aborted,
    isUsageMistake: isUsageMistake(error),
    isReported: error !== undefined && !(error instanceof ExitStatus),
  };
}
