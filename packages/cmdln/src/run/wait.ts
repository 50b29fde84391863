// Waiting for the program's code, which may ignore an abort, or never finish.

import { isThenable } from '../model/context.js';
import { CmdlnError } from '../model/errors.js';
import { GRACE_PERIOD, type Run } from '../model/run.js';
import { prepareIdleWatch } from '../process/early-exit.js';

export interface WaitSettings {
  /** How many grace periods the code gets after an abort. None, if it cannot know of one. */
  periods(): number;
  /** Whether its going async is a reason to catch signals and stray errors. */
  readonly arms?: boolean;
}

export function neverFinished(): CmdlnError {
  const message = 'the command never finished: it waits for something that can no longer happen';
  return new CmdlnError({ message, code: 'Unfinished' });
}

/** Starts a handler or a hook, and gives what it returns. A promise is not waited for for ever. */
export function waitFor(run: Run, start: () => unknown, { periods, arms }: WaitSettings): unknown {
  const whenIdle = prepareIdleWatch();
  const work = start();
  if (!isThenable(work)) return work;
  if (arms) run.arm();

  let timer: NodeJS.Timeout | undefined;
  let startGrace: () => void;
  let stopWatching: () => void;
  return new Promise((resolve, reject) => {
    const abandon = () => {
      run.host.onAbandon?.(work);
      reject(run.aborted?.reason);
    };
    startGrace = () => {
      clearTimeout(timer);
      timer = setTimeout(abandon, periods() * (run.settings.gracePeriod ?? GRACE_PERIOD));
    };
    stopWatching = whenIdle(() => {
      if (periods() === 1 && run.host.awaitsInterrupt?.()) timer = setInterval(() => {}, 2 ** 30);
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
export function enter({ host, activeHooks }: Run, handler: () => unknown): unknown {
  return host.enter ? host.enter(handler, activeHooks.size > 0) : handler();
}
