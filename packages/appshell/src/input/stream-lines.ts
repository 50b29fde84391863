// Reads a pipe or a file as lines.

import type { Readable } from 'node:stream';
import { deliverSignals } from '@cmdstack/cmdln/internal';
import { TooLarge } from '../errors/shell-errors.js';
import { Decoder } from './decoder.js';
import type { Line, LineSource, ReadRequest } from './line-source.js';

/**
 * Takes one chunk from a stream, and leaves it paused, so that it neither fills memory nor keeps the
 * process alive. Gives `null` at its end, and `undefined` if `signal` is aborted first.
 */
function nextChunk(
  input: NodeJS.ReadableStream,
  signal: AbortSignal | undefined,
): Promise<Uint8Array | string | null | undefined> {
  const stream = input as Readable;
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return resolve(undefined);
    if (stream.errored) return reject(stream.errored);
    if (stream.readableEnded || stream.destroyed) return resolve(null);

    const settle =
      <Value>(report: (value: Value) => void) =>
      (value: Value) => {
        stream
          .off('data', onData)
          .off('end', onEnd)
          .off('close', onEnd)
          .off('error', onError)
          .pause();
        signal?.removeEventListener('abort', onAbort);
        report(value);
      };
    const onData = settle(resolve);
    const onEnd = settle<unknown>(() => resolve(null));
    const onAbort = settle<unknown>(() => resolve(undefined));
    const onError = settle(reject);
    signal?.addEventListener('abort', onAbort);
    stream.on('end', onEnd).on('close', onEnd).on('error', onError).on('data', onData).resume();
  });
}

const END_WAIT_MS = 1000;

interface Host {
  readonly maxCommandSize: number;
  writef(text: string): unknown;
}

/** The lines of a pipe or file. They may end in LF, CRLF or CR. One chunk is held at a time. */
export class StreamLines implements LineSource {
  lineNumber = 0;
  readonly #decoder = new Decoder();
  #lines: string[] = [];
  #next = 0;
  /** The start of a line whose end has not arrived. */
  #partial = '';
  /** Whether the last chunk ended in a CR, so that an LF now is part of the same ending. */
  #afterReturn = false;
  #ended = false;

  constructor(
    readonly stream: NodeJS.ReadableStream,
    readonly name: string | undefined,
    private readonly host: Host,
  ) {
    // An error that comes while a command runs waits in `stream.errored` for the next read.
    stream.on('error', () => {});
  }

  read({ prompt, signal }: ReadRequest): Line | Promise<Line> {
    if (prompt !== '') this.host.writef(prompt);
    return this.#next < this.#lines.length ? this.#take() : this.#wait(signal);
  }

  /** Whether a line that counts is still to come. Input that is slow to end is taken to have one. */
  async hasMore(isIgnored: (line: string) => boolean): Promise<boolean> {
    const signal = AbortSignal.timeout(END_WAIT_MS);
    for (;;) {
      const line = await this.#wait(signal).catch(() => null);
      if (typeof line !== 'string') return line === null || signal.aborted;
      if (isIgnored(line)) continue;
      this.unread();
      return true;
    }
  }

  /** Makes the line last read the next again. */
  unread(): void {
    this.lineNumber--;
    this.#next--;
  }

  /**
   * Lets the process exit. Node stops reading stdin when it is paused, unless the pause came during
   * a `data` event.
   */
  release(): void {
    if (this.stream.isPaused()) this.stream.resume().pause();
  }

  #take(): string | undefined {
    this.lineNumber++;
    return this.#lines[this.#next++];
  }

  async #wait(signal: AbortSignal | undefined): Promise<Line> {
    while (this.#next >= this.#lines.length) {
      if (this.#ended) return undefined;
      if (this.#partial.length > this.host.maxCommandSize) {
        this.#ended = true;
        throw new TooLarge('the command', this.host.maxCommandSize);
      }
      const chunk = await nextChunk(this.stream, signal);
      // The Ctrl-C that ended the pipe's writer must arrive before half a line is taken for the last.
      if (chunk === null) await deliverSignals();
      if (chunk === undefined || (chunk === null && signal?.aborted)) return undefined;
      if (chunk === null) this.#finish();
      else this.#add(this.#decoder.write(chunk));
    }
    return this.#take();
  }

  #add(text: string): void {
    if (text === '') return;
    const fresh = this.#afterReturn && text[0] === '\n' ? text.slice(1) : text;
    this.#afterReturn = text.endsWith('\r');
    const lines = fresh.split(fresh.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop() as string;
    this.#lines = lines;
    this.#next = 0;
  }

  #finish(): void {
    const last = this.#partial + this.#decoder.end();
    this.#lines = last === '' ? [] : [last];
    this.#next = 0;
    this.#ended = true;
  }
}
