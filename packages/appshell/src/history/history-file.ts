// The format, which every later release must go on reading: UTF-8, one entry a line, oldest first.
// A line that starts with `"` is a JSON string; any other is the entry as it stands. No entry starts
// with a space, so such lines are skipped, and are free for later versions to use.

import {
  appendFileSync,
  chmodSync,
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  truncateSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { markOf, writeAtomically } from '@cmdstack/cmdln/internal';
import { exceeds } from '../errors/shell-errors.js';
import { Decoder, isValidText } from '../input/decoder.js';
import { withLock } from './lock.js';

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const PIECE = 2 ** 20;
const OWNER_ONLY = 0o600;

function encode(entry: string): string {
  return /^["\ufeff]|\p{Cc}/u.test(entry) ? JSON.stringify(entry) : entry;
}

function decode(line: string): string {
  try {
    return line.startsWith('"') ? JSON.parse(line) : line;
  } catch {
    return line;
  }
}

function textOf(bytes: Buffer): string {
  const decoder = new Decoder();
  return decoder.write(bytes) + decoder.end();
}

function isUtf16(start: Buffer): boolean {
  return (markOf(start)?.encoding ?? 'utf8') !== 'utf8';
}

// The file, or one line of it, may be huge. The next two functions keep it in buffers, off the
// heap.

/** A file's bytes as UTF-8, with no byte-order mark. */
function readUtf8(path: string): Buffer {
  const bytes = readFileSync(path);
  if (!isUtf16(bytes)) return bytes.subarray(markOf(bytes)?.bytes.length ?? 0);
  const units = bytes.subarray(2, bytes.length - (bytes.length % 2));
  if (bytes[0] === 0xfe) units.swap16();
  const decoder = new StringDecoder('utf16le');
  const pieces = Array.from({ length: Math.ceil(units.length / PIECE) }, (_, index) =>
    Buffer.from(decoder.write(units.subarray(index * PIECE, (index + 1) * PIECE))),
  );
  return Buffer.concat(pieces);
}

/** The lines that hold the last entries, oldest first. */
function lastEntries(bytes: Buffer, count: number): Buffer[] {
  const lines: Buffer[] = [];
  for (let end = bytes.length, at = end; at >= 0 && lines.length < count; at--) {
    if (at > 0 && bytes[at - 1] !== NEWLINE && bytes[at - 1] !== RETURN) continue;
    if (at < end && bytes[at] !== SPACE) lines.push(bytes.subarray(at, end));
    end = at - 1;
  }
  return lines.reverse();
}

function bytesAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}

function replace(path: string, content: Buffer): void {
  writeAtomically(path, content, { mode: OWNER_ONLY });
}

/** A history file that several shells may share. */
export class HistoryFile {
  constructor(private readonly path: string) {}

  /** A line that is not valid text, or is longer than `limit` bytes, stays in the file but is not offered. */
  read(count: number, limit: number): { entries: string[]; invalid: number } {
    const bytes = this.#isFile() ? readUtf8(this.path) : Buffer.alloc(0);
    // As JSON, a character takes at most six bytes.
    const lines = lastEntries(bytes, count)
      .filter((line) => line.length <= 6 * limit + 2)
      .map(textOf);
    const valid = lines.filter(isValidText);
    return {
      entries: valid.map(decode).filter((entry) => !exceeds(entry, limit)),
      invalid: lines.length - valid.length,
    };
  }

  append(entry: string): void {
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    closeSync(openSync(this.path, 'a', OWNER_ONLY));
    // A device such as /dev/null must not be locked or changed.
    if (!this.#isFile()) return;
    this.#locked((path) => {
      const text = `${this.#prepare(path)}${encode(entry)}\n`;
      const { size } = statSync(path);
      try {
        appendFileSync(path, text);
      } catch (error) {
        // Remove a partial write, or half a command would be offered as a whole one.
        if (statSync(path).size > size) truncateSync(path, size);
        throw error;
      }
    });
  }

  keepLast(count: number): void {
    if (!this.#isFile()) return;
    this.#locked((path) => {
      const bytes = readUtf8(path);
      const lines = lastEntries(bytes, count + 1);
      const oldest = lines.length > count ? lines[1] : undefined;
      if (oldest) replace(path, bytes.subarray(oldest.byteOffset - bytes.byteOffset));
    });
  }

  clear(): void {
    if (this.#isFile()) this.#locked((path) => truncateSync(path));
  }

  #isFile(): boolean {
    return statSync(this.path, { throwIfNoEntry: false })?.isFile() === true;
  }

  #locked(work: (path: string) => void): void {
    const path = realpathSync(this.path);
    withLock(`${path}.lock`, () => work(path));
  }

  /**
   * Repairs the mode, encoding and last line of the file. It returns the text to put before a new
   * entry.
   */
  #prepare(path: string): string {
    const descriptor = openSync(path, 'r');
    try {
      const { size, mode, uid } = fstatSync(descriptor);
      if ((mode & 0o077) !== 0 && uid === process.getuid?.()) chmodSync(path, OWNER_ONLY);
      if (isUtf16(bytesAt(descriptor, 0, 2))) {
        const bytes = readUtf8(path);
        replace(path, bytes);
        return bytes.at(-1) === NEWLINE ? '' : '\n';
      }
      return size === 0 || bytesAt(descriptor, size - 1, 1)[0] === NEWLINE ? '' : '\n';
    } finally {
      closeSync(descriptor);
    }
  }
}
