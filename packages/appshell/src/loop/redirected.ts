// Runs a command with the files and the pipe that its line gives it.
import { finished } from 'node:stream/promises';
import { divert } from '@cmdstack/cmdln/internal';
import { Failed, isRefusal, ReaderLeft } from '../errors/shell-errors.js';
import { openFile } from '../input/open-file.js';
import { fileSink } from '../redirect/file-sink.js';
import { type Program, pipeSink, startProgram } from '../redirect/program.js';
import type { Sink } from '../redirect/sink.js';
import type { Step } from '../syntax/operators.js';
import type { Job } from './job.js';
import type { Machine } from './machine.js';

/** Ctrl-C reaches it by itself, and it is waited for even then, as it may be using the terminal. */
async function waitForProgram({ child, ended }: Program, ending: AbortSignal): Promise<void> {
  const kill = () => child.kill();
  ending.addEventListener('abort', kill);
  const status = await ended.finally(() => ending.removeEventListener('abort', kill));
  if (status !== 0) throw new Failed(status);
}

/** The work of `!program`. */
export function runProgram({ shell, terminal, ending }: Machine, text: string): Promise<void> {
  return waitForProgram(startProgram(text, terminal ? 'inherit' : 'ignore', shell), ending);
}

async function writingTo(
  machine: Machine,
  sink: Sink,
  job: Job,
  work: () => Promise<void>,
): Promise<void> {
  const { shell } = machine;
  const { stdout, stderr } = shell;
  sink.onClose = (closure) => job.abort(new ReaderLeft({ cause: closure }));
  shell.stdout = sink;
  try {
    await divert({ stdout: sink, stderr }, work);
  } catch (error) {
    if (error !== sink.closure) throw error;
  } finally {
    shell.stdout = stdout;
    sink.onClose = undefined;
    // Ctrl-C may have stopped the command in the middle of a write, which then never ends.
    if (!job.isAborted) await finished(sink.end()).catch(() => {});
    sink.shut(new ReaderLeft());
  }
  if (!(sink.closure instanceof ReaderLeft)) throw sink.closure;
}

async function withOutput(
  machine: Machine,
  { output, program }: Step,
  job: Job,
  work: () => Promise<void>,
): Promise<void> {
  if (output) {
    const { sink, close } = fileSink(output.file, output.appends);
    let wasRefused = false;
    const noteRefusal = (error: unknown) => {
      wasRefused = isRefusal(error);
      throw error;
    };
    return writingTo(machine, sink, job, work)
      .catch(noteRefusal)
      .finally(() => close(wasRefused));
  }
  if (program === undefined) return work();

  const reader = startProgram(program, 'pipe', machine.shell);
  const writing = writingTo(machine, pipeSink(reader), job, work).finally(() =>
    job.isAborted ? reader.child.stdin?.destroy() : reader.child.stdin?.end(),
  );
  // If both fail, it is the command's failure that counts.
  for (const outcome of await Promise.allSettled([
    writing,
    waitForProgram(reader, machine.ending),
  ])) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}

export async function runRedirected(
  machine: Machine,
  step: Step,
  job: Job,
  work: () => Promise<void>,
): Promise<void> {
  if (step.input === undefined) return withOutput(machine, step, job, work);
  const outer = machine.redirectedInput;
  const file = await openFile(step.input);
  machine.redirectedInput = file;
  try {
    await withOutput(machine, step, job, work);
  } finally {
    machine.redirectedInput = outer;
    file.destroy();
  }
}
