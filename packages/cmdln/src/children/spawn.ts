// `context.spawn()`: runs a program as a part of the command.

import type { Io, SpawnSettings } from '../model/context.js';
import { type Run, runOf } from '../model/run.js';
import { hasOwnListener } from '../process/exit.js';
import { onAbort, signalStatus } from '../process/signals.js';
import { setBlocking } from '../process/streams.js';
import { childStatus } from '../process/system.js';
import type { ChildTurn } from '../terminal/turns.js';
import { connect, emptied, inputFor, outputFor } from './child-streams.js';
import { inForeground } from './foreground.js';
import { readRequest } from './spawn-settings.js';
import { prepareStart, type Starter } from './start-program.js';
import { killerOf, Stopper } from './stopper.js';

/** The command that a child belongs to. */
export interface Owner {
  readonly run: Run;
  readonly io: Pick<Io, 'stdout' | 'stderr' | 'signal'>;
  /** The child's turn at the terminal. A detached child has none. */
  readonly turn: ChildTurn | undefined;
  /** Aborted when the command fails or is aborted. That stops the child, and `spawn` rejects. */
  readonly failing: AbortSignal;
  /** Aborted when the command has ended, and has left the child behind. */
  readonly leaving: AbortSignal;
}

/** A program that is ready to start. */
interface Job extends Starter {
  readonly words: readonly string[];
  /** The `signal` setting. Aborting it only stops the child. */
  readonly limit: AbortSignal | undefined;
}

/** Resolves to the status as a shell gives it. */
export async function spawnProgram(
  owner: Owner,
  program: string,
  words: readonly string[] = [],
  settings: SpawnSettings = {},
): Promise<number> {
  const { run } = owner;
  const { cwd, env = run.env, signal, detached } = readRequest(run, program, words, settings);
  const job = { ...(await prepareStart(program, env, run.env, cwd)), words, limit: signal };
  if (detached) return startDetached(owner, job);

  // `AbortSignal.any()` would let the garbage collector take a signal from `AbortSignal.timeout()`.
  const stopping = new AbortController();
  const causes = signal ? [owner.failing, signal] : [owner.failing];
  const releases = causes.map((cause) => onAbort(cause, () => stopping.abort()));
  if (causes.some(({ aborted }) => aborted)) stopping.abort();
  try {
    const status = await runAttached(owner, job, stopping.signal);
    owner.failing.throwIfAborted();
    return status;
  } finally {
    for (const release of releases) release();
  }
}

async function startDetached({ failing }: Owner, { start, words, limit }: Job): Promise<number> {
  failing.throwIfAborted();
  if (limit?.aborted) return signalStatus('SIGTERM');
  const { child, reached } = start(words, { detached: true, stdio: 'ignore' }, 'spawn');
  child.unref();
  if (limit) {
    const release = onAbort(limit, () => child.kill());
    child.on('exit', release);
  }
  await reached;
  return 0;
}

/** Aborting `stopping` ends the child, or keeps it from starting. */
async function runAttached(owner: Owner, job: Job, stopping: AbortSignal): Promise<number> {
  const { run, io, turn, failing, leaving } = owner;
  const outputs = [outputFor(io.stdout), outputFor(io.stderr)];
  const shared = outputs.some((each) => each !== 'pipe') ? [process.stdout, process.stderr] : [];
  await turn?.ready(stopping);
  // The child writes to the descriptors itself, so it would overtake whatever is still queued.
  for (const stream of shared) await run.written(stream);
  if (stopping.aborted) return signalStatus('SIGTERM');

  const { killTree } = job;
  const isGroup = run.host.groupsChildren === true && !killTree;
  const stdio = [inputFor(run), ...outputs];
  const { child, reached } = job.start(job.words, { detached: isGroup, stdio }, 'exit');
  const stopper = new Stopper(killerOf(child, isGroup, killTree), () => run.gracePeriod);
  // A server is killed soon after its signal, and its calls must have had their teardown by then.
  if (leaving.aborted || isGroup || isSignalOf(owner, job.limit)) stopper.insist();
  const releases = [
    onAbort(stopping, stopper.stop),
    onAbort(leaving, stopper.insist),
    connect(child, run, io, failing),
  ];
  try {
    const member = { child, kill: stopper.forward, sharesTerminal: !isGroup };
    const fatal = await inForeground(member, reached);
    // A nested run catches no signal, and would commit for a child that saved and gave 0.
    if (fatal && fatal !== 'SIGINT' && !run.aborted && !hasOwnListener(fatal)) run.interrupt(fatal);
    await Promise.all([child.stdout, child.stderr].map((pipe) => emptied(pipe, stopping)));
    return childStatus(child.exitCode, child.signalCode);
  } finally {
    for (const release of releases) release();
    await stopper.whenGone();
    // Starting a child makes the pipes that it shares blocking, and a blocked write would keep signals out.
    if (!killTree) for (const stream of shared) setBlocking(stream, false);
  }
}

/**
 * Whether this is a context's signal. SIGTERM aborts that only once the children are gone, so a child
 * that was given it must not wait for the abort.
 */
function isSignalOf({ io }: Owner, signal: AbortSignal | undefined): boolean {
  return signal === io.signal || runOf(signal) !== undefined;
}
