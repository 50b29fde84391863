import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  lstatSync,
  openSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { type Readable, Writable } from 'node:stream';
import { fileError } from '../errors/shell-errors.js';

/** Writes a chunk, and calls back, at once if it can, with the error if that failed. */
type Put = (chunk: Buffer, done: (error?: Error | null) => void) => void;

/** After this many dropped writes, the command is assumed to be in a loop. */
const MAX_DROPPED = 100;

const closures = new WeakSet<object>();

/** Whether a closed sink threw this error. The line that made the sink reports it. */
export function wasClosure(error: unknown): boolean {
  return closures.has(error as object);
}

/** The stdout of a command that is redirected. Once it is closed, what it gets is dropped. */
export class Sink extends Writable {
  /** Why it takes no more. */
  closure: Error | undefined;
  /** Is told when that is set. */
  onClose: ((closure: Error) => void) | undefined;
  #dropped = 0;
  /** The streams that are piped into it. */
  readonly #sources = new Set<Readable>();

  constructor(private readonly put: Put) {
    super();
    // A command may end its stdout, and then a hook write to it.
    this.on('error', () => {});
    this.on('pipe', (source) => this.#sources.add(source));
    this.on('unpipe', (source) => this.#sources.delete(source));
  }

  shut(reason: Error): void {
    if (this.closure) return;
    this.closure = reason;
    closures.add(reason);
    this.onClose?.(reason);
    // Destroy the piped sources, or a child that feeds one would block for ever.
    for (const source of this.#sources) source.on('error', () => {}).destroy?.(reason);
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
    if (this.closure && ++this.#dropped % MAX_DROPPED === 0) throw this.closure;
    return Reflect.apply(super.write, this, args);
  }
}

export interface FileSink {
  readonly sink: Sink;
  /**
   * `wasUsageFailure` means that the command failed with a usage error. If it wrote nothing, the file is
   * left unchanged.
   */
  close(wasUsageFailure: boolean): void;
}

/**
 * The file is opened at once, so that no command runs whose output would be lost, but it is emptied only
 * when there is something to put in it, or the command has run. The writes block, so that a command that
 * never waits for `drain` fills no memory.
 */
export function fileSink(file: string, appends: boolean): FileSink {
  let descriptor: number;
  let isNew: boolean;
  try {
    isNew = !lstatSync(file, { throwIfNoEntry: false });
    descriptor = openSync(file, appends ? 'a' : constants.O_WRONLY | constants.O_CREAT);
  } catch (cause) {
    throw fileError('write', file, cause);
  }
  let isTouched = false;
  const touch = () => {
    if (!isTouched && !appends && fstatSync(descriptor).isFile()) ftruncateSync(descriptor);
    isTouched = true;
  };
  const sink = new Sink((chunk, done) => {
    try {
      touch();
      writeFileSync(descriptor, chunk);
    } catch (cause) {
      return done(fileError('write', file, cause));
    }
    done();
  });
  function close(wasUsageFailure: boolean): void {
    if (!wasUsageFailure) touch();
    closeSync(descriptor);
    if (isNew && !isTouched) rmSync(file, { force: true });
  }
  return { sink, close };
}
