import type { Writable } from 'node:stream';
import { drained, watchOutput } from '@cmdstack/cmdln/internal';
import { BrokenPipe } from '../errors/shell-errors.js';

/**
 * Tracks an output stream, so that the loop can wait for a slow reader and stop when the pipe
 * closes.
 */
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
    watchOutput(stream, (error) => {
      if (error.code !== 'EPIPE') this.failure = error;
      this.#closing.abort(this.failure ? undefined : new BrokenPipe({ cause: error }));
    });
  }

  /** Aborted when the stream fails. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted || this.stream.writable === false;
  }

  get isFull(): boolean {
    return this.stream.writableNeedDrain && !this.#closing.signal.aborted;
  }

  /** Waits until the stream takes more, or never will. */
  drained(signal?: AbortSignal): Promise<void> {
    return this.isFull ? drained(this.stream, signal) : Promise.resolve();
  }
}
