import type { ActionContext } from '../spec/shell-like.js';
import type { Asker } from './questions.js';
import type { ShellState } from './shell-state.js';

const OWNER = Symbol('owner');

/** Each line has a context. With a getter of its own in each, piped lines would take twice as long. */
const SIGNAL: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: { [OWNER]: Asker }) {
    return this[OWNER].signal;
  },
};

/** `owner.signal` is read lazily, because only an action that reads it is given time to clean up. */
export function actionContext(state: ShellState, owner: Asker): ActionContext {
  const context: Omit<ActionContext, 'signal'> & { [OWNER]: Asker } = {
    ask: (question, settings) => state.questions.ask(owner, question, settings),
    handOver: async (work) => (state.terminal ? state.terminal.handOver(work) : work()),
    [OWNER]: owner,
  };
  return Object.defineProperty(context, 'signal', SIGNAL) as typeof context & Asker;
}
