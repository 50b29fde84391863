// The value of a `stateFile()` resource.

import { withLock } from '../files/lock.js';
import { OWNER_ONLY } from '../files/write-atomically.js';
import type { Io } from '../model/context.js';
import { CliError } from '../model/errors.js';
import { type Run, runOf } from '../model/run.js';
import { ownerOfCode } from '../process/own-code.js';
import { type Env, userFolders } from '../process/system.js';
import { readValue, type Shape, textFor } from './state-value.js';

interface Settings extends Shape {
  readonly name: string;
  readonly file: string;
  readonly lockTimeout?: number | undefined;
}

function pathOf({ name, file }: Settings, env: Env): string {
  const [folder] = userFolders('state', env);
  if (folder === undefined) {
    throw new CliError('cannot find the state folder, as HOME is not set', {
      code: 'State',
      hint: 'Set HOME or XDG_STATE_HOME.',
    });
  }
  return process.getBuiltinModule('node:path').join(folder, name, file);
}

/** A session may keep the resource, and a wait must still end with the command that began it. */
function callerOf(io: Io): Pick<Run, 'signal' | 'stderr'> {
  const owner = ownerOfCode() as Partial<Run> | undefined;
  return owner?.signal && !runOf(io.signal) ? (owner as Run) : io;
}

export function openState(settings: Settings, io: Io) {
  const path = pathOf(settings, io.env);
  const updates = new Set<Promise<unknown>>();
  const read = () => readValue(path, settings);

  async function update(change: (old: unknown) => unknown): Promise<unknown> {
    if (typeof change !== 'function')
      throw new TypeError('update() takes a function, as in update((old) => value)');
    const { signal, stderr } = callerOf(io);
    const waiting = { signal, stderr, timeout: settings.lockTimeout };
    const updating = withLock(path, waiting, async (write) => {
      const value = await change(await read());
      write(await textFor(path, settings, value), { mode: OWNER_ONLY });
      return value;
    });
    updates.add(updating);
    try {
      return await updating;
    } finally {
      updates.delete(updating);
    }
  }

  /** After Ctrl-C, this gives a token that is being refreshed the grace period to arrive and be stored. */
  async function settle(): Promise<void> {
    while (updates.size > 0) await Promise.allSettled(updates);
  }

  return { path, read, update, [Symbol.asyncDispose]: settle };
}
