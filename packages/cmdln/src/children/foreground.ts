// Signals while children run. They are treated as bash treats its foreground job.

import type { ChildProcess } from 'node:child_process';
import { processWide } from '@cmdstack/options/internal';
import { RECORD_FORMAT } from '../model/brand.js';
import { catchSignals, deliverSignals, passOnSignal, type SignalName } from '../process/signals.js';
import { endingSignal } from '../process/system.js';

export interface Member {
  readonly child: ChildProcess;
  kill(name: SignalName): unknown;
  /** Whether a terminal's Ctrl-C reaches it without us. */
  readonly sharesTerminal: boolean;
}

interface Job {
  readonly children: Set<Member>;
  /** The signal that ends the command once the children are gone. */
  fatal?: SignalName;
  sawInterrupt?: boolean;
  /** Resolves when they are gone, and that signal has been passed on. */
  readonly over: Promise<void>;
  end(): void;
}

/** The most milliseconds by which a signal to the whole job may reach us after the child. */
const SIGNAL_DELAY = 100;

const current = processWide<{ job?: Job | undefined }>(`foreground.${RECORD_FORMAT}`, {});

/** A terminal sends its Ctrl-C to the children too. */
function hasTerminal(): boolean {
  return [0, 1, 2].some(process.getBuiltinModule('node:tty').isatty);
}

function startJob(): Job {
  const ignore = () => {};
  const stopCatching = catchSignals((name) => {
    if (name === 'SIGINT') job.sawInterrupt = true;
    else job.fatal ??= name;
    const isFromTerminal = name === 'SIGINT' && hasTerminal();
    for (const { kill, sharesTerminal } of job.children)
      if (!(isFromTerminal && sharesTerminal)) kill(name);
    return true;
  });
  process.on('SIGQUIT', ignore);
  let resolve: () => void;
  const job: Job = {
    children: new Set(),
    over: new Promise((done) => {
      resolve = done;
    }),
    end() {
      current.job = undefined;
      stopCatching();
      process.off('SIGQUIT', ignore);
      if (job.fatal) passOnSignal(job.fatal);
      resolve();
    },
  };
  return job;
}

/**
 * Leaves signals to a child until `ended` settles. If one of them is to end the command, it is then
 * passed on, and the result is its name.
 */
export async function inForeground(
  member: Member,
  ended: Promise<unknown>,
): Promise<SignalName | undefined> {
  const { child } = member;
  const job = current.job ?? startJob();
  current.job = job;
  job.children.add(member);
  try {
    await ended;
  } finally {
    // The child's death may be noticed before the signal that it died of.
    await deliverSignals();
    if (endingSignal(child.exitCode, child.signalCode) === 'SIGINT' && !job.sawInterrupt)
      await new Promise((resolve) => setTimeout(resolve, SIGNAL_DELAY));
    if (job.sawInterrupt && endingSignal(child.exitCode, child.signalCode) === 'SIGINT')
      job.fatal ??= 'SIGINT';
    job.children.delete(member);
    if (job.children.size === 0) job.end();
    else if (job.fatal) await job.over;
  }
  return job.fatal;
}
