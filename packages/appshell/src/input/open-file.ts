import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { fileError } from '../errors/shell-errors.js';

export async function openFile(file: string): Promise<Readable> {
  try {
    const handle = await open(file);
    if (!(await handle.stat()).isDirectory()) return handle.createReadStream();
    await handle.close();
    throw Object.assign(new Error('it is a directory'), { code: 'EISDIR' });
  } catch (cause) {
    throw fileError('read', file, cause);
  }
}
