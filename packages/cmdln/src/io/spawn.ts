// `context.spawn()`: runs a program as a part of the command.

import type { ChildProcess, IOType } from 'node:child_process';
import type { Readable } from 'node:stream';
import { quoted } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import type { Io, SpawnSettings } from '../model/context.js';
import { CliError } from '../model/errors.js';
import type { Run } from '../model/run.js';
import { findProgram, isFile } from '../process/find-program.js';
import { destinationOf } from '../process/redirect.js';
import { drained, setBlocking } from '../process/streams.js';
import { childStatus, type Env, systemReason } from '../process/system.js';
import { inForeground } from './foreground.js';

/** What a child leaves running may hold its pipes open. They are left after this many quiet milliseconds. */
const QUIET = 100;

const POLL_MS = 20;

/** The child gets the process's own stream itself, and so the terminal, if nothing stands between. */
function outputFor(stream: NodeJS.WritableStream): IOType | number {
  const target = destinationOf(stream);
  return target === process.stdout ? 1 : target === process.stderr ? 2 : 'pipe';
}

function inputFor({ settings: { stdin }, host }: Run): IOType {
  if (stdin === undefined || (stdin as { fd?: number }).fd === 0) return 'inherit';
  return host.isSharedStdin?.(stdin) ? 'ignore' : 'pipe';
}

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

/** Sends a signal to a child, or to its whole process group. It returns false if nothing is left to get it. */
function signalChild(child: ChildProcess, isGroup: boolean, name: NodeJS.Signals | 0): boolean {
  try {
    return isGroup ? process.kill(-(child.pid as number), name) : child.kill(name);
  } catch {
    return false;
  }
}

/** Stops the child when `signal` is aborted. The result waits until the rest of its group is gone, too. */
function stopOnAbort(
  run: Run,
  signal: AbortSignal,
  kill: (name: NodeJS.Signals | 0) => boolean,
): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const stop = () => {
    kill('SIGTERM');
    // The child must be gone before the command is given up on.
    timer = setTimeout(() => {
      timer = undefined;
      kill('SIGKILL');
    }, 0.8 * run.gracePeriod);
  };
  signal.addEventListener('abort', stop);
  return async () => {
    signal.removeEventListener('abort', stop);
    while (timer && kill(0)) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    clearTimeout(timer);
  };
}

/** Resolves to the status as a shell gives it. Aborting `signal` stops the program. */
export async function spawnProgram(
  run: Run,
  { stdout, stderr }: Pick<Io, 'stdout' | 'stderr'>,
  signal: AbortSignal,
  program: string,
  words: readonly string[] = [],
  { cwd, env = run.env }: SpawnSettings = {},
): Promise<number> {
  checkSettings('spawn', { program, words }, { program: 'a string', words: 'a list of strings' });
  const windows = process.platform === 'win32' ? await import('./windows-spawn.js') : undefined;
  const start = await windows?.starterFor(program, env, cwd).catch((error) => {
    throw cannotRun(program, error, env, cwd);
  });
  const outputs = [outputFor(stdout), outputFor(stderr)];
  // The child writes to the descriptors itself, so it would overtake whatever we still hold.
  const shared = outputs.some((each) => each !== 'pipe') ? [process.stdout, process.stderr] : [];
  run.writeHeld?.();
  for (const stream of shared) await run.written(stream);
  signal.throwIfAborted();

  const showProgress = run.hideProgress?.();
  const detached = run.host.groupsChildren === true && !windows;
  let child: ChildProcess;
  try {
    const settings = { cwd, env, detached, stdio: [inputFor(run), ...outputs] };
    child =
      start?.(words, settings) ??
      process.getBuiltinModule('node:child_process').spawn(program, words, settings);
  } catch (error) {
    showProgress?.();
    throw cannotRun(program, error as Error, env, cwd);
  }
  const exited = new Promise((resolve, reject) => {
    child.on('exit', resolve).on('error', (error) => reject(cannotRun(program, error, env, cwd)));
  });
  const input = child.stdin && run.stdin;
  if (child.stdin) input?.pipe(child.stdin.on('error', () => {}));
  forward(child.stdout, stdout, signal);
  forward(child.stderr, stderr, signal);

  const kill = (name: NodeJS.Signals | 0) =>
    windows && name !== 0 ? windows.killTree(child) : signalChild(child, detached, name);
  const whenGone = stopOnAbort(run, signal, kill);
  try {
    await inForeground({ child, kill, sharesTerminal: !detached }, exited);
    await Promise.all([emptied(child.stdout, signal), emptied(child.stderr, signal)]);
  } finally {
    await whenGone();
    if (child.stdin) input?.unpipe(child.stdin);
    // Starting a child makes the pipes that it shares blocking, and a blocked write would keep signals out.
    if (!windows) for (const stream of shared) setBlocking(stream, false);
    showProgress?.();
  }
  signal.throwIfAborted();
  return childStatus(child.exitCode, child.signalCode);
}
