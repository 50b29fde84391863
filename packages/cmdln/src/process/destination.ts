// Where the output of the running code goes. `redirect.ts` sends it there.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';

export interface Outputs {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
}

export interface Redirection extends Outputs {
  console?: Console;
  /** The redirection that was active when this one began. */
  readonly outer?: Redirection | null | undefined;
}

interface State {
  /**
   * This holds `null` during a write to the real stream. It slows promises, so it is created on
   * first use.
   */
  storage?: AsyncLocalStorage<Redirection | null | undefined>;
  /** For what is printed outside all redirections. */
  fallback?: Redirection | undefined;
}

export const redirections = processWide<State>('diversions', {});

/** The redirection that the running code was started in, if there is one. */
export function ownRedirection(): Redirection | null | undefined {
  return redirections.storage?.getStore();
}

/** The first of the redirections around the running code, such as that of its `runCli()` call. */
export function outermostRedirection(): Redirection | undefined {
  let redirection = ownRedirection();
  while (redirection?.outer) redirection = redirection.outer;
  return redirection ?? undefined;
}

export function currentRedirection(): Redirection | null | undefined {
  const own = ownRedirection();
  return own === undefined ? redirections.fallback : own;
}

export function inRedirection<Result>(
  redirection: Redirection | null | undefined,
  work: () => Result,
): Result {
  redirections.storage ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return redirections.storage.run(redirection, work);
}

/** The stream that gets what the running code writes to `stream`. */
export function destinationOf(stream: NodeJS.WritableStream): NodeJS.WritableStream {
  let target = stream;
  for (let each = currentRedirection(); each; each = each.outer) {
    if (target === process.stdout) target = each.stdout;
    else if (target === process.stderr) target = each.stderr;
  }
  return target;
}
