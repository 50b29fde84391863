// The questions of a shell's actions. They are asked one at a time, as are those of a mounted tool.

import { inTurn, isTerminal, onAbort } from '@cmdstack/cmdln/internal';
import { INTERRUPTED, type Line, type ReadRequest } from '../input/line-source.js';
import type { AskSettings, ShellLike } from '../spec/shell-like.js';

/** The line or the session that asks. */
export interface Asker {
  readonly signal: AbortSignal;
}

interface Answerer {
  readonly shell: ShellLike;
  readonly input: NodeJS.ReadableStream;
  readAnswer(request: Omit<ReadRequest, 'isCommand'>): Promise<Line>;
}

export class Questions {
  /** For each question that is open or waits, the function that withdraws it. */
  readonly #askers = new Map<() => void, Asker>();

  constructor(private readonly answerer: Answerer) {}

  async ask(asker: Asker, prompt: string, settings: AskSettings | undefined): Promise<string> {
    asker.signal.throwIfAborted();
    const controller = new AbortController();
    const { signal } = controller;
    const withdraw = () => controller.abort();
    const unlink = onAbort(asker.signal, withdraw);
    const read = async () => {
      const line = await this.answerer.readAnswer({ prompt, signal, isSecret: settings?.secret });
      if (line === INTERRUPTED) for (const each of this.#askers.keys()) each();
      return line;
    };
    let answer: Line;
    this.#askers.set(withdraw, asker);
    try {
      answer = await inTurn(this.#place(), signal, read, withdraw);
    } catch (error) {
      if (error !== signal.reason) throw error;
    } finally {
      this.#askers.delete(withdraw);
      unlink();
    }
    asker.signal.throwIfAborted();
    if (typeof answer !== 'string') throw new Error('the input ended before an answer was given');
    return answer;
  }

  /** A question that outlasted its line would take the next command for its answer. */
  withdraw(asker: Asker): void {
    if (this.#askers.size === 0) return;
    for (const [withdraw, each] of this.#askers) if (each === asker) withdraw();
  }

  /** The stream whose turns are taken. Shells that read different pipes do not wait for each other. */
  #place(): NodeJS.WritableStream {
    const { shell, input } = this.answerer;
    const screen = isTerminal(input) ? [shell.stderr, shell.stdout].find(isTerminal) : undefined;
    return screen ?? (input as NodeJS.ReadWriteStream);
  }
}
