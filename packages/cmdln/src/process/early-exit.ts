// Node ends the process on an uncaught error, or when it runs out of work. This lets a run act first.

import { processWide } from '@cmdstack/options/internal';
import { outermostRedirection } from './destination.js';

type Catcher = (error: unknown) => void;

const { catchers, listener } = processWide('strays', {
  catchers: new Set<Catcher>(),
  listener: onUncaught,
});

/** By catcher, the redirection that it was added in. That tells `runCli()` calls apart. */
const homes = processWide('catcherHomes', new WeakMap<Catcher, object | undefined>());

function onUncaught(error: unknown): void {
  // With a listener of its own, the program decides what happens.
  if (process.listenerCount('uncaughtException') > 1) return;
  const here = outermostRedirection();
  const latestIn = (home: object | undefined) =>
    [...catchers].findLast((each) => homes.get(each) === home);
  const catcher = here ? (latestIn(here) ?? latestIn(undefined)) : [...catchers].at(-1);
  if (catcher) catcher(error);
  else rethrow(error);
}

/** Lets Node end the process, as if we had not listened. */
function rethrow(error: unknown): void {
  process.off('uncaughtException', listener);
  process.nextTick(() => {
    throw error;
  });
}

/**
 * Passes uncaught errors to the latest catcher, but never to that of a run which prints elsewhere. It
 * returns a function that removes this one.
 */
export function catchUncaught(catcher: Catcher): () => void {
  homes.set(catcher, outermostRedirection());
  if (catchers.add(catcher).size === 1) process.on('uncaughtException', listener);
  return () => {
    if (catchers.delete(catcher) && catchers.size === 0) process.off('uncaughtException', listener);
  };
}

interface Waiter {
  readonly order: number;
  readonly act: (() => void) | undefined;
}

const shared = processWide('idle', { waiters: new Set<Waiter>(), started: 0, listener: onIdle });
const { waiters } = shared;

/** Only the innermost waiter acts, because the outer ones are waiting for it. */
function onIdle(): void {
  const waiter = [...waiters].reduce((a, b) => (b.order > a.order ? b : a));
  // The turn of the event loop lets other listeners act first, and has Node ask again afterwards.
  if (waiter.act) setImmediate(() => waiters.has(waiter) && waiter.act?.());
}

/**
 * Detects work that can never finish. Call this before the work starts, and call its result once
 * the work is pending. `act` is then called if the event loop empties. Without `act`, the process
 * may exit. The last function ends the watch.
 */
export function prepareIdleWatch(): (act: (() => void) | undefined) => () => void {
  const order = shared.started++;
  return (act) => {
    const waiter = { order, act };
    if (waiters.add(waiter).size === 1) process.on('beforeExit', shared.listener);
    return () => {
      if (waiters.delete(waiter) && waiters.size === 0) process.off('beforeExit', shared.listener);
    };
  };
}
