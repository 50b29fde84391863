// Runs the text after `|` or `!` in the system's shell.
import type { ChildProcess } from 'node:child_process';
import type { Writable } from 'node:stream';
import { childStatus } from '@cmdstack/cmdln/internal';
import { BrokenPipe } from '../errors/shell-errors.js';
import { Sink } from './sink.js';

interface ProgramIo {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export interface Program {
  readonly child: ChildProcess;
  /** Resolves to its exit status. */
  readonly ended: Promise<number>;
}

export function startProgram(
  text: string,
  stdin: 'pipe' | 'inherit' | 'ignore',
  { stdout, stderr, env }: ProgramIo,
): Program {
  // With the process's own streams it has the terminal itself, which a pager needs.
  const output = stdout === process.stdout ? 'inherit' : 'pipe';
  const errors = stderr === process.stderr ? 'inherit' : 'pipe';
  const { spawn } = process.getBuiltinModule('node:child_process');
  const child = spawn(text, { shell: true, env, stdio: [stdin, output, errors] });
  child.stdout?.pipe(stdout, { end: false });
  child.stderr?.pipe(stderr, { end: false });
  const ended = new Promise<number>((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve(childStatus(status, signal)));
  });
  // It is awaited only after the command.
  ended.catch(() => {});
  return { child, ended };
}

/**
 * A sink for a program's stdin. Its writes block, as those to a pipe on `process.stdout` do, so that a
 * command that never waits for `drain` fills no memory; but not if we must also read the program's output.
 */
export function pipeSink({ child, ended }: Program): Sink {
  const pipe = child.stdin as Writable & { _handle?: { setBlocking?(isOn: boolean): number } };
  const blocks = !child.stdout && !child.stderr && pipe._handle?.setBlocking?.(true) === 0;
  const sink = new Sink((chunk, done) => {
    if (!blocks) return void pipe.write(chunk, (error) => done(error && new BrokenPipe()));
    pipe.write(chunk);
    done(pipe.writable ? null : new BrokenPipe());
  });
  pipe.on('error', () => {});
  ended.catch((error) => sink.shut(error));
  return sink;
}
