// The turns of one run's questions.

import type { Run } from '../model/run.js';
import { onAbort } from '../process/signals.js';
import { inTurn } from './turns.js';

const signals = new WeakMap<Run, AbortSignal>();

/** The reason for which a question is taken away when its command is over. */
const ABANDONED = Symbol('abandoned');

/**
 * Cancels a run's questions. A failure does so too, or a late answer would approve work for a command
 * that has failed. In a shell any end does, as the next line needs the terminal.
 */
export function questionSignal(run: Run): AbortSignal {
  const { signal } = run;
  if (signal.aborted) return signal;
  if (!signals.has(run)) {
    const controller = new AbortController();
    const stopFollowing = onAbort(signal, () => controller.abort(signal.reason));
    const abandon = () => {
      stopFollowing();
      controller.abort(ABANDONED);
    };
    if (run.host.session) run.releases.push(abandon);
    else run.cleanup.push({ undo: ({ failed }) => failed && abandon(), undoNow() {} });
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
