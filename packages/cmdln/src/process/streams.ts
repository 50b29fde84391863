import type { Writable } from 'node:stream';
import { processWide } from '@cmdstack/options/internal';
import { replaceMethod } from './replace-method.js';

type Watcher = (error: NodeJS.ErrnoException) => void;

const { watchers, listener } = processWide('outputs', {
  watchers: new WeakMap<object, Set<Watcher>>(),
  listener: onError,
});

/** The listener that all watches share. */
export const outputListener: unknown = listener;

function onError(this: object, error: Error): void {
  for (const watcher of watchers.get(this) ?? []) watcher(error);
}

/**
 * Node writes to a file with one system call, and ignores a count that falls short, as when the disk
 * fills. This writes the rest, and so gets the error.
 */
function writeWhole(this: { fd: number }, chunk: Buffer, _: string, done: (error?: Error) => void) {
  try {
    const { writeSync } = process.getBuiltinModule('node:fs');
    for (let at = 0; at < chunk.length; ) at += writeSync(this.fd, chunk, at);
  } catch (error) {
    return done(error as Error);
  }
  done();
}

/**
 * Calls `watcher` when a write fails, even one by `console.log`, which hides errors. It returns a
 * function that ends the watch. Runs share one listener, because Node warns about more than ten.
 */
export function watchOutput(output: NodeJS.WritableStream, watcher: Watcher): () => void {
  const stream = output as Partial<Writable>;
  const all = watchers.get(stream) ?? new Set();
  watchers.set(stream, all.add(watcher));
  // Ours comes first, as a listener of the program's may exit.
  stream.off?.('error', listener).prependListener('error', listener);
  const isFile = stream.constructor?.name === 'SyncWriteStream';
  if (isFile && !Object.hasOwn(stream, '_write')) stream._write = writeWhole;
  return () => {
    if (stream.errored) watcher(stream.errored);
    all.delete(watcher);
    // The event for a write that has failed, or is still under way, must find a listener.
    afterWrites(output, (error) => {
      if (all.size > 0 || error || stream.errored) return;
      stream.off?.('error', listener);
      if (stream._write === writeWhole) delete stream._write;
    });
  };
}

interface Destruction {
  readonly watchers: Set<Watcher>;
  readonly restorers: readonly (() => void)[];
}

const destructions = new WeakMap<object, Destruction>();

function startDestructionWatch(stream: Writable): Destruction {
  const all = new Set<Watcher>();
  const check = (isLost: boolean) => {
    if (!isLost || !stream.destroyed || stream.errored || stream.writableFinished) return;
    const error = Object.assign(new Error('the stream was destroyed'), { code: 'EPIPE' });
    for (const watcher of all) watcher(error);
  };
  const restorers = [
    replaceMethod(stream, 'write', (write, args) => {
      check(true);
      return write(...args);
    }),
    replaceMethod(stream, 'destroy', (destroy, args) => {
      const isHolding = stream.writableLength > 0;
      const result = destroy(...args);
      check(isHolding);
      return result;
    }),
  ];
  return { watchers: all, restorers };
}

/**
 * A stream that is destroyed with no error drops what it gets, and emits nothing. This tells `watcher`
 * of a closed pipe when output is lost that way. It returns a function that ends the watch.
 */
export function watchDestruction(output: NodeJS.WritableStream, watcher: Watcher): () => void {
  const stream = output as Writable;
  if (output === process.stdout || typeof stream.destroy !== 'function') return () => {};
  const watch = destructions.get(stream) ?? startDestructionWatch(stream);
  destructions.set(stream, watch);
  watch.watchers.add(watcher);
  return () => {
    if (!watch.watchers.delete(watcher) || watch.watchers.size > 0) return;
    destructions.delete(stream);
    for (const restore of watch.restorers) restore();
  };
}

export function isTerminal(stream: object): stream is NodeJS.ReadStream & NodeJS.WriteStream {
  return (stream as { isTTY?: boolean }).isTTY === true;
}

/** Whether a stream is on a terminal that has been closed. Its SIGHUP may come later, or never. */
export function hasHungUp(stream: object): boolean {
  const { fd } = stream as { fd?: number };
  return isTerminal(stream) && fd !== undefined && !process.getBuiltinModule('node:tty').isatty(fd);
}

/** Waits until a stream that is full takes more, or never will, or `signal` is aborted. */
export function drained(stream: NodeJS.WritableStream, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted || !(stream as Writable).writableNeedDrain) return resolve();
    const done = () => {
      stream.off('drain', done).off('close', done).off('error', done);
      signal?.removeEventListener('abort', done);
      resolve();
    };
    stream.on('drain', done).on('close', done).on('error', done);
    signal?.addEventListener('abort', done);
  });
}

/** Whether a stream holds output that it has not yet handed to the system. */
export function isBehind(output: NodeJS.WritableStream): boolean {
  const stream = output as Writable;
  return stream.writableLength > 0 && stream.writable && stream.writableCorked === 0;
}

function afterWrites(stream: NodeJS.WritableStream, then: (error?: unknown) => void): void {
  // This bypasses our wrappers, one of which could send the write to another stream.
  if (isBehind(stream)) Object.getPrototypeOf(stream).write.call(stream, '', then);
  else then();
}

/** Calls `then` once all that a stream holds has been written, or has failed. */
export function whenWritten(stream: NodeJS.WritableStream, then: () => void): void {
  afterWrites(stream, () => then());
}

/** Makes the writes to a pipe wait for its reader, or not. Node has only a private method for this. */
export function setBlocking(stream: NodeJS.WritableStream, isOn: boolean): boolean {
  const { _handle: handle } = stream as { _handle?: { setBlocking?(isOn: boolean): number } };
  return !isTerminal(stream) && handle?.setBlocking?.(isOn) === 0;
}
