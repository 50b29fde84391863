// Starts and stops programs on Windows. No other system loads this file.

import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { findProgram, hasPath } from '../process/find-program.js';
import type { Env } from '../process/system.js';

const { spawn, spawnSync } = process.getBuiltinModule('node:child_process');
const { basename, join } = process.getBuiltinModule('node:path');

type Start = (words: readonly string[], settings: SpawnOptions) => ChildProcess;

/**
 * Finds a program, and gives the function that starts it. Only the file that we found is passed on,
 * because Node and cross-spawn would both look for a bare name in the working folder.
 */
export async function starterFor(
  program: string,
  env: Env,
  cwd: string | undefined,
): Promise<Start> {
  // As in Node, an environment with no PATH leaves the lookup to ours.
  const found = findProgram(program, hasPath(env) ? env : process.env, cwd);
  const file = found ?? (basename(program) === program ? undefined : program);
  if (file === undefined) throw Object.assign(new Error('not found'), { code: 'ENOENT' });
  // A batch file can be run only by cmd.exe, which reads its command line as a script.
  const start =
    found && /\.(?:cmd|bat)$/i.test(found)
      ? (await import('./cross-spawn.js')).spawnBatchFile
      : spawn;
  return (words, settings) => start(file, [...words], settings);
}

/** `child.kill()` would end only cmd.exe, and not the program that a batch file has started. */
export function killTree(child: ChildProcess): boolean {
  if (child.exitCode !== null || child.signalCode !== null) return false;
  const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  const { status } = spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], {
    stdio: 'ignore',
  });
  return status === 0 || child.kill();
}
