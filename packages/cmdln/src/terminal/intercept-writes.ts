import { destinationOf } from '../process/destination.js';
import { replaceMethod } from '../process/replace-method.js';
import { isTerminal } from '../process/streams.js';

/** Leaves to `intercept` each write that would reach a terminal. It gives the functions that undo that. */
export function interceptWrites(
  streams: readonly NodeJS.WritableStream[],
  intercept: (write: () => unknown, chunk: unknown) => unknown,
): (() => void)[] {
  return [...new Set(streams)].map((stream) =>
    replaceMethod(stream, 'write', (write, args) =>
      isTerminal(destinationOf(stream)) ? intercept(() => write(...args), args[0]) : write(...args),
    ),
  );
}
