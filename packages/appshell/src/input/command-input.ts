import { Readable } from 'node:stream';

/**
 * What a command reads, if the shell's own input is no terminal: the coming lines. Each is taken only
 * when it is wanted, so that those that the command leaves are run.
 */
export class CommandInput extends Readable {
  readonly #closing = new AbortController();
  #last: string | undefined;

  constructor(private readonly readLine: (signal: AbortSignal) => Promise<string | undefined>) {
    super({ highWaterMark: 0 });
  }

  override _read(): void {
    const { signal } = this.#closing;
    // A turn of the event loop lets a reader that has its answer stop before the next line.
    setImmediate(async () => {
      try {
        if (signal.aborted) return;
        this.#last = await this.readLine(signal);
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
