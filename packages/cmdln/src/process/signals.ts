// All our signal listeners are registered here, so that the innermost one gets a signal first.

import { processWide } from '@cmdstack/options/internal';

export type SignalName = NodeJS.Signals;

/** What a shell reports for a program that died of this signal. */
export function signalStatus(name: SignalName): number {
  return 128 + process.getBuiltinModule('node:os').constants.signals[name];
}

/** Returns whether it has dealt with the signal. If not, the one that was added before it is asked. */
type Catcher = (name: SignalName, isOutermost: boolean) => boolean;

const USUAL: readonly SignalName[] = ['SIGHUP', 'SIGINT', 'SIGTERM'];

const chosen = processWide('chosenSignals', { names: USUAL });

/** Sets the signals that abort a run. All others are left to the program. */
export function chooseSignals(names = USUAL): void {
  chosen.names = [...names];
}

const { catchers, listener } = processWide('signals', {
  catchers: new Set<Catcher>(),
  listener: onSignal,
});

function onSignal(name: SignalName): void {
  [...catchers].findLast((catcher, index) => catcher(name, index === 0));
}

export function isListeningFor(name: SignalName): boolean {
  return process.listeners(name).includes(listener as NodeJS.SignalsListener);
}

/** Starts or stops the listening for some signals, as when the thread is about to block. */
export function listenFor(names: readonly SignalName[], isOn: boolean): void {
  for (const name of names) {
    if (!isOn || catchers.size === 0) process.off(name, listener);
    else if (!isListeningFor(name)) process.on(name, listener);
  }
}

export function stopListening(): void {
  listenFor([...USUAL, ...chosen.names], false);
}

/** Catches the chosen signals, and those in `also`, until the function that it returns is called. */
export function catchSignals(catcher: Catcher, also: readonly SignalName[] = []): () => void {
  const { names } = chosen;
  const others = also.filter((name) => !names.includes(name));
  catchers.add(catcher);
  listenFor([...names, ...others], true);
  return () => {
    catchers.delete(catcher);
    listenFor(names, true);
    listenFor(others, false);
  };
}

/** Delivers a signal that a catcher held back before it was removed. */
export function passOnSignal(name: SignalName): void {
  if (catchers.size > 0) listener(name);
  else if (process.listenerCount(name) === 0) process.kill(process.pid, name);
}

/** A signal that came while the thread was blocked is delivered within the next turn of the event loop. */
export async function deliverSignals(): Promise<void> {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}

const followers = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` when `signal` is aborted, and returns a function that removes it. All runs share one
 * real listener, because Node warns about more than ten.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const all = followers.get(signal) ?? new Set();
  followers.set(signal, all.add(listener));
  signal.addEventListener('abort', tellFollowers);
  return () => {
    if (all.delete(listener) && all.size === 0) signal.removeEventListener('abort', tellFollowers);
  };
}

function tellFollowers(this: AbortSignal): void {
  for (const listener of [...(followers.get(this) ?? [])]) listener();
}
