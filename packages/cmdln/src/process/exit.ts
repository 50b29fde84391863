// The ways to end a process that will not end by itself.

import { isListeningFor, type SignalName } from './signals.js';
import { whenWritten } from './streams.js';

function whenFlushed(then: () => void, timeout?: number): void {
  let waiting = 2;
  // A write that failed says so a moment later.
  const done = () => --waiting === 0 && process.nextTick(then);
  for (const stream of [process.stdout, process.stderr]) whenWritten(stream, done);
  if (timeout !== undefined) setTimeout(then, timeout).unref();
}

/** Ends the process, but not before its output is written: `process.exit` alone cuts a pipe short. */
export function exitWhenFlushed(status: number): void {
  whenFlushed(() => process.exit(status || process.exitCode));
}

/**
 * Ends the process by a signal. A shell stops a loop or a script only if its child died of the
 * signal, and not for a status of 130. A reader that has stalled is given up on after
 * `timeout` milliseconds.
 */
export function endBySignal(name: SignalName, status: number, timeout: number): void {
  whenFlushed(() => {
    // Windows cannot send these signals.
    if (process.platform !== 'win32') {
      process.exitCode = status;
      process.emit('exit', status);
      process.removeAllListeners('exit').removeAllListeners(name);
      if (process.stdin.isRaw) process.stdin.on('error', () => {}).setRawMode(false);
      process.kill(process.pid, name);
      // Deno acts on the signal in another thread, which needs a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
    }
    // The first process of a container ignores the signal.
    process.exit(status);
  }, timeout);
}

/**
 * Whether the program listens for a signal itself. The signal-exit package, which spinners use, does
 * not count: it acts only when no one else listens, so it and we would each wait for the other.
 */
export function hasOwnListener(name: SignalName): boolean {
  const emitters: ({ count?: number } | undefined)[] = [
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
    Reflect.get(process, '__signal_exit_emitter__'),
  ];
  const deferring = emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0);
  return process.listenerCount(name) > Number(isListeningFor(name)) + deferring;
}

/** Kills the process after a delay, from another thread, so even if this one is stuck. */
export function killAfter(milliseconds: number): void {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const code = `setTimeout(() => process.kill(process.pid, 'SIGKILL'), ${milliseconds})`;
  try {
    new Worker(code, { eval: true, execArgv: [] }).on('error', () => {}).unref();
  } catch {
    // `node --permission` allows no threads. The process then ends when its own work does.
  }
}
