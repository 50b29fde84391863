// Code prints through `console` and the process's streams, whatever streams it was given. This sends
// what one piece of work prints that way to its own streams, also while other work runs.

import { processWide } from '@cmdstack/options/internal';
import {
  currentDiversion,
  type Diversion,
  diversions,
  inDiversion,
  type Outputs,
  ownDiversion,
} from './diversion.js';
import { guardStream, uncork } from './guard-stream.js';
import { drained } from './output.js';
import { replaceMethod } from './replace-method.js';

const CONSOLE_METHODS = ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'];

const hold = processWide('divert', { holders: 0, restorers: [] as (() => void)[] });

function redirect(shared: object, method: string, targetOf: (diversion: Diversion) => object) {
  return replaceMethod(shared, method, (original, args) => {
    const diversion = currentDiversion();
    if (!diversion) return original(...args);
    const target = targetOf(diversion) as NodeJS.WritableStream;
    // The target may be one of the process's streams, and must not be diverted to itself.
    const result = inDiversion(diversion.outer ?? null, () =>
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

function consoleOf(diversion: Diversion): object {
  const { stdout, stderr } = diversion;
  const { Console } = process.getBuiltinModule('node:console');
  diversion.console ??= new Console({ stdout, stderr, ignoreErrors: false });
  return diversion.console;
}

/**
 * Keeps diversions in force, also for what work leaves behind, until the result is called. `others`
 * gets all that is printed outside them.
 */
export function holdDiversions(others?: Outputs): () => void {
  if (others) diversions.fallback = { ...others };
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
    if (others) diversions.fallback = undefined;
    if (--hold.holders === 0) for (const restore of hold.restorers) restore();
  };
}

/** Runs `work`, and sends all that it prints to `outputs`, which it cannot close. */
export async function divert<Result>(
  { stdout, stderr }: Outputs,
  work: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const releases = [holdDiversions(), guardStream(stdout), guardStream(stderr)];
  try {
    return await inDiversion({ stdout, stderr, outer: ownDiversion() }, work);
  } finally {
    for (const release of releases) release();
  }
}

/** Gives what undoes all that a command may do to these outputs, short of closing them. */
export function markOutputs(streams: readonly NodeJS.WritableStream[]): () => void {
  const { holders } = hold;
  const writes = streams.map(({ write }) => write);
  return () => {
    streams.forEach((stream, index) => {
      uncork(stream);
      // If the command is left running, its diversion must stay.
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
