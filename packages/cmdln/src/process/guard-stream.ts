// `pipeline(source, stdout)` ends its last stream, or destroys it. An output that outlives the command
// must stay open, so the command is only told what it expects to hear.
import type { Writable } from 'node:stream';
import { processWide } from '@cmdstack/options/internal';
import { ownDiversion } from './diversion.js';
import { outputListener } from './output.js';
import { replaceMethod } from './replace-method.js';

type Listener = (...args: unknown[]) => void;

interface Guard {
  holders: number;
  readonly undo: readonly (() => void)[];
}

const EVENTS = ['finish', 'close', 'end', 'error'];

const guards = processWide('guards', new WeakMap<object, Guard>());

function startGuard(stream: Writable): (() => void)[] {
  /** The listeners that were added under the guard, each with the diversion that its code ran in. */
  const owners = new WeakMap<object, unknown>();
  const note = (_event: string, listener: Listener) => owners.set(listener, ownDiversion());

  /** Emits events to the caller's listeners alone, and then drops those, as if the stream were gone. */
  function pretend(events: readonly string[], callback?: unknown): Writable {
    const own = ownDiversion();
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

export function uncork(output: NodeJS.WritableStream): void {
  const stream = output as Writable;
  while (stream.writableCorked > 0) stream.uncork();
}

/** Keeps a stream from being ended or destroyed, until the result is called. */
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
