import type { Writable } from 'node:stream';

/** Follows the state of an output stream, for the loop to wait for a slow reader and stop with one that left. */
export class Output {
  static readonly #watched = new WeakMap<object, Output>();
  /** Set if writing failed for another reason than a closed pipe. */
  failure: Error | undefined;
  readonly #closing = new AbortController();

  /** The listener stays: the error of a last write comes after the run has ended. */
  static of(stream: NodeJS.WritableStream): Output {
    const output = Output.#watched.get(stream) ?? new Output(stream as Writable);
    Output.#watched.set(stream, output);
    return output;
  }

  private constructor(readonly stream: Writable) {
    stream.on?.('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') this.failure = error;
      this.#closing.abort();
    });
  }

  /** A signal that is aborted when one of `given` is, or when the stream fails. */
  signalWith(...given: (AbortSignal | undefined)[]): AbortSignal {
    return AbortSignal.any([...given.filter((each) => each !== undefined), this.#closing.signal]);
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted || this.stream.writable === false;
  }

  get isFull(): boolean {
    return this.stream.writableNeedDrain && !this.#closing.signal.aborted;
  }

  /** Waits until the stream takes more, or never will. */
  drained(signal?: AbortSignal): Promise<void> {
    const { stream } = this;
    return new Promise((resolve) => {
      if (!this.isFull || signal?.aborted) return resolve();
      const done = () => {
        stream.off('drain', done).off('close', done).off('error', done);
        signal?.removeEventListener('abort', done);
        resolve();
      };
      stream.on('drain', done).on('close', done).on('error', done);
      signal?.addEventListener('abort', done);
    });
  }
}
