// `runLoop()`: a tool as one command, as a shell, or both.

import {
  type AnyTool,
  argvFor,
  isTerminal,
  outputFailure,
  runWords,
  toolOf,
} from '@cmdstack/cmdln/internal';
import { endBy } from './loop/process-guard.js';
import { Output } from './redirect/output.js';
import { runToolShell, toolShell } from './run-tool-shell.js';
import type { RunSettings, ShellSettings } from './spec/settings.js';

const LOOPS = ['never', 'always', 'if-empty'];

/** The settings of `runLoop()`. */
export interface LoopSettings extends ShellSettings, Pick<RunSettings, 'batch' | 'signal'> {
  /**
   * When to read commands: `'never'`; `'always'`, after any command in `args`; or, by default,
   * `'if-empty'`, if `args` has none.
   */
  readonly loop?: 'never' | 'always' | 'if-empty' | undefined;
  /** A file of commands to run before the first prompt, if it exists. */
  readonly rcFile?: string | undefined;
}

/**
 * Runs a tool as one command, as a shell, or both. The top-level options in `args` hold for every
 * line. It resolves to an exit status.
 */
export async function runLoop(
  cli: AnyTool,
  args: readonly string[] = argvFor(cli).slice(2),
  settings: LoopSettings = {},
): Promise<number> {
  const { loop = 'if-empty', rcFile, stdin, stdout, stderr, env, signal } = settings;
  if (!LOOPS.includes(loop)) {
    throw new TypeError(`"loop" is not one of ${LOOPS.join(', ')}: "${loop}"`);
  }

  // It stays unset if no shell is to follow, as after `--help` or a wrong option.
  let optionWords: readonly string[] | undefined;
  function beforeCommand(launchWords: readonly string[], words: readonly string[]): boolean {
    if (loop === 'always' || words.length === 0) optionWords = launchWords;
    return words.length > 0;
  }
  const io = {
    stdin,
    stdout,
    stderr,
    env,
    signal,
    beforeCommand: loop === 'never' ? undefined : beforeCommand,
  };
  const output = Output.of(stdout ?? process.stdout);
  const { status, aborted } = await runWords(cli, args, io, { catchesSignals: true });
  if (aborted?.signal && aborted.isOutermost) await endBy(aborted.signal);
  if (aborted || !optionWords) return status;

  const shell = toolShell(cli, settings);
  const isTyped = isTerminal(shell.stdin);
  if (status !== 0 && shell.stopOnError && !isTyped) return status;
  try {
    const batch = settings.batch ?? !isTyped;
    return (
      (await runToolShell(shell, cli, optionWords, rcFile, { batch, signal })) ||
      (isTyped ? 0 : status)
    );
  } catch (error) {
    if (error !== output.failure) throw error;
    shell.stderr.write(`${cli.name}: error: ${outputFailure(error as Error).message}\n`);
    return toolOf(cli).definition.errorExitStatus ?? 1;
  }
}
