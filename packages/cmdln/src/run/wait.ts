// Waiting for the program's code, which may ignore an abort, or never finish.

import { isThenable } from '../model/context.js';
import { CmdlnError } from '../model/errors.js';
import type { Run } from '../model/run.js';
import { prepareIdleWatch } from '../process/early-exit.js';

/** How many grace periods some code gets after an abort. */
export const PERIODS = {
  /** For code that cannot know of the abort. */
  none: 0,
  /** For a handler that has read its signal, and for each step of a resource. */
  own: 1,
  /** The teardown of an `around` hook starts when the period of the code inside it is over. */
  hook: 2,
  /** The run as a whole outlasts its hooks. */
  run: 3,
} as const;

export interface WaitSettings {
  /** It is asked at the abort, as a handler may read its signal at any time. */
  periods(): (typeof PERIODS)[keyof typeof PERIODS];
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
      // Code that wraps other code counts its further periods from the end of the innermost one.
      const further = periods() - PERIODS.own;
      const left = run.deadline + further * run.gracePeriod - Date.now();
      if (further > 0 && left > 0) {
        timer = setTimeout(giveUp, left);
        return;
      }
      run.abandon(work);
      reject(run.aborted?.reason);
    };
    startGrace = () => {
      clearTimeout(timer);
      if (periods() === PERIODS.own) run.deadline = Date.now() + run.gracePeriod;
      timer = setTimeout(giveUp, periods() === PERIODS.none ? 0 : run.gracePeriod);
    };
    stopWatching = whenIdle(() => {
      if (isHandler && periods() === PERIODS.own && run.host.awaitsInterrupt?.())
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
