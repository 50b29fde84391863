import { isUtf8 } from 'node:buffer';
import { type Encoding, markOf, mayBecomeMark } from '@cmdstack/cmdln/internal';

/**
 * Marks bytes that were not valid. Real text has no NUL, and UTF-16 without a byte-order mark has
 * many.
 */
const INVALID = '\0';

/** Whether a line from a `Decoder` was decoded without errors. */
export function isValidText(line: string): boolean {
  return !line.includes(INVALID) && line.isWellFormed();
}

/** How many bytes at the end start a UTF-8 character that is not complete. */
function unfinishedUtf8(bytes: Buffer): number {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const byte = bytes[bytes.length - count] as number;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return count < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? count : 0;
  }
  return 0;
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return isUtf8(part) ? part.toString() : INVALID;
  });
}

/** Turns chunks of bytes into text: UTF-8, or UTF-16 after its byte-order mark. */
export class Decoder {
  #encoding: Encoding | undefined;
  /** Bytes that mean nothing until more arrive. */
  #held: Buffer = Buffer.alloc(0);

  write(chunk: Uint8Array | string): string {
    // A stream that gives text has been decoded already.
    if (typeof chunk === 'string') {
      const text = this.#encoding || chunk[0] !== '\ufeff' ? chunk : chunk.slice(1);
      if (chunk !== '') this.#encoding ??= 'utf8';
      return text;
    }
    this.#held = Buffer.concat([this.#held, chunk]);
    if (!this.#encoding && !this.#detect()) return '';

    const bytes = this.#held;
    const kept = this.#encoding === 'utf8' ? unfinishedUtf8(bytes) : bytes.length % 2;
    const whole = bytes.subarray(0, bytes.length - kept);
    this.#held = bytes.subarray(whole.length);
    if (this.#encoding === 'utf8') return decodeUtf8(whole);
    return (this.#encoding === 'utf16be' ? whole.swap16() : whole).toString('utf16le');
  }

  end(): string {
    return this.#held.length > 0 ? INVALID : '';
  }

  /** Returns false while the bytes may yet turn out to be a mark. */
  #detect(): boolean {
    if (mayBecomeMark(this.#held)) return false;
    const mark = markOf(this.#held);
    this.#encoding = mark?.encoding ?? 'utf8';
    this.#held = this.#held.subarray(mark?.bytes.length ?? 0);
    return true;
  }
}
