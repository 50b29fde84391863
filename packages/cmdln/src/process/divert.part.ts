// Code prints through `console` and the process's streams, whatever streams it was given. This sends
// what one piece of work prints that way to its own streams, also while other work runs.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';

export interface Outputs {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
}

interface Diversion extends Outputs {
  console?: Console;
  /** The one that was in force where this began. */
  readonly outer?: Diversion | null | undefined;
}

const CONSOLE_METHODS = ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'];

/** It holds `null` while a write is on its way to the real stream. */
const diversions = new AsyncLocalStorage<Diversion | null>();
/** For what is printed outside all diversions. */
let fallback: Diversion | undefined;
let holders = 0;
let restorers: (() => void)[] = [];

function replace(
  shared: object,
  method: string,
  targetOf: (diversion: Diversion) => object,
): () => void {
  const before = Object.getOwnPropertyDescriptor(shared, method);
  const original = Reflect.get(shared, method);
  Reflect.set(shared, method, (...args: unknown[]) => {
    const stored = diversions.getStore();
    const diversion = stored === undefined ? fallback : stored;
    if (!diversion) return original.apply(shared, args);
    const target = targetOf(diversion);
    // The target may be one of the process's streams, and must not be diverted to itself.
    return diversions.run(diversion.outer ?? null, () =>
      Reflect.get(target, method).apply(target, args),
    );
  });
  return () =>
    before ? Object.defineProperty(shared, method, before) : Reflect.deleteProperty(shared, method);
}

function consoleOf(diversion: Diversion): Console {
  const { stdout, stderr } = diversion;
  diversion.console ??= new Console({ stdout, stderr, ignoreErrors: false });
  return diversion.console;
}

/**
 * Keeps diversions in force, also for what work leaves behind, until the result is called. `others`
 * gets all that is printed outside them.
 */
export function holdDiversions(others?: Outputs): () => void {
  if (others) fallback = { ...others };
  if (holders++ === 0) {
    restorers = [
      ...CONSOLE_METHODS.map((method) => replace(console, method, consoleOf)),
      replace(process.stdout, 'write', ({ stdout }) => stdout),
      replace(process.stderr, 'write', ({ stderr }) => stderr),
    ];
  }
  return () => {
    if (others) fallback = undefined;
    if (--holders === 0) for (const restore of restorers) restore();
  };
}

/** Runs `work`, and sends all that it prints to `outputs`. */
export async function divert<Result>(
  { stdout, stderr }: Outputs,
  work: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const release = holdDiversions();
  try {
    return await diversions.run({ stdout, stderr, outer: diversions.getStore() }, work);
  } finally {
    release();
  }
}

/** Makes `process.stdin` what `get` gives, until the result is called. */
export function replaceStdin(get: () => NodeJS.ReadableStream): () => void {
  const before = Object.getOwnPropertyDescriptor(process, 'stdin');
  Object.defineProperty(process, 'stdin', { get, configurable: true, enumerable: true });
  return () => {
    if (before) Object.defineProperty(process, 'stdin', before);
  };
}
