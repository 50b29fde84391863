// Tells whose code is running. `process.exit(0)` is a success only for the run that called it.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';

/** The storage slows promises, so it is created for the first run that has to know. */
const owners = processWide<{ storage?: AsyncLocalStorage<object> }>('codeOwners', {});

/** Runs `work`, and all that it starts, as the code of `owner`. */
export function asOwnCode<Result>(owner: object, work: () => Result): Result {
  owners.storage ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return owners.storage.run(owner, work);
}

/** Keeps `work` from passing for the code of the owner that called it. */
export function apartFromCaller<Result>(work: () => Result): Result {
  return owners.storage?.getStore() ? owners.storage.run({}, work) : work();
}

/** The owner of the running code, if it has one. */
export function ownerOfCode(): object | undefined {
  return owners.storage?.getStore();
}

/** A signal's listener is no one's, wherever it was added. */
export function isOwnCode(owner: object): boolean {
  const trigger = process.getBuiltinModule('node:async_hooks').executionAsyncResource();
  return ownerOfCode() === owner && trigger?.constructor?.name !== 'Signal';
}
