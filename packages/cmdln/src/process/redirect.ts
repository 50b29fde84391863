// Code prints through `console` and the process's streams, whatever streams it was given. This sends
// what one piece of work prints that way to its own streams, also while other work runs.

import type { Writable } from 'node:stream';
import { processWide } from '@cmdstack/options/internal';
import {
  currentRedirection,
  inRedirection,
  type Outputs,
  ownRedirection,
  type Redirection,
  redirections,
} from './destination.js';
import { replaceMethod } from './replace-method.js';
import { drained, outputListener } from './streams.js';

const CONSOLE_METHODS = [
  'log',
  'info',
  'debug',
  'dir',
  'table',
  'warn',
  'error',
  'group',
  'groupCollapsed',
  'groupEnd',
];

const hold = processWide('divert', { holders: 0, restorers: [] as (() => void)[] });

function redirect(shared: object, method: string, targetOf: (redirection: Redirection) => object) {
  return replaceMethod(shared, method, (original, args) => {
    const redirection = currentRedirection();
    if (!redirection) return original(...args);
    const target = targetOf(redirection) as NodeJS.WritableStream;
    // The target may be one of the process's streams, and must not be redirected to itself.
    const result = inRedirection(redirection.outer ?? null, () =>
      Reflect.get(target, method).apply(target, args),
    );
    if (result === false && target !== shared) passOnDrain(target, shared as NodeJS.WriteStream);
    return result;
  });
}

const awaited = new WeakMap<object, Set<object>>();

/** A writer that is told to wait listens for `drain` on the stream that it wrote to. */
function passOnDrain(target: NodeJS.WritableStream, shared: NodeJS.WriteStream): void {
  const waiting = awaited.get(shared) ?? new Set();
  if (waiting.has(target)) return;
  awaited.set(shared, waiting.add(target));
  drained(target).then(() => waiting.delete(target) && shared.emit('drain'));
}

function consoleOf(redirection: Redirection): object {
  const { stdout, stderr } = redirection;
  const { Console } = process.getBuiltinModule('node:console');
  redirection.console ??= new Console({ stdout, stderr, ignoreErrors: false });
  return redirection.console;
}

/**
 * Keeps redirections in force, also for what work leaves behind, until the result is called. `others`
 * gets all that is printed outside them.
 */
export function holdRedirections(others?: Outputs): () => void {
  if (others) redirections.fallback = { ...others };
  if (hold.holders++ === 0) {
    hold.restorers = [
      ...CONSOLE_METHODS.map((method) => redirect(console, method, consoleOf)),
      redirect(process.stdout, 'write', ({ stdout }) => stdout),
      redirect(process.stderr, 'write', ({ stderr }) => stderr),
      guardStream(process.stdout),
      guardStream(process.stderr),
    ];
  }
  return () => {
    if (others) redirections.fallback = undefined;
    if (--hold.holders === 0) for (const restore of hold.restorers) restore();
  };
}

/** Runs `work`, and sends all that it prints to `outputs`, which it cannot close. */
export async function redirectOutput<Result>(
  { stdout, stderr }: Outputs,
  work: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const releases = [holdRedirections(), guardStream(stdout), guardStream(stderr)];
  try {
    return await inRedirection({ stdout, stderr, outer: ownRedirection() }, work);
  } finally {
    for (const release of releases) release();
  }
}

/**
 * Returns a function that undoes what a command may do to these streams: corking them, or replacing
 * `write`.
 */
export function markOutputs(streams: readonly NodeJS.WritableStream[]): () => void {
  const { holders } = hold;
  const writes = streams.map(({ write }) => write);
  return () => {
    streams.forEach((stream, index) => {
      uncork(stream);
      // If the command is left running, its redirection must stay.
      if (stream.write !== writes[index] && hold.holders === holders)
        Reflect.set(stream, 'write', writes[index]);
    });
  };
}

/** Makes `process.stdin` what `get` gives, until the result is called. */
export function replaceStdin(get: () => NodeJS.ReadableStream): () => void {
  const before = Object.getOwnPropertyDescriptor(process, 'stdin');
  Object.defineProperty(process, 'stdin', { get, configurable: true, enumerable: true });
  return () => {
    if (before) Object.defineProperty(process, 'stdin', before);
  };
}

type Listener = (...args: unknown[]) => void;

interface Guard {
  holders: number;
  readonly undo: readonly (() => void)[];
}

const EVENTS = ['finish', 'close', 'end', 'error'];

const guards = processWide('guards', new WeakMap<object, Guard>());

function startGuard(stream: Writable): (() => void)[] {
  /** The listeners that were added under the guard, each with the redirection that its code ran in. */
  const owners = new WeakMap<object, unknown>();
  const note = (_event: string, listener: Listener) => owners.set(listener, ownRedirection());

  /** Emits events to the caller's listeners alone, and then drops those, as if the stream were gone. */
  function pretend(events: readonly string[], callback?: unknown): Writable {
    const own = ownRedirection();
    const listenersFor = (event: string) =>
      (stream.listeners(event) as Listener[]).filter(
        (each) => each !== outputListener && owners.has(each) && owners.get(each) === own,
      );
    process.nextTick(() => {
      if (typeof callback === 'function') callback();
      for (const event of events) for (const each of listenersFor(event)) each.call(stream);
      for (const event of EVENTS) for (const each of listenersFor(event)) stream.off(event, each);
    });
    return stream;
  }

  stream.on('newListener', note);
  return [
    () => stream.off('newListener', note),
    replaceMethod(stream, 'end', (_end, args) => {
      const [chunk, encoding] = args.filter((each) => typeof each !== 'function');
      if (chunk != null) stream.write(chunk, encoding as BufferEncoding);
      return pretend(['finish', 'close'], args.at(-1));
    }),
    // Node itself destroys a stream that has failed.
    replaceMethod(stream, 'destroy', (destroy, args) =>
      stream.errored ? destroy(...args) : pretend(['close']),
    ),
  ];
}

function uncork(output: NodeJS.WritableStream): void {
  const stream = output as Writable;
  while (stream.writableCorked > 0) stream.uncork();
}

/**
 * Keeps a stream from being ended or destroyed, until the result is called. `pipeline(source,
 * stdout)` does both, but the stream must outlive the command.
 */
export function guardStream(output: NodeJS.WritableStream): () => void {
  const stream = output as Writable;
  // A program may hand us any object that can write.
  if (typeof stream.destroy !== 'function') return () => {};
  const guard = guards.get(stream) ?? { holders: 0, undo: startGuard(stream) };
  guards.set(stream, guard);
  guard.holders++;
  return () => {
    uncork(stream);
    if (--guard.holders > 0) return;
    guards.delete(stream);
    for (const undo of guard.undo) undo();
  };
}
