// Lets one piece of work at a time read and replace a file, in this process and in all others.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';
import { CliError } from '../model/errors.js';
import { CleanupStack } from '../process/cleanup.js';
import { onAbort } from '../process/signals.js';
import { systemReason } from '../process/system.js';
import { LockFolder } from './lock-folder.js';
import { followLinks, writeAtomically } from './write-atomically.js';

export interface LockSettings {
  /** Ends a wait, with its reason. A lock that is free is taken even after an abort. */
  readonly signal?: AbortSignal | undefined;
  /** The longest wait, in milliseconds. Default: 60,000. */
  readonly timeout?: number | undefined;
  /** Gets one line if the wait is long. */
  readonly stderr?: { write(text: string): unknown } | undefined;
}

/** Replaces the locked file atomically. If the lock has been lost, it throws and writes nothing. */
export type Write = (
  content: string | Uint8Array,
  settings?: { mode?: number | undefined },
) => void;

const TIMEOUT = 60_000;
const NOTICE_AFTER = 2000;
const POLL = 25;

/** The place of one piece of work in the queue for a file. */
interface Turn {
  readonly lock: LockFolder;
  /** Ends its pause. */
  wake?: () => void;
}

const shared = processWide('fileLocks', {
  /** The work in this process that wants each file. Only the first of a queue goes to the disk. */
  queues: new Map<string, Set<Turn>>(),
  /** The turns within which the running code was started. */
  enclosing: undefined as AsyncLocalStorage<readonly Turn[]> | undefined,
});

function failure(verb: string, path: string, cause: unknown): CliError {
  const reason = systemReason(cause as Error);
  return new CliError(`cannot ${verb} ${path}: ${reason}`, { code: 'FileNotWritten' });
}

function attempt<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw failure('lock', path, error);
  }
}

function pause(turn: Turn, duration: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      stopListening?.();
      resolve();
    };
    const timer = setTimeout(wake, duration);
    const stopListening = signal && onAbort(signal, wake);
    turn.wake = wake;
  });
}

async function acquire(
  path: string,
  turn: Turn,
  queue: ReadonlySet<Turn>,
  { signal, timeout = TIMEOUT, stderr }: LockSettings,
): Promise<void> {
  const start = performance.now();
  let hasToldUser = false;
  for (;;) {
    const [first = turn] = queue;
    if (first === turn && attempt(path, () => turn.lock.tryToTake())) return;
    signal?.throwIfAborted();
    const waited = performance.now() - start;
    const holder = first.lock.rival ?? `this process (${process.pid})`;
    if (waited >= timeout) {
      throw new CliError(`${path} is still locked by ${holder} after ${timeout / 1000} s`, {
        code: 'FileLocked',
        hint: 'Let that process finish, or end it, and try again.',
      });
    }
    if (waited >= NOTICE_AFTER && !hasToldUser) {
      stderr?.write(`waiting for ${holder}, which has locked ${path}\n`);
      hasToldUser = true;
    }
    // Two processes that withdrew at the same instant must not try again at the same instant.
    const duration = first === turn ? POLL * Math.random() : NOTICE_AFTER;
    await pause(turn, Math.min(duration, timeout - waited), signal);
    signal?.throwIfAborted();
  }
}

function writerFor(path: string, file: string, lock: LockFolder): Write {
  return (content, settings) => {
    try {
      writeAtomically(file, content, { ...settings, draftFolder: lock.claim });
    } catch (error) {
      if (lock.isHeld) throw failure('write', path, error);
      throw new CliError(`${path} was not written, because another process took over its lock`, {
        code: 'FileLocked',
        hint: 'Try again.',
      });
    }
  };
}

/**
 * Runs `work` while it holds the lock of a file. The file need not exist, and its folder is made if
 * it is missing. The lock's own failures are `CliError`s that name the file.
 */
export async function withLock<Result>(
  path: string,
  settings: LockSettings,
  work: (write: Write) => Result | PromiseLike<Result>,
): Promise<Result> {
  const { mkdirSync } = process.getBuiltinModule('node:fs');
  const { dirname } = process.getBuiltinModule('node:path');
  const file = attempt(path, () => followLinks(path));
  attempt(path, () => mkdirSync(dirname(file), { recursive: true, mode: 0o700 }));

  shared.enclosing ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  const { queues, enclosing } = shared;
  const queue = queues.get(file) ?? new Set();
  const outer = enclosing.getStore() ?? [];
  if (outer.some((each) => queue.has(each)))
    throw new TypeError(`${path} is updated inside its own update, which would wait for ever`);

  const lock = new LockFolder(file);
  const turn: Turn = { lock };
  queues.set(file, queue.add(turn));
  const release = () => lock.release();
  let forgetAtExit: (() => void) | undefined;
  try {
    await acquire(path, turn, queue, settings);
    forgetAtExit = new CleanupStack().push({ undo: release, undoNow: release });
    return await enclosing.run([...outer, turn], work, writerFor(path, file, lock));
  } finally {
    forgetAtExit?.();
    release();
    queue.delete(turn);
    const [next] = queue;
    if (next) next.wake?.();
    else queues.delete(file);
    // While it is enabled, every promise in the process is slower.
    if (queues.size === 0) enclosing.disable();
  }
}
