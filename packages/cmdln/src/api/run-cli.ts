import { resolve } from 'node:path';
import { Readable, Writable } from 'node:stream';
import type { AnyTool } from '../model/run-settings.js';
import { redirectOutput } from '../process/redirect.js';
import type { Fake } from './context-types.js';
import { runWords } from './start.js';

/** What `runCli()` gives the run. */
export interface TestInput {
  /** Default: nothing. */
  readonly stdin?: string | Uint8Array | undefined;
  /** The whole environment. Default: an empty one. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The folder from which project files are found, and in which children start. Default: the working folder. */
  readonly cwd?: string | undefined;
  /** Aborting it does what Ctrl-C does. */
  readonly signal?: AbortSignal | undefined;
  /** What someone answers to the tool's questions, in order. With it, the run is `interactive`. */
  readonly answers?: readonly (string | boolean)[] | undefined;
  /** Values to use in place of resources: `[api.fake(value)]`. */
  readonly fakes?: readonly Fake[] | undefined;
}

/** The exit status of a run, and what it printed. */
export interface TestResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

class Capture extends Writable {
  readonly #chunks: Buffer[] = [];

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.#chunks.push(chunk);
    done();
  }

  override toString(): string {
    return Buffer.concat(this.#chunks).toString();
  }
}

/** Runs a tool in this process, and gives what it printed and its exit status. */
export async function runCli(
  cli: AnyTool,
  args: readonly string[],
  input: TestInput = {},
): Promise<TestResult> {
  const stdout = new Capture();
  const stderr = new Capture();
  const stdin = Readable.from([Buffer.from(input.stdin ?? '')], { objectMode: false });
  const settings = { stdin, stdout, stderr, env: input.env ?? {}, signal: input.signal };
  const fakes = new Map(input.fakes?.map(({ resource, value }) => [resource, value]));
  const host = {
    answers: input.answers && [...input.answers],
    fakes,
    cwd: input.cwd === undefined ? undefined : resolve(input.cwd),
    survivesCrash: true,
    // A handler that sets `process.exitCode` has failed its run, and not the tests.
    discardsExitCode: true,
  };
  const { status } = await redirectOutput(settings, () => runWords(cli, args, settings, host));
  return { status, stdout: String(stdout), stderr: String(stderr) };
}
