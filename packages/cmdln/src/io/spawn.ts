// `context.spawn()`: runs a program as a part of the command.

import type { ChildProcess, IOType } from 'node:child_process';
import type { Readable } from 'node:stream';
import { quoted } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import type { Io, SpawnSettings } from '../model/context.js';
import { CliError } from '../model/errors.js';
import { GRACE_PERIOD, type Run } from '../model/run.js';
import { findProgram } from '../process/find-program.js';
import { destinationOf } from '../process/redirect.js';
import { drained } from '../process/streams.js';
import { childStatus, type Env, systemReason } from '../process/system.js';
import { inForeground } from './foreground.js';
import { batchArguments } from './windows-command.js';

/** What a child leaves running may hold its pipes open. They are left after this many quiet milliseconds. */
const QUIET = 100;

/** The child gets the process's own stream itself, and so the terminal, if nothing stands between. */
function outputFor(stream: NodeJS.WritableStream): IOType | number {
  const target = destinationOf(stream);
  return target === process.stdout ? 1 : target === process.stderr ? 2 : 'pipe';
}

function inputFor({ settings: { stdin }, host }: Run): IOType {
  if (stdin === undefined || (stdin as { fd?: number }).fd === 0) return 'inherit';
  return host.isSharedStdin?.(stdin) ? 'ignore' : 'pipe';
}

function cannotRun(
  program: string,
  cause: NodeJS.ErrnoException,
  cwd: string | undefined,
): CliError {
  const fs = process.getBuiltinModule('node:fs');
  const isUnknown = cwd !== undefined && !fs.existsSync(cwd);
  const isMissing = cause.code === 'ENOENT' && !isUnknown;
  const reason = isUnknown
    ? `there is no folder ${quoted(cwd)}`
    : isMissing
      ? 'it was not found'
      : systemReason(cause);
  const settings = { code: cause.code ?? 'Spawn', exitStatus: isMissing ? 127 : 126 };
  return new CliError(`cannot run ${quoted(program)}: ${reason}`, settings);
}

function start(
  program: string,
  words: readonly string[],
  settings: SpawnSettings & { env: Env; stdio: (IOType | number)[] },
): ChildProcess {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const file = process.platform === 'win32' && findProgram(program, settings.env, settings.cwd);
  if (!file || !/\.(?:cmd|bat)$/i.test(file)) return spawn(file || program, words, settings);
  const verbatim = { ...settings, windowsVerbatimArguments: true };
  return spawn(process.env.ComSpec ?? 'cmd.exe', batchArguments(file, words), verbatim);
}

/** Resolves when a child that has exited has nothing more to say on a pipe. */
async function emptied(pipe: Readable | null, signal: AbortSignal): Promise<void> {
  if (!pipe) return;
  let isBusy = true;
  pipe.on('data', () => {
    isBusy = true;
  });
  await new Promise<void>((resolve) => {
    const timer = setInterval(() => {
      if (signal.aborted || (!isBusy && !pipe.isPaused())) finish();
      isBusy = false;
    }, QUIET);
    const finish = () => resolve(clearInterval(timer));
    if (pipe.closed) finish();
    else pipe.once('close', finish);
  });
  if (signal.aborted) pipe.destroy();
  else (pipe as Readable & { unref?(): void }).unref?.();
}

/** A stream that is closed may throw at its writer, which under `pipe()` would be an uncaught error. */
function forward(pipe: Readable | null, stream: NodeJS.WritableStream, signal: AbortSignal): void {
  const target = destinationOf(stream);
  pipe?.on('data', (chunk) => {
    try {
      if (stream.write(chunk) !== false) return;
      pipe.pause();
      drained(target, signal).then(() => pipe.resume());
    } catch {
      // The command is being aborted, which ends the child.
    }
  });
}

/** Resolves to the status as a shell gives it. */
export async function spawnProgram(
  run: Run,
  io: Pick<Io, 'stdout' | 'stderr' | 'signal'>,
  program: string,
  words: readonly string[],
  { cwd, env = run.env }: SpawnSettings,
): Promise<number> {
  checkSettings('spawn', { program, words }, { program: 'a string', words: 'a list of strings' });
  const { stdout, stderr, signal } = io;
  signal.throwIfAborted();
  const showProgress = run.hideProgress?.();
  let child: ChildProcess;
  try {
    child = start(program, words, {
      cwd,
      env,
      stdio: [inputFor(run), outputFor(stdout), outputFor(stderr)],
    });
  } catch (error) {
    showProgress?.();
    throw cannotRun(program, error as Error, cwd);
  }
  const exited = new Promise((resolve, reject) => {
    child.on('exit', resolve).on('error', (error) => reject(cannotRun(program, error, cwd)));
  });
  const input = child.stdin && run.stdin;
  if (child.stdin) input?.pipe(child.stdin.on('error', () => {}));
  forward(child.stdout, stdout, signal);
  forward(child.stderr, stderr, signal);

  let timer: NodeJS.Timeout | undefined;
  const stop = () => {
    child.kill();
    // The child must be gone before the command is given up on.
    timer = setTimeout(
      () => child.kill('SIGKILL'),
      0.8 * (run.settings.gracePeriod ?? GRACE_PERIOD),
    );
  };
  signal.addEventListener('abort', stop);
  try {
    await inForeground(child, exited);
    await Promise.all([emptied(child.stdout, signal), emptied(child.stderr, signal)]);
  } finally {
    signal.removeEventListener('abort', stop);
    clearTimeout(timer);
    if (child.stdin) input?.unpipe(child.stdin);
    showProgress?.();
  }
  signal.throwIfAborted();
  return childStatus(child.exitCode, child.signalCode);
}
