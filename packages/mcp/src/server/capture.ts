import { Writable } from 'node:stream';
import { sizeOf } from './shrink.js';

/** JSON writes a control character in six bytes. */
function sizeAsSent(text: string): number {
  return sizeOf(text) - '""'.length;
}

/** The largest number up to `most` that fits, by bisection. */
function largest(most: number, fits: (count: number) => boolean): number {
  let [low, high] = [0, Math.floor(most)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What a call prints on one stream. It holds no more than the limit, however much that is. */
export class Capture extends Writable {
  /** How many bytes were written. */
  size = 0;
  readonly #chunks: Buffer[] = [];
  #held = 0;
  #isTaken = false;

  /** `keeps` is `'end'` for stderr, because the error comes last. */
  constructor(
    private readonly limit: number,
    private readonly keeps: 'start' | 'end',
    private readonly later: (chunk: Buffer) => void,
  ) {
    super();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    if (this.#isTaken) this.later(chunk);
    else this.#hold(chunk);
    done();
  }

  /** About how many bytes all of it would take in a message. */
  get sizeAsSent(): number {
    return sizeAsSent(Buffer.concat(this.#chunks).toString()) + this.size - this.#held;
  }

  /**
   * Gives as much of it as takes `room` bytes in a message. What is written after this is no part of
   * the call, and goes to `later`.
   */
  take(room: number): string {
    this.#isTaken = true;
    const bytes = Buffer.concat(this.#chunks.splice(0));
    if (this.size === bytes.length && sizeAsSent(bytes.toString()) <= room) return bytes.toString();
    // The cut may fall inside a character.
    const part = (count: number) =>
      this.keeps === 'start'
        ? bytes.toString('utf8', 0, count).replace(/\ufffd$/, '')
        : bytes.toString('utf8', bytes.length - count).replace(/^\ufffd{1,3}/, '');
    const kept = largest(Math.min(room, bytes.length), (count) => sizeAsSent(part(count)) <= room);
    const note = `[output cut: ${this.size - kept} of ${this.size} bytes are left out, as the limit is ${this.limit}]`;
    return this.keeps === 'start' ? `${part(kept)}\n${note}` : `${note}\n${part(kept)}`;
  }

  #hold(chunk: Buffer): void {
    this.size += chunk.length;
    if (this.keeps === 'start' && this.#held >= this.limit) return;
    // A copy, as the writer may use its buffer again.
    this.#chunks.push(Buffer.from(chunk));
    this.#held += chunk.length;
    if (this.keeps === 'end' && this.#held > 2 * this.limit) {
      const end = Buffer.concat(this.#chunks.splice(0)).subarray(-this.limit);
      this.#chunks.push(end);
      this.#held = end.length;
    }
  }
}
