import { Readable } from 'node:stream';
import type { Line } from './line-source.js';

/**
 * A command's stdin when the shell does not read from a terminal. It takes the shell's next lines
 * one at a time, so the lines that the command does not read are still run.
 */
export class CommandInput extends Readable {
  readonly #closing = new AbortController();
  #last: string | undefined;

  constructor(private readonly readLine: (signal: AbortSignal) => Promise<Line>) {
    super({ highWaterMark: 0 });
  }

  override _read(): void {
    const { signal } = this.#closing;
    // Waiting one turn of the event loop lets a reader stop before the next line is taken.
    setImmediate(async () => {
      try {
        if (signal.aborted) return;
        const line = await this.readLine(signal);
        this.#last = typeof line === 'string' ? line : undefined;
        if (!signal.aborted) this.push(this.#last === undefined ? null : `${this.#last}\n`);
      } catch (error) {
        if (!signal.aborted) this.destroy(error as Error);
      }
    });
  }

  /** Ends the command's reading. Gives the line that was taken for it and not read, if there is one. */
  close(): string | undefined {
    this.#closing.abort();
    return this.readableLength > 0 ? this.#last : undefined;
  }
}
