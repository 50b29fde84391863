// The turns of one run's questions.

import type { Run } from '../model/run.js';
import { onAbort } from '../process/signals.js';
import { inTurn } from './turns.js';

const signals = new WeakMap<Run, AbortSignal>();

/** The reason for which a question is taken away when its line is over. */
const ABANDONED = Symbol('abandoned');

/** Cancels a run's questions. In a shell the end of the run does so too, as the next line needs the terminal. */
export function questionSignal(run: Run): AbortSignal {
  const { signal } = run;
  if (!run.host.session || signal.aborted) return signal;
  if (!signals.has(run)) {
    const controller = new AbortController();
    const stopFollowing = onAbort(signal, () => controller.abort(signal.reason));
    run.releases.push(stopFollowing, () => controller.abort(ABANDONED));
    signals.set(run, controller.signal);
  }
  return signals.get(run) as AbortSignal;
}

export function inRunsTurn<Answer>(run: Run, ask: () => Promise<Answer>): Promise<Answer> {
  const interrupt = () => run.interrupt('SIGINT', run.host.catchesSignals);
  return inTurn(run.stderr, questionSignal(run), ask, interrupt).catch((error) => {
    // No one is left to catch an error for a question that its command has given up on.
    if (error === ABANDONED) return new Promise<never>(() => {});
    throw error;
  });
}
