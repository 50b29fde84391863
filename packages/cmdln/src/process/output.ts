import type { Writable } from 'node:stream';

type Watcher = (error: NodeJS.ErrnoException) => void;

const watchers = new WeakMap<object, Set<Watcher>>();

function onError(this: object, error: Error): void {
  for (const watcher of watchers.get(this) ?? []) watcher(error);
}

/**
 * Tells of a failure to write to a stream, also by `console.log`, which hides it. The function that it
 * returns ends the watch. Many runs share one listener, as Node warns of more than ten.
 */
export function watchOutput(output: NodeJS.WritableStream, watcher: Watcher): () => void {
  const stream = output as Partial<Writable>;
  const all = watchers.get(stream) ?? new Set();
  watchers.set(stream, all.add(watcher));
  stream.off?.('error', onError).on('error', onError);
  return () => {
    // The event for a failure of the last write is still to come, and must find a listener.
    const { errored } = stream;
    if (errored) watcher(errored);
    if (all.delete(watcher) && all.size === 0 && !errored) stream.off?.('error', onError);
  };
}
