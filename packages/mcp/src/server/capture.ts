import { Writable } from 'node:stream';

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

  /** Gives at most `most` bytes of it. What is written after this is no part of the call, and goes to `later`. */
  take(most: number): string {
    this.#isTaken = true;
    const bytes = Buffer.concat(this.#chunks.splice(0));
    if (this.size <= most) return bytes.toString();
    const note = `[output cut: ${this.size - most} of ${this.size} bytes are left out, as the limit is ${this.limit}]`;
    // The cut may fall inside a character.
    if (this.keeps === 'start')
      return `${bytes.toString('utf8', 0, most).replace(/\ufffd$/, '')}\n${note}`;
    return `${note}\n${bytes.toString('utf8', bytes.length - most).replace(/^\ufffd{1,3}/, '')}`;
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
