import type { ActionContext } from '../spec/shell-like.js';
import type { ShellState } from './shell-state.js';

/**
 * `owner.signal` is read lazily, because only an action that reads it is given time to clean up.
 */
export function actionContext(
  state: ShellState,
  owner: { readonly signal: AbortSignal },
): ActionContext {
  return {
    get signal() {
      return owner.signal;
    },
    async ask(question) {
      const answer = await state.readAnswer(question, owner.signal);
      owner.signal.throwIfAborted();
      if (answer === undefined) throw new Error('the input ended before an answer was given');
      return answer;
    },
    handOver: async (work) => (state.terminal ? state.terminal.handOver(work) : work()),
  };
}
