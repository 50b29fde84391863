// Who has a terminal. The turns belong to its stream, so nested runs and other copies of this package share them.
//
// - Questions are asked one at a time, in order.
// - Children share a turn. A child waits for the questions that were open when it was asked for.
// - A question waits for the children that are running.
// - A bar is drawn only while no one has a turn or waits for one.
//
// Questions and children wait for each other only so long, because either may depend on the other.

import { processWide } from '@cmdstack/options/internal';
import { destinationOf } from '../process/destination.js';
import { onAbort } from '../process/signals.js';
import { isTerminal } from '../process/streams.js';

interface Question {
  /** Ends the asker's run, after Ctrl-C at a question that was ahead of this one. */
  readonly interrupt: (() => void) | undefined;
}

interface Child {
  /** Whether questions wait for it. They stop once one has gone ahead, as it is then a background job. */
  isInFront: boolean;
}

interface Turns {
  /** The first is being asked. */
  readonly questions: Question[];
  readonly children: Set<Child>;
  readonly bars: object[];
  /** They are called after each change. */
  readonly watchers: Set<() => void>;
}

/** In milliseconds. The program may have given up on the answer. */
const WAIT_FOR_QUESTION = 10_000;
/** In milliseconds. The child may be a server, which the answer is to stop. */
const WAIT_FOR_CHILD = 3000;

const terminals = processWide('turns', new WeakMap<object, Turns>());

function turnsOf(stream: NodeJS.WritableStream): Turns {
  const target = destinationOf(stream);
  const { fd } = target as { fd?: number };
  // The process's stdout and stderr count as one terminal.
  const key = fd === 1 || fd === 2 ? terminals : target;
  const turns = terminals.get(key) ?? {
    questions: [],
    children: new Set(),
    bars: [],
    watchers: new Set(),
  };
  terminals.set(key, turns);
  return turns;
}

function announce({ watchers }: Turns): void {
  for (const watcher of [...watchers]) watcher();
}

/** Resolves when `isReady` holds, `signal` is aborted, or `timeout` is over. */
function until(
  turns: Turns,
  isReady: () => boolean,
  signal: AbortSignal,
  timeout?: number,
): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      turns.watchers.delete(check);
      stopFollowing();
      clearTimeout(timer);
      resolve();
    };
    const check = () => (signal.aborted || isReady()) && finish();
    const stopFollowing = onAbort(signal, finish);
    const timer = timeout && setTimeout(finish, timeout);
    turns.watchers.add(check);
    check();
  });
}

/**
 * Calls `ask` once the earlier questions and children are over, and keeps the terminal until it settles. If `signal` is
 * aborted first, this rejects with its reason. `ask` must not wait for another question.
 */
export async function inTurn<Answer>(
  stream: NodeJS.WritableStream,
  signal: AbortSignal,
  ask: () => Answer | PromiseLike<Answer>,
  interrupt?: () => void,
): Promise<Answer> {
  const turns = turnsOf(stream);
  const question = { interrupt };
  turns.questions.push(question);
  try {
    announce(turns);
    if (turns.questions[0] !== question)
      await until(turns, () => turns.questions[0] === question, signal);
    const isClear = () => ![...turns.children].some(({ isInFront }) => isInFront);
    if (!isClear() && isTerminal(destinationOf(stream)))
      await until(turns, isClear, signal, WAIT_FOR_CHILD);
    signal.throwIfAborted();
    for (const child of turns.children) child.isInFront = false;
    return await ask();
  } finally {
    turns.questions.splice(turns.questions.indexOf(question), 1);
    announce(turns);
  }
}

/** Passes a Ctrl-C on to the questions that wait, which may belong to other runs. */
export function interruptWaiting(stream: NodeJS.WritableStream): void {
  for (const { interrupt } of turnsOf(stream).questions.slice(1)) interrupt?.();
}

export interface ChildTurn {
  /** Resolves when the child may start, or `signal` is aborted. */
  ready(signal: AbortSignal): Promise<void>;
  /** It may be called more than once, and without `ready`. */
  end(): void;
}

/** Call this as soon as the program asks for a child, so that a question which it asks next comes after it. */
export function childTurn(stream: NodeJS.WritableStream): ChildTurn {
  const turns = turnsOf(stream);
  const child = { isInFront: turns.questions.length === 0 };
  const mustWait = !child.isInFront;
  turns.children.add(child);
  announce(turns);
  return {
    async ready(signal) {
      if (!mustWait) return;
      await until(turns, () => turns.questions.length === 0, signal, WAIT_FOR_QUESTION);
      child.isInFront = true;
    },
    end() {
      turns.children.delete(child);
      announce(turns);
    },
  };
}

/**
 * Tells `watcher` whether a bar may be drawn, now and after each change, until the result is called. Of
 * several runs with bars, the latest draws.
 */
export function barTurn(
  stream: NodeJS.WritableStream,
  watcher: (isFree: boolean) => void,
): () => void {
  const turns = turnsOf(stream);
  const { questions, children, bars, watchers } = turns;
  const tell = () => watcher(questions.length === 0 && children.size === 0 && bars.at(-1) === tell);
  bars.push(tell);
  watchers.add(tell);
  announce(turns);
  return () => {
    bars.splice(bars.indexOf(tell), 1);
    watchers.delete(tell);
    announce(turns);
  };
}
