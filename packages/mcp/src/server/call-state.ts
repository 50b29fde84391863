// A process has one working folder, but each call must have its own. So the folder is changed whenever
// the code of one call gives way to that of another.

import { AsyncLocalStorage, createHook, executionAsyncResource } from 'node:async_hooks';
import type { Writable } from 'node:stream';
import { replaceMethod } from '@cmdstack/cmdln/internal';

export interface CallState {
  readonly stdout: Writable;
  readonly stderr: Writable;
  /** Set if its code has changed the working folder. */
  cwd?: string;
  /** Aborts it for an error that nothing catches. */
  crash?: ((error: unknown) => void) | undefined;
}

export const calls = new AsyncLocalStorage<CallState>();

/** Keeps calls apart until the result is called. */
export function separateCalls(): () => void {
  const chdir = process.chdir.bind(process);
  let home: string | undefined;
  let current: string | undefined;
  function enterFolder(): void {
    const wanted = calls.getStore()?.cwd ?? home;
    if (wanted === undefined || wanted === current) return;
    try {
      chdir(wanted);
      current = wanted;
    } catch {
      // The folder is gone, and an error in a hook would end the process.
    }
  }
  const restore = replaceMethod(process, 'chdir', (original, args) => {
    home ??= process.cwd();
    original(...args);
    const call = calls.getStore();
    current = process.cwd();
    if (call) call.cwd = current;
    else home = current;
  });
  const hook = createHook({ before: enterFolder }).enable();
  return () => {
    hook.disable();
    restore();
  };
}

/** Whether the running code was called by a connection or a stream, and not by a timer or a promise. */
export function isCalledByIo(): boolean {
  return !['Timeout', 'Immediate', 'Promise'].includes(executionAsyncResource().constructor?.name);
}
