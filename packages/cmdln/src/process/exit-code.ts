// A handler may fail by setting `process.exitCode`. The process has only one, and Node does not let us
// watch it. So it is cleared before a run, and whatever appears there is credited to the code that ran.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@cmdstack/options/internal';

interface Owner {
  code?: typeof process.exitCode;
}

interface Owners {
  /** How many runs are in progress. */
  count: number;
  /** The run that began when no other was in progress. It needs no async context, which slows promises. */
  first?: Owner | undefined;
  /** The program around the runs. It gets its value back when the last run ends. */
  readonly outside: Owner;
  storage?: AsyncLocalStorage<Owner>;
  hook?: { disable(): unknown } | undefined;
}

const owners = processWide<Owners>('exitCodes', { count: 0, outside: {} });

const untracked = () => owners.first ?? owners.outside;
const current = () => owners.storage?.getStore() ?? untracked();

function collect(owner: Owner): void {
  if (process.exitCode === undefined) return;
  owner.code = process.exitCode;
  process.exitCode = undefined;
}

/** While runs overlap, the value is collected each time that one callback gives way to another. */
function startTracking(): AsyncLocalStorage<Owner> {
  const hooks = process.getBuiltinModule('node:async_hooks');
  owners.hook ??= hooks
    .createHook({ before: () => collect(untracked()), after: () => collect(current()) })
    .enable();
  owners.storage ??= new hooks.AsyncLocalStorage();
  return owners.storage;
}

/**
 * Runs `work`, which gets a function that reads the exit code that its own code has set. Afterwards
 * the caller finds that value in `process.exitCode`, unless it is `discarded`.
 */
export async function withOwnExitCode<Result>(
  work: (read: () => number) => Promise<Result>,
  discarded = false,
): Promise<Result> {
  collect(owners.count === 0 ? owners.outside : current());
  const caller = owners.storage?.getStore();
  const own: Owner = {};
  const read = () => {
    collect(own);
    return Number(own.code ?? 0);
  };
  try {
    if (owners.count++ === 0) owners.first = own;
    const running = owners.first === own ? work(read) : startTracking().run(own, work, read);
    collect(own);
    return await running;
  } finally {
    collect(own);
    if (owners.first === own) owners.first = undefined;
    if (!discarded && own.code !== undefined) {
      owners.outside.code = own.code;
      if (caller) caller.code = own.code;
    }
    if (--owners.count === 0) {
      owners.hook?.disable();
      process.exitCode = owners.outside.code;
      owners.hook = owners.outside.code = undefined;
    }
  }
}
