// Who has a terminal. The turns belong to its stream, so nested runs and other copies of this package share them.
//
// - Questions are asked one at a time, in order.
// - Children share a turn. A child waits for the questions that were open when it was asked for.
// - A question does not wait for a child that is running. That may be a server, which the answer is to stop.
// - A bar is drawn only while no one has a turn or waits for one.

import { processWide } from '@cmdstack/options/internal';
import { destinationOf } from '../process/destination.js';
import { onAbort } from '../process/signals.js';

interface Question {
  /** Ends the asker's run, after Ctrl-C at a question that was ahead of this one. */
  readonly interrupt: (() => void) | undefined;
}

interface Turns {
  /** The first is being asked. */
  readonly questions: Question[];
  readonly children: Set<object>;
  readonly bars: object[];
  /** They are called after each change. */
  readonly watchers: Set<() => void>;
}

/**
 * The most milliseconds for which questions hold a child back. The program may have given up on the
 * answer, or the answer may depend on the child.
 */
const PATIENCE = 10_000;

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

/** Resolves when `isReady` holds, or `signal` is aborted. */
function until(turns: Turns, isReady: () => boolean, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const check = () => {
      if (!signal.aborted && !isReady()) return;
      turns.watchers.delete(check);
      stopFollowing();
      resolve();
    };
    const stopFollowing = onAbort(signal, check);
    turns.watchers.add(check);
    check();
  });
}

/**
 * Calls `ask` once the earlier questions are over, and keeps the terminal until it settles. If `signal` is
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
    signal.throwIfAborted();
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
  let mustWait = turns.questions.length > 0;
  const turn: ChildTurn = {
    async ready(signal) {
      const timer = setTimeout(() => {
        mustWait = false;
        announce(turns);
      }, PATIENCE);
      await until(turns, () => !mustWait || turns.questions.length === 0, signal);
      clearTimeout(timer);
    },
    end() {
      turns.children.delete(turn);
      announce(turns);
    },
  };
  turns.children.add(turn);
  announce(turns);
  return turn;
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
