// Anything can be thrown. What we know of it is kept here, so that it stays as it was.

import { processWide } from '@cmdstack/options/internal';

/** What is a fault in the program, and so is reported with its stack. */
export const bugs = processWide('bugs', new WeakSet<object>());

const primitives = processWide('primitives', new WeakMap<object, unknown>());

/** What is no object becomes an Error, so that things can be noted about it. */
export function asError(thrown: unknown): object {
  if (typeof thrown === 'object' && thrown !== null) return thrown;
  const error = new Error(String(thrown));
  primitives.set(error, thrown);
  return error;
}

/** Undoes `asError`, for a callback of the program's. */
export function asThrown(error: unknown): unknown {
  return primitives.get(error as object) || error;
}
