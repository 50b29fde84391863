// Runs the text after `|` or `!` in the system's shell.
import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { childStatus, setBlocking, whenWritten } from '@cmdstack/cmdln/internal';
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

export async function startProgram(
  text: string,
  stdin: 'pipe' | 'inherit' | 'ignore',
  { stdout, stderr, env }: ProgramIo,
): Promise<Program> {
  // It writes to the descriptors itself, so it would overtake whatever the streams still hold.
  for (const stream of [process.stdout, process.stderr])
    await new Promise<void>((resolve) => whenWritten(stream, resolve));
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
 * Calls `work` while the program does not keep the process alive. The program waits for that work's
 * output, so it would otherwise hide work that can never finish.
 */
export async function whileUnreferenced(
  { child }: Program,
  work: () => Promise<void>,
): Promise<void> {
  // On Bun, a child's pipes are plain streams.
  const handles = [child, ...(child.stdio as unknown as (Partial<Socket> | null)[])];
  for (const handle of handles) handle?.unref?.();
  try {
    await work();
  } finally {
    for (const handle of handles) handle?.ref?.();
  }
}

/**
 * A sink for a program's stdin. Its writes block, as those to a pipe on `process.stdout` do, so that a
 * command that never waits for `drain` fills no memory; but not if we must also read the program's output.
 */
export function pipeSink({ child, ended }: Program): Sink {
  const pipe = child.stdin as Writable;
  const blocks = !child.stdout && !child.stderr && setBlocking(pipe, true);
  const sink = new Sink((chunk, done) => {
    if (!blocks) return void pipe.write(chunk, (error) => done(error && new BrokenPipe()));
    pipe.write(chunk);
    done(pipe.writable ? null : new BrokenPipe());
  });
  pipe.on('error', () => {});
  ended.catch((error) => sink.shut(error));
  return sink;
}
