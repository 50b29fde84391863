// While a shell runs, it stands between the process and what would end that.

import {
  catchSignals,
  catchStrays,
  endBySignal,
  guardStream,
  hasOwnListener,
  replaceStdin,
  SIGNAL_STATUSES,
  type SignalName,
} from '@cmdstack/cmdln/internal';
import type { Machine } from './machine.js';

/** For the outermost session. The result undoes it. */
export function guardProcess(machine: Machine): () => void {
  const stopCatching = catchStrays((error) => machine.session?.reportStray(error));
  const { stdout, stderr } = machine.shell;
  const guards = [stdout, stderr, process.stdout, process.stderr].map(guardStream);
  // A `do_*` method has no stdin but the process's.
  const { stdin } = machine;
  const restoreStdin =
    stdin === process.stdin ? replaceStdin(() => machine.commandInput()) : undefined;
  return () => {
    stopCatching();
    for (const release of guards) release();
    restoreStdin?.();
    const renewed = machine.stdin;
    if (restoreStdin && renewed && renewed !== stdin) replaceStdin(() => renewed);
  };
}

/** For a terminal: Ctrl-C is the command's, and another signal ends the shell after the command's teardown. */
export function catchTerminalSignals(machine: Machine): () => void {
  return catchSignals((name, isOutermost) => {
    if (name === 'SIGINT') machine.terminal?.interrupt();
    // With a listener of its own, the program decides what the signal does.
    else if (!hasOwnListener(name)) machine.endFor(name, isOutermost);
    return name === 'SIGINT';
  });
}

/** Ends the process by a signal that it got. It resolves only if the program has a listener of its own. */
export async function endBy(name: SignalName): Promise<void> {
  if (!hasOwnListener(name)) await new Promise(() => endBySignal(name, SIGNAL_STATUSES[name]));
}
