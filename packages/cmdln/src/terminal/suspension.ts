// Lets a bar leave the terminal before Ctrl-Z stops the process.

import { replaceMethod } from '../process/replace-method.js';

const BLOCKING = ['spawnSync', 'execSync', 'execFileSync'];

/**
 * Calls `hide` before the process is stopped, until the result is called. A listener is not heard while the
 * thread waits for a child. If Ctrl-Z stopped only that child, the terminal would hang, so the listener is
 * removed for the time of such a call.
 */
export function beforeSuspension(hide: () => void): () => void {
  const whileUnheard = (work: () => unknown) => {
    process.off('SIGTSTP', listener);
    try {
      hide();
      return work();
    } finally {
      process.on('SIGTSTP', listener);
    }
  };
  // If the program has a listener of its own, that decides whether the process stops.
  const stop = () => process.listenerCount('SIGTSTP') === 0 && process.kill(process.pid, 'SIGTSTP');
  const listener = () => void whileUnheard(stop);

  const children = process.getBuiltinModule('node:child_process');
  const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');
  const restorers = BLOCKING.map((name) =>
    replaceMethod(children, name, (original, args) => whileUnheard(() => original(...args))),
  );
  syncBuiltinESMExports();
  process.on('SIGTSTP', listener);
  return () => {
    process.off('SIGTSTP', listener);
    for (const restore of restorers) restore();
    syncBuiltinESMExports();
  };
}
