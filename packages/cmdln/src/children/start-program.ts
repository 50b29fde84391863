// Finds a program and starts it, or says why that cannot be done.

import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { quoted } from '@cmdstack/options/internal';
import { CliError } from '../model/errors.js';
import { findProgram, hasPath, isFile } from '../process/find-program.js';
import { type Env, systemReason } from '../process/system.js';

function cannotRun(program: string, cause: NodeJS.ErrnoException, env: Env, cwd = '.'): CliError {
  const failure = (name: string, reason: string, exitStatus = 126) =>
    new CliError(`cannot run ${quoted(name)}: ${reason}`, {
      code: cause.code ?? 'Spawn',
      exitStatus,
    });
  if (isFile(cwd)) return failure(program, `${quoted(cwd)} is a file, and not a folder`);
  if (!process.getBuiltinModule('node:fs').existsSync(cwd))
    return failure(program, `there is no folder ${quoted(cwd)}`);
  if (cause.code === 'ENOENT') return failure(program, 'it was not found', 127);
  const file = cause.code === 'EACCES' && findProgram(program, env, cwd, isFile);
  return failure(file || program, systemReason(cause));
}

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
