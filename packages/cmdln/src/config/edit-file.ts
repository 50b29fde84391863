// Replaces the text of a config file, under its lock and in its own encoding.

import { withLock } from '../files/lock.js';
import { OWNER_ONLY } from '../files/write-atomically.js';
import type { Io } from '../model/context.js';
import { CliError } from '../model/errors.js';
import { decodeFile, encodeLike } from '../process/encoding.js';
import { type Parsers, parserFor } from './parse-text.js';
import { exists } from './places.js';
import { type FoundFile, fileError, parseFile } from './read-file.js';
import { LIMIT, readBytes } from './read-text.js';

interface Target extends FoundFile {
  readonly parsers: Parsers;
  /** Whether the search passed over it, as a stranger may have put it there. */
  readonly isSkipped: boolean;
}

type Change = (text: string) => string;

const QUIET = { hasSecrets: () => true, warn() {} };

function bytesOf(file: string): Buffer {
  try {
    return readBytes(file);
  } catch (error) {
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    if (cause?.code === 'ENOENT') return Buffer.alloc(0);
    throw error;
  }
}

/** The file's bytes before and after a change. A file that a run could not read is an error. */
async function plan(target: Target, change: Change) {
  try {
    const before = bytesOf(target.file);
    const text = decodeFile(before);
    await parseFile(target, text, { parsers: target.parsers, reader: QUIET });
    const changed = change(text);
    await parseFile(target, changed, { parsers: target.parsers, reader: QUIET });
    const after = encodeLike(before, changed);
    if (after.length > LIMIT) throw new Error('the file would be larger than the limit of 10 MiB');
    return { after, isChanged: changed !== text };
  } catch (error) {
    throw fileError(target, (error as Error).message);
  }
}

/**
 * Throws at once if the file is not one that we may edit, so that no one is asked for a value in vain.
 * The function that it gives resolves to whether the text has changed.
 */
export function editFile(target: Target, { signal, stderr }: Io) {
  const { file, name, parsers } = target;
  if (parserFor(file, parsers)) {
    throw new CliError(`${name}: only a JSON file can be changed by this command`, {
      code: 'Config',
      hint: 'Change it in an editor.',
    });
  }
  if (target.isSkipped) throw fileError(target, 'the file belongs to another user');

  return async (change: Change, holdsSecret = false): Promise<boolean> => {
    // The lock would make the folder of a file that there is no need for.
    if (!exists(file) && change('') === '') return false;
    return withLock(file, { signal, stderr }, async (write) => {
      const { after, isChanged } = await plan(target, change);
      if (isChanged || holdsSecret) write(after, { mode: holdsSecret ? OWNER_ONLY : undefined });
      return isChanged;
    });
  };
}
