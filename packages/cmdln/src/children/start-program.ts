// Finds a program and starts it.

import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { findProgram, hasPath } from '../process/find-program.js';
import type { Env } from '../process/system.js';
import { cannotRun } from './cannot-run.js';

export interface Starter {
  /** `reached` resolves at the event `until`. It rejects if the program cannot be run. */
  start(
    words: readonly string[],
    settings: SpawnOptions,
    until: 'spawn' | 'exit',
  ): { child: ChildProcess; reached: Promise<unknown> };
  /** Set on Windows, which has no signals. */
  readonly killTree: ((child: ChildProcess) => boolean) | undefined;
}

/** `env` is the program's. If that has no PATH, the program is looked up on that of `runEnv`. */
export async function prepareStart(
  program: string,
  env: Env,
  runEnv: Env,
  cwd: string | undefined,
): Promise<Starter> {
  const searched = hasPath(env) ? env : runEnv;
  const failure = (error: unknown) => cannotRun(program, error as Error, searched, cwd);
  const windows = process.platform === 'win32' ? await import('./windows-spawn.js') : undefined;
  const startOnWindows = await windows?.starterFor(program, searched, cwd).catch((error) => {
    throw failure(error);
  });
  function startOnUnix(words: readonly string[], settings: SpawnOptions): ChildProcess {
    const file = searched === env ? program : (findProgram(program, searched, cwd) ?? program);
    const { spawn } = process.getBuiltinModule('node:child_process');
    return spawn(file, words, { ...settings, argv0: program });
  }
  return {
    killTree: windows?.killTree,
    start(words, settings, until) {
      try {
        const child = (startOnWindows ?? startOnUnix)(words, { ...settings, cwd, env });
        const reached = new Promise((resolve, reject) => {
          child.on(until, resolve).on('error', (error) => reject(failure(error)));
        });
        return { child, reached };
      } catch (error) {
        throw failure(error);
      }
    },
  };
}
