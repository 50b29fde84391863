import type { ActionContext } from '../spec/shell-face.js';
import type { Machine } from './machine.js';

/** `owner.signal` is read only when the action reads it, as that decides whether it is waited for. */
export function actionContext(
  machine: Machine,
  owner: { readonly signal: AbortSignal },
): ActionContext {
  return {
    get signal() {
      return owner.signal;
    },
    async ask(question) {
      const answer = await machine.readAnswer(question, owner.signal);
      owner.signal.throwIfAborted();
      if (answer === undefined) throw new Error('the input ended before an answer was given');
      return answer;
    },
    handOver: async (work) => (machine.terminal ? machine.terminal.handOver(work) : work()),
  };
}
