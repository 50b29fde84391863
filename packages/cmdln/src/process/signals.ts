// All our listening for signals goes through here, so that a shell and the run around it take turns.

export const SIGNAL_STATUSES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

export type SignalName = keyof typeof SIGNAL_STATUSES;

/** Returns whether it has dealt with the signal. If not, the one that was added before it is asked. */
type Catcher = (name: SignalName, isOutermost: boolean) => boolean;

const NAMES = Object.keys(SIGNAL_STATUSES) as SignalName[];
const catchers = new Set<Catcher>();

function onSignal(name: SignalName): void {
  [...catchers].findLast((catcher, index) => catcher(name, index === 0));
}

export function isListeningFor(name: SignalName): boolean {
  return process.listeners(name).includes(onSignal as NodeJS.SignalsListener);
}

/** Starts or stops the listening for some signals, as when the thread is about to block. */
export function listenFor(names: readonly SignalName[], isOn: boolean): void {
  for (const name of names) {
    if (!isOn || catchers.size === 0) process.off(name, onSignal);
    else if (!isListeningFor(name)) process.on(name, onSignal);
  }
}

/** Catches SIGINT, SIGTERM and SIGHUP, until the function that it returns is called. */
export function catchSignals(catcher: Catcher): () => void {
  catchers.add(catcher);
  listenFor(NAMES, true);
  return () => {
    catchers.delete(catcher);
    listenFor(NAMES, true);
  };
}
