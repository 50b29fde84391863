// Reads a file's text as people save it.

import { decodeFile } from '../process/encoding.js';
import { systemReason } from '../process/system.js';

export const LIMIT = 10 * 2 ** 20;

/** Reading stops at the limit, because a pipe or a device may never end. */
function readWithinLimit(file: string): Buffer {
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

/** Its errors do not name the file. That of the system is their `cause`. */
export function readBytes(file: string): Buffer {
  try {
    return readWithinLimit(file);
  } catch (error) {
    const cause = error as NodeJS.ErrnoException;
    if (cause.errno === undefined) throw error;
    throw new Error(`cannot read the file: ${systemReason(cause)}`, { cause });
  }
}

export function readText(file: string): string {
  return decodeFile(readBytes(file)).replace(/\r\n?/g, '\n');
}
