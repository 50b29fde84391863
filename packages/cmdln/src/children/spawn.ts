// `context.spawn()`: runs a program as a part of the command.

import type { ChildProcess, IOType } from 'node:child_process';
import type { Readable } from 'node:stream';
import { quoted } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import type { Io, SpawnSettings } from '../model/context.js';
import type { Run } from '../model/run.js';
import { destinationOf } from '../process/destination.js';
import { onAbort, signalStatus } from '../process/signals.js';
import { drained, setBlocking } from '../process/streams.js';
import { childStatus } from '../process/system.js';
import { inForeground, type Member } from './foreground.js';
import { prepareStart } from './start-program.js';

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

/** Sends signals to a child. One that is meant to end it is followed by SIGKILL. */
class Stopper {
  #timer: NodeJS.Timeout | undefined;
  #isKilled = false;

  constructor(
    private readonly run: Run,
    private readonly kill: (name: NodeJS.Signals | 0) => boolean,
  ) {}

  /** Ctrl-C is the child's own affair: an editor or a REPL lives on after it. */
  send = (name: NodeJS.Signals): void => {
    this.kill(name);
    if (name === 'SIGINT') return;
    // The child must be gone before the command is given up on.
    this.#timer ??= setTimeout(() => {
      this.#isKilled = true;
      this.kill('SIGKILL');
    }, 0.8 * this.run.gracePeriod);
  };

  /** If the child was told to end, this waits until the rest of its group is gone too. */
  async whenGone(): Promise<void> {
    while (this.#timer && !this.#isKilled && this.kill(0))
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    clearTimeout(this.#timer);
  }
}

const SETTINGS = ['cwd', 'env', 'signal', 'detached'];

function checkRequest(run: Run, program: string, words: unknown, settings: SpawnSettings): void {
  checkSettings('spawn', { program, words }, { program: 'a string', words: 'a list of strings' });
  checkSettings('spawn', settings, { signal: 'an object', detached: 'true or false' });
  for (const [name, value] of Object.entries(settings)) {
    if (SETTINGS.includes(name) || value === undefined) continue;
    const advice =
      name === 'timeout'
        ? 'for a time limit, pass signal: AbortSignal.timeout(ms)'
        : `the settings are ${SETTINGS.join(', ')}`;
    run.warn(`warning: spawn ignores ${quoted(name)}; ${advice}\n`);
  }
}

/**
 * Resolves to the status as a shell gives it. Aborting `signal` stops the program and rejects. Aborting
 * the signal of the settings only stops the program.
 */
export async function spawnProgram(
  run: Run,
  { stdout, stderr }: Pick<Io, 'stdout' | 'stderr'>,
  signal: AbortSignal,
  program: string,
  words: readonly string[] = [],
  settings: SpawnSettings = {},
): Promise<number> {
  checkRequest(run, program, words, settings);
  const { cwd, env = run.env, signal: limit } = settings;
  const { start, killTree } = await prepareStart(program, env, run.env, cwd);
  const outputs = settings.detached ? [] : [outputFor(stdout), outputFor(stderr)];
  // The child writes to the descriptors itself, so it would overtake whatever we still hold.
  const shared = outputs.some((each) => each !== 'pipe') ? [process.stdout, process.stderr] : [];
  run.writeHeld?.();
  for (const stream of shared) await run.written(stream);
  signal.throwIfAborted();
  if (limit?.aborted) return signalStatus('SIGTERM');

  if (settings.detached) {
    const { child, reached } = start(words, { detached: true, stdio: 'ignore' }, 'spawn');
    child.unref();
    if (limit)
      child.on(
        'exit',
        onAbort(limit, () => child.kill()),
      );
    await reached;
    return 0;
  }

  const showProgress = run.hideProgress?.();
  try {
    const isGroup = run.host.groupsChildren === true && !killTree;
    const stdio = [inputFor(run), ...outputs];
    const { child, reached } = start(words, { detached: isGroup, stdio }, 'exit');
    const stopper = new Stopper(run, (name) =>
      killTree && name !== 0 ? killTree(child) : signalChild(child, isGroup, name),
    );
    const member = { child, kill: stopper.send, sharesTerminal: !isGroup };
    const signals = limit ? [signal, limit] : [signal];
    await attend(run, member, reached, { stdout, stderr }, signals).finally(() =>
      stopper.whenGone(),
    );
    signal.throwIfAborted();
    return childStatus(child.exitCode, child.signalCode);
  } finally {
    // Starting a child makes the pipes that it shares blocking, and a blocked write would keep signals out.
    if (!killTree) for (const stream of shared) setBlocking(stream, false);
    showProgress?.();
  }
}

/** Connects a child's pipes, and stops it when one of `signals` is aborted. It resolves when the child has said all. */
async function attend(
  run: Run,
  member: Member,
  exited: Promise<unknown>,
  { stdout, stderr }: Pick<Io, 'stdout' | 'stderr'>,
  signals: readonly AbortSignal[],
): Promise<void> {
  const { child } = member;
  // `AbortSignal.any()` would let the garbage collector take a signal from `AbortSignal.timeout()`.
  const stopping = new AbortController();
  stopping.signal.addEventListener('abort', () => member.kill('SIGTERM'));
  const releases = signals.map((each) => onAbort(each, () => stopping.abort()));
  const [ending] = signals as [AbortSignal];
  const input = child.stdin && run.stdin;
  if (child.stdin) input?.pipe(child.stdin.on('error', () => {}));
  forward(child.stdout, stdout, ending);
  forward(child.stderr, stderr, ending);
  try {
    await inForeground(member, exited);
    await Promise.all([child.stdout, child.stderr].map((pipe) => emptied(pipe, stopping.signal)));
  } finally {
    for (const release of releases) release();
    if (child.stdin) input?.unpipe(child.stdin);
  }
}
