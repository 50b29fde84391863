// A listener for SIGINT runs only when the thread is free. Node's REPL stops busy code with
// `breakOnSigint`, and so do we.
import { Script } from 'node:vm';
import { listenFor } from '@cmdstack/cmdln/internal';

const SLOT = Symbol.for('cmdstack.brokenInto');
const RUN = new Script(`globalThis[Symbol.for('${SLOT.description}')]()`, { filename: 'shell' });

/** In milliseconds. */
const SETTLE_MS = 10;

/** Repairs a stream that was interrupted during a write, which would otherwise never finish. */
function repair(stream: NodeJS.WriteStream): void {
  const { _writableState: state } = stream as {
    _writableState?: { writing: boolean; onwrite(): void; length: number };
  };
  if (!state || !stream.isTTY) return;
  if (state.writing) state.onwrite();
  if (!state.writing) state.length = 0;
}

/** Another thread watches for the signal, and a child that died of it may be noticed first. */
function letWatchCatchUp(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SETTLE_MS);
}

/**
 * Calls `work`. Ctrl-C stops it wherever it is, with no `finally` run; then `onBreak` is called, and an
 * AbortError thrown. Unless teardown waits, SIGTERM and SIGHUP end the process meanwhile, as usual.
 */
export function runBreakably(
  work: () => unknown,
  hasTeardown: boolean,
  onBreak: () => void,
): unknown {
  const deadly = hasTeardown ? [] : (['SIGTERM', 'SIGHUP'] as const);
  const started = performance.now();
  let returned: { readonly value: unknown } | undefined;
  const watched = () => {
    try {
      returned = { value: work() };
    } finally {
      if (performance.now() - started > SETTLE_MS) letWatchCatchUp();
    }
  };
  listenFor(deadly, false);
  Object.defineProperty(globalThis, SLOT, { value: watched, configurable: true });
  try {
    RUN.runInThisContext({ breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED')
      throw error;
    repair(process.stdout);
    repair(process.stderr);
    onBreak();
  } finally {
    Reflect.deleteProperty(globalThis, SLOT);
    listenFor(deadly, true);
  }
  if (returned) return returned.value;
  throw Object.assign(new Error('interrupted by SIGINT'), { name: 'AbortError' });
}
