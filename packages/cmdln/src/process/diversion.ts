// Where the code that is running now has its output sent.
import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';

export interface Outputs {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
}

export interface Diversion extends Outputs {
  console?: Console;
  /** The one that was in force where this began. */
  readonly outer?: Diversion | null | undefined;
}

interface State {
  /** It holds `null` while a write is on its way to the real stream. It slows promises, so it is made late. */
  storage?: AsyncLocalStorage<Diversion | null | undefined>;
  /** For what is printed outside all diversions. */
  fallback?: Diversion | undefined;
}

export const diversions = processWide<State>('diversions', {});

/** The diversion that the running code was started in, if there is one. */
export function ownDiversion(): Diversion | null | undefined {
  return diversions.storage?.getStore();
}

export function currentDiversion(): Diversion | null | undefined {
  const own = ownDiversion();
  return own === undefined ? diversions.fallback : own;
}

export function inDiversion<Result>(
  diversion: Diversion | null | undefined,
  work: () => Result,
): Result {
  diversions.storage ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return diversions.storage.run(diversion, work);
}

/** The stream that gets what the running code writes to `stream`. */
export function destinationOf(stream: NodeJS.WritableStream): NodeJS.WritableStream {
  let target = stream;
  for (let each = currentDiversion(); each; each = each.outer) {
    if (target === process.stdout) target = each.stdout;
    else if (target === process.stderr) target = each.stderr;
  }
  return target;
}
