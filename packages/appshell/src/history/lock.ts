import { closeSync, lstatSync, openSync, rmSync } from 'node:fs';

/** A lock is held for milliseconds, so one this old was left by a shell that was killed. */
const STALE_AFTER = 2000;

/** Returns false if no lock file can be made there at all. */
function acquire(path: string): boolean {
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  for (;;) {
    try {
      closeSync(openSync(path, 'wx', 0o600));
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return false;
    }
    const since = lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > STALE_AFTER) rmSync(path, { force: true });
    else Atomics.wait(sleeper, 0, 0, 2);
  }
}

/** Keeps one shell from adding to a file while another rewrites it. */
export function withLock(path: string, work: () => void): void {
  // If no lock file can be created in the folder, no shell can rename a file into it either.
  const isHeld = acquire(path);
  try {
    work();
  } finally {
    if (isHeld) rmSync(path, { force: true });
  }
}
