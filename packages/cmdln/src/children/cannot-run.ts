// Says why a program could not be started.

import { quoted } from '@cmdstack/options/internal';
import { CliError } from '../model/errors.js';
import { findProgram, isFile } from '../process/find-program.js';
import { type Env, systemReason } from '../process/system.js';

/** Linux reads no more than this of a script's first line. */
const FIRST_LINE_BYTES = 256;

/** The program that a script's `#!` line names. To the system, a carriage return is part of that name. */
function interpreterOf(file: string): string | undefined {
  const { closeSync, openSync, readSync } = process.getBuiltinModule('node:fs');
  const start = Buffer.alloc(FIRST_LINE_BYTES);
  try {
    const descriptor = openSync(file, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
  return /^#![ \t]*([^ \t\n\0]+)/.exec(start.toString())?.[1];
}

/** The system blames a script for the faults of its interpreter. */
function interpreterFault(file: string, cwd: string): string | undefined {
  const interpreter = interpreterOf(file);
  if (interpreter === undefined) return undefined;
  const subject = `its interpreter ${quoted(interpreter)}`;
  if (interpreter.endsWith('\r'))
    return `${subject} was not found, as its first line ends in CR; save it with LF line endings`;
  const path = process.getBuiltinModule('node:path').resolve(cwd, interpreter);
  const exists = process.getBuiltinModule('node:fs').existsSync(path);
  return `${subject} ${exists ? 'cannot be run' : 'was not found'}`;
}

/** The status is a shell's: 127 if something is missing, and otherwise 126. */
export function cannotRun(
  program: string,
  cause: NodeJS.ErrnoException,
  env: Env,
  cwd = '.',
): CliError {
  const failure = (name: string, reason: string, exitStatus = 126) =>
    new CliError(`cannot run ${quoted(name)}: ${reason}`, {
      code: cause.code ?? 'Spawn',
      exitStatus,
    });
  if (isFile(cwd)) return failure(program, `${quoted(cwd)} is a file, and not a folder`);
  if (!process.getBuiltinModule('node:fs').existsSync(cwd))
    return failure(program, `there is no folder ${quoted(cwd)}`);

  const executable = findProgram(program, env, cwd);
  if (cause.code === 'ENOENT') {
    if (!executable) return failure(program, 'it was not found', 127);
    const reason = interpreterFault(executable, cwd) ?? 'the loader that it needs was not found';
    return failure(executable, reason, 127);
  }
  if (cause.code !== 'EACCES') return failure(program, systemReason(cause));
  const reason = (executable && interpreterFault(executable, cwd)) ?? systemReason(cause);
  return failure(executable ?? findProgram(program, env, cwd, isFile) ?? program, reason);
}
