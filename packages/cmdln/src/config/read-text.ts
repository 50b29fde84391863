// Reads a file's text as people save it.

import { systemReason } from '../process/system.js';

const LIMIT = 10 * 2 ** 20;

/** Reading stops at the limit, because a pipe or a device may never end. */
function readBytes(file: string): Buffer {
  const { closeSync, openSync, readSync } = process.getBuiltinModule('node:fs');
  const descriptor = openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    const chunk = Buffer.allocUnsafe(2 ** 16);
    for (let size = 0; size <= LIMIT; ) {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    }
    throw new Error('the file is larger than the limit of 10 MiB');
  } finally {
    closeSync(descriptor);
  }
}

/** UTF-16 is known by its byte-order mark, or else by the zero byte in a first character that is ASCII. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const isUtf16 = isBigEndian || (first === 0xff && second === 0xfe) || second === 0;
  try {
    const decoder = new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8', { fatal: true });
    return decoder.decode(isBigEndian ? bytes.swap16() : bytes).replace(/\r\n?/g, '\n');
  } catch {
    const line = isUtf16
      ? 0
      : bytes
          .toString()
          .split('\n')
          .findIndex((each) => each.includes('\ufffd')) + 1;
    throw new Error(
      `${line > 0 ? `line ${line}` : 'the file'} is not valid ${isUtf16 ? 'UTF-16' : 'UTF-8'}; save the file as UTF-8`,
    );
  }
}

export function readText(file: string): string {
  try {
    return decode(readBytes(file));
  } catch (error) {
    const cause = error as NodeJS.ErrnoException;
    if (cause.errno === undefined) throw error;
    throw new Error(`cannot read the file: ${systemReason(cause)}`);
  }
}
