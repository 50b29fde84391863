// Puts a child process on a cleanup stack. The code that starts it is loaded only then.

import { quoted } from '@cmdstack/options/internal';
import type { ExtendedIo, Io } from '../model/context.js';
import { abortError, CHILD_STOPPED, type Run } from '../model/run.js';
import { writeHeld } from '../output/holders.js';
import type { CleanupStack } from '../process/cleanup.js';
import { childTurn } from '../terminal/turns.js';

export type Cleanups = Pick<CleanupStack, 'push'>;

/** Starts a child process that belongs to `cleanup`. A failure stops it, and a success waits for it. */
export function startChild(
  run: Run,
  io: Io,
  cleanup: Cleanups,
  ...request: Parameters<ExtendedIo['spawn']>
): Promise<number> {
  const stopping = new AbortController();
  // Reading the signal gives the command a grace period after an abort.
  const signal = AbortSignal.any([io.signal, stopping.signal]);
  const leaving = new AbortController();
  // The turn is taken at once, so that a question which is asked next comes after the child.
  const turn = request[2]?.detached === true ? undefined : childTurn(run.stderr);
  // The child may write to the process's descriptors, for which an outer run may be holding rows.
  for (const stream of [run.stdout, process.stdout, process.stderr]) writeHeld(stream);
  const owner = { run, io, turn, failing: signal, leaving: leaving.signal };
  const running = import('./spawn.js')
    .then(({ spawnProgram }) => spawnProgram(owner, ...request))
    .finally(turn?.end);
  const stop = () =>
    stopping.abort(Object.assign(abortError('the command has ended', 1), { code: CHILD_STOPPED }));
  const remove = cleanup.push({
    async undo({ failed }) {
      leaving.abort();
      if (failed) stop();
      const notice = setTimeout(() => {
        if (!signal.aborted)
          run.warn(`warning: waiting for ${quoted(request[0])}, which is still running\n`);
      }, run.gracePeriod);
      await ended;
      clearTimeout(notice);
      // A rejection that nothing awaits is reported within one turn, while the run still catches it.
      await new Promise(setImmediate);
    },
    undoNow: stop,
  });
  const ended = running.then(remove, remove);
  const result = running.then((status) => status);
  // If we stopped the child, its rejection is no news. Any other must not pass unseen.
  running.catch(() => {
    if (signal.aborted) result.catch(() => {});
  });
  return result;
}
