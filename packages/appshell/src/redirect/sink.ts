import { closeSync, openSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { fileError } from '../errors/shell-errors.js';

/** Writes a chunk, and calls back, at once if it can, with the error if that failed. */
type Put = (chunk: Buffer, done: (error?: Error | null) => void) => void;

/** After this many writes that go nowhere, a command is taken to be in a loop. */
const MOST_DROPPED = 100;

/** The stdout of a command that is redirected. Once it is closed, what it gets is dropped. */
export class Sink extends Writable {
  /** Why it takes no more. */
  closure: Error | undefined;
  /** Is told when that is set. */
  onClose: ((closure: Error) => void) | undefined;
  #dropped = 0;

  constructor(private readonly put: Put) {
    super();
    // A command may end its stdout, and then a hook write to it.
    this.on('error', () => {});
  }

  shut(reason: Error): void {
    if (this.closure) return;
    this.closure = reason;
    this.onClose?.(reason);
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    if (this.closure) {
      done();
      return;
    }
    this.put(chunk, (error) => {
      if (error) this.shut(error);
      done();
    });
  }

  /** SIGPIPE would end a program that goes on writing. A command's loop can only be ended by a throw. */
  override write(...args: unknown[]): boolean {
    if (this.closure && ++this.#dropped % MOST_DROPPED === 0) throw this.closure;
    return Reflect.apply(super.write, this, args);
  }
}

/** The writes block, so that a command that never waits for `drain` fills no memory. */
export function fileSink(file: string, appends: boolean): { sink: Sink; close(): void } {
  let descriptor: number;
  try {
    descriptor = openSync(file, appends ? 'a' : 'w');
  } catch (cause) {
    throw fileError('write', file, cause);
  }
  const sink = new Sink((chunk, done) => {
    try {
      writeFileSync(descriptor, chunk);
    } catch (cause) {
      return done(fileError('write', file, cause));
    }
    done();
  });
  return { sink, close: () => closeSync(descriptor) };
}
