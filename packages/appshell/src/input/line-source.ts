// Where the shell reads its lines from.

import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { fileError } from '../errors/shell-errors.js';

/** Ctrl-C at a prompt. */
export const INTERRUPTED = Symbol('interrupted');

/** A line without its ending, or `undefined` at the end of the input. */
export type Line = string | undefined | typeof INTERRUPTED;

export interface ReadRequest {
  readonly prompt: string;
  /** For a command, as opposed to an answer, a terminal offers history and completion. */
  readonly isCommand: boolean;
  /** The earlier lines of the statement that this line goes on with. */
  readonly statement?: string | undefined;
  /** Whether a terminal hides what is typed. */
  readonly isSecret?: boolean | undefined;
  /** Aborting it ends the wait, as the end of the input would. */
  readonly signal: AbortSignal | undefined;
}

export interface LineSource {
  /**
   * The source's name in error messages. It is `undefined` for a terminal, which has no line
   * numbers.
   */
  readonly name: string | undefined;
  /** The number of the line last read. */
  readonly lineNumber: number;
  /** Returns a promise only if it has to wait. */
  read(request: ReadRequest): Line | Promise<Line>;
}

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
