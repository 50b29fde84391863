// The ways into a run that `main()`, `cli.run()` and our other packages share.
import type { Cmdln } from './cmdln.js';
import { loadDescribe } from './describe/load-describe.js';
import { bugs } from './errors/thrown.js';
import { loadExit } from './process/load-exit.js';
import { callbackWords } from './run/callback-words.js';
import { Run } from './run/run.js';
import type { Host, RunSettings } from './run/run-settings.js';
import { type Ending, report, runToEnd } from './run/run-to-end.js';
import { startTool } from './run/run-tool.js';
import type { Scope } from './run/scope.js';
import { checkSettings } from './spec/check-settings.js';
import { toolOf } from './spec/tool.js';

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
  if (request && run.host.isMain) loadExit().killAfter(CALLBACK_DEADLINE);
  const start = () =>
    request ? loadDescribe().answerCallback(scope, request) : startTool(scope, argv);
  return runToEnd(scope, start).then((ending) => ({
    ...ending,
    isCallback: request !== undefined,
  }));
}

/** Runs `args`, which lack the program's name, and reports any error. */
export async function runWords(
  cli: Cmdln,
  args: readonly string[],
  settings: RunSettings,
  host?: Host,
) {
  checkSettings('run', { args: args ?? false }, { args: 'a list of strings' });
  const run = new Run(settings, host);
  const { status, error } = await startRun({ run, tool: toolOf(cli) }, ['', '', ...args]);
  await report(error, {});
  const { aborted } = run;
  if (aborted?.failure && bugs.has(aborted.failure) && !host?.survivesCrash) {
    // The crash was only put off for the teardown, and what was left running must not prevent it.
    process.exitCode = status;
    setTimeout(loadExit().exitWhenFlushed, LAST_WORDS, status).unref();
  }
  return { status, aborted };
}
