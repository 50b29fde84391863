// Connects a child to the streams of a command.

import type { ChildProcess, IOType } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Run } from '../model/run.js';
import { destinationOf, type Outputs } from '../process/destination.js';
import { drained } from '../process/streams.js';

/** What a child leaves running may hold its pipes open. They are left after this many quiet milliseconds. */
const QUIET = 100;

/** The child gets the process's own stream itself, and so the terminal, if nothing stands between. */
export function outputFor(stream: NodeJS.WritableStream): IOType | number {
  const target = destinationOf(stream);
  return target === process.stdout ? 1 : target === process.stderr ? 2 : 'pipe';
}

export function inputFor({ settings: { stdin }, host }: Run): IOType {
  if (stdin === undefined || (stdin as { fd?: number }).fd === 0) return 'inherit';
  return host.isSharedStdin?.(stdin) ? 'ignore' : 'pipe';
}

/** Resolves when a child that has exited has nothing more to say on a pipe. */
export async function emptied(pipe: Readable | null, signal: AbortSignal): Promise<void> {
  if (!pipe) return;
  let isBusy = true;
  pipe.on('data', () => {
    isBusy = true;
  });
  await new Promise<void>((resolve) => {
    const timer = setInterval(() => {
      if (signal.aborted || (!isBusy && !pipe.isPaused())) finish();
      isBusy = false;
    }, QUIET);
    const finish = () => resolve(clearInterval(timer));
    if (pipe.closed) finish();
    else pipe.once('close', finish);
  });
  if (signal.aborted) pipe.destroy();
  else (pipe as Readable & { unref?(): void }).unref?.();
}

/** A stream that is closed may throw at its writer, which under `pipe()` would be an uncaught error. */
function forward(pipe: Readable | null, stream: NodeJS.WritableStream, signal: AbortSignal): void {
  const target = destinationOf(stream);
  pipe?.on('data', (chunk) => {
    try {
      if (stream.write(chunk) !== false) return;
      pipe.pause();
      drained(target, signal).then(() => pipe.resume());
    } catch {
      // The command is being aborted, which ends the child.
    }
  });
}

/** Joins those of a child's streams that are pipes to the command's. The result lets go of the input. */
export function connect(
  child: ChildProcess,
  run: Run,
  { stdout, stderr }: Outputs,
  signal: AbortSignal,
): () => void {
  forward(child.stdout, stdout, signal);
  forward(child.stderr, stderr, signal);
  const pipe = child.stdin;
  if (!pipe) return () => {};
  const { stdin } = run;
  // A child need not read its input.
  stdin.pipe(pipe.on('error', () => {}));
  return () => stdin.unpipe(pipe);
}
