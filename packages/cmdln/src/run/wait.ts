// Waiting for the program's code, which may ignore an abort, or never finish.

import { isThenable } from '../model/context.js';
import { CmdlnError } from '../model/errors.js';
import type { Run } from '../model/run.js';
import { prepareIdleWatch } from '../process/early-exit.js';

export interface WaitSettings {
  /**
   * How many grace periods the code gets after an abort. Code that cannot know of the abort gets none.
   * Code that wraps other code gets two or more, and all but the first start when the inner code's ends.
   */
  periods(): number;
  /** Whether this is a handler. Signals are caught once a handler waits, and it may be waiting for Ctrl-C. */
  readonly isHandler?: boolean;
}

export function neverFinished(): CmdlnError {
  const message = 'the command never finished: it waits for something that can no longer happen';
  return new CmdlnError({ message, code: 'Unfinished' });
}

/** Starts some of the program's code, and gives what it returns. A promise is not waited for for ever. */
export function waitFor(
  run: Run,
  start: () => unknown,
  { periods, isHandler }: WaitSettings,
): unknown {
  const whenIdle = prepareIdleWatch();
  const work = start();
  if (!isThenable(work)) return work;
  if (isHandler) run.arm();

  let timer: NodeJS.Timeout | undefined;
  let startGrace: () => void;
  let stopWatching: () => void;
  return new Promise((resolve, reject) => {
    const giveUp = () => {
      const left =
        periods() > 1 ? run.deadline + (periods() - 1) * run.gracePeriod - Date.now() : 0;
      if (left > 0) {
        timer = setTimeout(giveUp, left);
        return;
      }
      run.abandon(work);
      reject(run.aborted?.reason);
    };
    startGrace = () => {
      clearTimeout(timer);
      if (periods() === 1) run.deadline = Date.now() + run.gracePeriod;
      timer = setTimeout(giveUp, Math.min(periods(), 1) * run.gracePeriod);
    };
    stopWatching = whenIdle(() => {
      if (isHandler && periods() === 1 && run.host.awaitsInterrupt?.())
        timer = setInterval(() => {}, 2 ** 30);
      else reject(neverFinished());
    });
    if (run.aborted) startGrace();
    else run.onAbort.add(startGrace);
    work.then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    stopWatching();
    run.onAbort.delete(startGrace);
  });
}

/** Calls a handler, by way of the host if that wants to interrupt it. */
export function enter({ host, activeHooks, cleanup }: Run, handler: () => unknown): unknown {
  return host.enter ? host.enter(handler, activeHooks.size > 0 || !cleanup.isEmpty) : handler();
}
