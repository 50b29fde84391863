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
import { fileError } from '../errors/shell-errors.js';
import { Sink } from './sink.js';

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
