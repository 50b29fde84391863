// A callback belongs to the code that made its stream, and a terminal's stdin is older than any command.

import type { Readable } from 'node:stream';
import type { Run } from '../model/run.js';
import { asOwnCode } from '../process/own-code.js';
import { replaceMethod } from '../process/replace-method.js';

/**
 * If nothing reads the terminal yet, whatever does so later is the command's. What a key then starts,
 * such as a `process.exit(0)`, counts as its own code.
 */
export function ownKeys(run: Run): void {
  if (!run.host.isMain || !run.interactive) return;
  const stdin = run.stdin as Readable;
  // Node itself has one listener for the end.
  const isRead = stdin.listenerCount('data') + stdin.listenerCount('readable') > 0;
  if (isRead || stdin.listenerCount('end') > 1) return;
  const restore = replaceMethod(stdin, 'push', (push, args) => asOwnCode(run, () => push(...args)));
  run.releases.push(restore);
}
