// Node exits when it has nothing more to do, even if a promise is still awaited. Whoever waits can
// ask to be told first.

import { processWide } from '@cmdstack/options/internal';

interface Waiter {
  readonly order: number;
  readonly act: (() => void) | undefined;
}

const shared = processWide('idle', { waiters: new Set<Waiter>(), started: 0, listener: onIdle });
const { waiters, listener } = shared;

/** Only the innermost is told: those around it are waiting for it. */
function onIdle(): void {
  const waiter = [...waiters].reduce((a, b) => (b.order > a.order ? b : a));
  // The turn of the event loop lets other listeners act first, and has Node ask again afterwards.
  if (waiter.act) setImmediate(() => waiters.has(waiter) && waiter.act?.());
}

/**
 * Call it before the work starts, and call its result once that has gone async. `act` is then called
 * if the process runs out of work; without one, the process may exit. The last function ends the watch.
 */
export function prepareIdleWatch(): (act: (() => void) | undefined) => () => void {
  const order = shared.started++;
  return (act) => {
    const waiter = { order, act };
    if (waiters.add(waiter).size === 1) process.on('beforeExit', listener);
    return () => {
      if (waiters.delete(waiter) && waiters.size === 0) process.off('beforeExit', listener);
    };
  };
}
