// While a shell runs, uncaught errors, signals and closed streams must not end the process.

import {
  catchSignals,
  catchUncaught,
  endBySignal,
  GRACE_PERIOD,
  guardStream,
  hasOwnListener,
  replaceStdin,
  type SignalName,
  signalStatus,
} from '@cmdstack/cmdln/internal';
import type { ShellState } from './shell-state.js';

/** Protects the process for the outermost session. It returns a function that undoes this. */
export function guardProcess(state: ShellState): () => void {
  const stopCatching = catchUncaught((error) => state.session?.reportUncaught(error));
  const { stdout, stderr } = state.shell;
  const guards = [stdout, stderr, process.stdout, process.stderr].map(guardStream);
  // A `do_*` method can read only `process.stdin`, so that is replaced.
  const { stdin } = state;
  const restoreStdin =
    stdin === process.stdin ? replaceStdin(() => state.commandInput()) : undefined;
  return () => {
    stopCatching();
    for (const release of guards) release();
    restoreStdin?.();
    const renewed = state.stdin;
    if (restoreStdin && renewed && renewed !== stdin) replaceStdin(() => renewed);
  };
}

/** For a terminal: Ctrl-C is the command's, and another signal ends the shell after the command's teardown. */
export function catchTerminalSignals(state: ShellState): () => void {
  return catchSignals(
    (name, isOutermost) => {
      if (name === 'SIGINT') state.terminal?.interrupt();
      // With a listener of its own, the program decides what the signal does.
      else if (!hasOwnListener(name)) state.endFor(name, isOutermost);
      return name === 'SIGINT';
    },
    ['SIGINT'],
  );
}

/** Ends the process by a signal that it got. It resolves only if the program has a listener of its own. */
export async function endBy(name: SignalName): Promise<void> {
  if (!hasOwnListener(name))
    await new Promise(() => endBySignal(name, signalStatus(name), GRACE_PERIOD / 2));
}
