// While a shell runs, it stands between the process and what would end that.
import { internal } from '@cmdstack/cmdln';
import type { Machine } from './machine.js';

type SignalName = keyof typeof internal.SIGNAL_STATUSES;

export interface SignalEnding {
  readonly name: SignalName;
  /** Whether it is for the shell to end the process, as no run around it has caught the signal. */
  readonly isOurs: boolean;
}

/** For the outermost session. The result undoes it. */
export function guardProcess(machine: Machine): () => void {
  const stopCatching = internal.catchStrays((error) => machine.currentSession().reportStray(error));
  // A `do_*` method has no stdin but the process's.
  const { stdin } = machine;
  const { replaceStdin } = internal.loadDivert();
  const restoreStdin =
    stdin === process.stdin ? replaceStdin(() => machine.commandInput()) : undefined;
  return () => {
    stopCatching();
    restoreStdin?.();
    const renewed = machine.stdin;
    if (restoreStdin && renewed && renewed !== stdin) replaceStdin(() => renewed);
  };
}

/** For a terminal: Ctrl-C is the command's, and another signal ends the shell after the command's teardown. */
export function catchTerminalSignals(machine: Machine): () => void {
  return internal.catchSignals((name, isOutermost) => {
    if (name === 'SIGINT') machine.terminal?.interrupt();
    // With a listener of its own, the program decides what the signal does.
    else if (!internal.loadExit().hasOwnListener(name)) machine.endFor(name, isOutermost);
    return name === 'SIGINT';
  });
}

/** Ends the process by a signal that it got. It resolves only if the program has a listener of its own. */
export async function endBy(name: SignalName): Promise<void> {
  const { endBySignal, hasOwnListener } = internal.loadExit();
  if (!hasOwnListener(name))
    await new Promise(() => endBySignal(name, internal.SIGNAL_STATUSES[name]));
}
