// Runs a command with the files and the pipe that its line gives it.

import { finished } from 'node:stream/promises';
import { redirectOutput } from '@cmdstack/cmdln/internal';
import { BrokenPipe, Failed, isAbortError, isUsageFailure } from '../errors/shell-errors.js';
import { openFile } from '../input/line-source.js';
import { type Program, pipeSink, startProgram, whileUnreferenced } from '../redirect/program.js';
import { fileSink, type Sink } from '../redirect/sink.js';
import type { Step } from '../syntax/operators.js';
import type { Job } from './job.js';
import type { ShellState } from './shell-state.js';

/**
 * The terminal sends Ctrl-C to the program itself. We still wait for it, as it may be using the
 * terminal.
 */
async function waitForProgram({ child, ended }: Program, ending: AbortSignal): Promise<void> {
  const kill = () => child.kill();
  ending.addEventListener('abort', kill);
  const status = await ended.finally(() => ending.removeEventListener('abort', kill));
  if (status !== 0) throw new Failed(status);
}

/** The work of `!program`. */
export async function runProgram(
  { shell, terminal, ending }: ShellState,
  text: string,
): Promise<void> {
  return waitForProgram(await startProgram(text, terminal ? 'inherit' : 'ignore', shell), ending);
}

async function writingTo(
  state: ShellState,
  sink: Sink,
  job: Job,
  work: () => Promise<void>,
): Promise<void> {
  const { shell } = state;
  const { stdout, stderr } = shell;
  sink.onClose = (closure) => job.abort(new BrokenPipe({ cause: closure }));
  shell.stdout = sink;
  try {
    await redirectOutput({ stdout: sink, stderr }, work);
  } catch (error) {
    // A command that a failed write has cut short fails with that error, below.
    const hasWriteFailed = sink.closure !== undefined && !(sink.closure instanceof BrokenPipe);
    const isCutShort = hasWriteFailed && (error instanceof Failed || isAbortError(error));
    if (error !== sink.closure && !isCutShort) throw error;
  } finally {
    shell.stdout = stdout;
    sink.onClose = undefined;
    // Ctrl-C may have stopped the command in the middle of a write, which then never ends.
    if (!job.isAborted) await finished(sink.end()).catch(() => {});
    sink.shut(new BrokenPipe());
  }
  if (!(sink.closure instanceof BrokenPipe)) throw sink.closure;
}

async function withOutput(
  state: ShellState,
  { output, program }: Step,
  job: Job,
  work: () => Promise<void>,
): Promise<void> {
  if (output) {
    const { sink, close } = fileSink(output.file, output.appends);
    let wasUsageFailure = false;
    const noteUsageFailure = (error: unknown) => {
      wasUsageFailure = isUsageFailure(error);
      throw error;
    };
    return writingTo(state, sink, job, work)
      .catch(noteUsageFailure)
      .finally(() => close(wasUsageFailure));
  }
  if (program === undefined) return work();

  const reader = await startProgram(program, 'pipe', state.shell);
  const writing = writingTo(state, pipeSink(reader), job, () =>
    whileUnreferenced(reader, work),
  ).finally(() => (job.isAborted ? reader.child.stdin?.destroy() : reader.child.stdin?.end()));
  // If both fail, it is the command's failure that counts.
  for (const outcome of await Promise.allSettled([writing, waitForProgram(reader, state.ending)])) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}

export async function runRedirected(
  state: ShellState,
  step: Step,
  job: Job,
  work: () => Promise<void>,
): Promise<void> {
  if (step.input === undefined) return withOutput(state, step, job, work);
  const outer = state.redirectedInput;
  const file = await openFile(step.input);
  state.redirectedInput = file;
  try {
    await withOutput(state, step, job, work);
  } finally {
    state.redirectedInput = outer;
    file.destroy();
  }
}
