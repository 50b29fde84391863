// An exception that nothing catches, or a rejection that nothing awaits, would end the process at once.

import { processWide } from '@cmdstack/options/internal';

type Catcher = (error: unknown) => void;

const { catchers, listener } = processWide('strays', {
  catchers: new Set<Catcher>(),
  listener: onStray,
});

function onStray(error: unknown): void {
  // With a listener of its own, the program decides what happens.
  if (process.listenerCount('uncaughtException') === 1) [...catchers].at(-1)?.(error);
}

/** Gets such errors, unless a later catcher does, until the function that it returns is called. */
export function catchStrays(catcher: Catcher): () => void {
  if (catchers.add(catcher).size === 1) process.on('uncaughtException', listener);
  return () => {
    if (catchers.delete(catcher) && catchers.size === 0) process.off('uncaughtException', listener);
  };
}
