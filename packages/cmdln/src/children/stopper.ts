// Passes signals on to a child, and decides when SIGKILL follows them.

import type { ChildProcess } from 'node:child_process';

/** Sends a signal, or with 0 only looks. It returns false if nothing is left to get the signal. */
export type Kill = (name: NodeJS.Signals | 0) => boolean;

const POLL_MS = 20;

/** A package manager passes on a signal that its whole group has got. The two count as one. */
const DUPLICATE_SIGNAL_MS = 100;

/** The child must be gone before the command is given up on. */
const SHARE_OF_GRACE_PERIOD = 0.8;

/** Signals a child, or with `isGroup` its whole process group. On Windows, `killTree` stands for every signal. */
export function killerOf(
  child: ChildProcess,
  isGroup: boolean,
  killTree: ((child: ChildProcess) => boolean) | undefined,
): Kill {
  return (name) => {
    if (killTree && name !== 0) return killTree(child);
    try {
      return isGroup ? process.kill(-(child.pid as number), name) : child.kill(name);
    } catch {
      return false;
    }
  };
}

/**
 * A child decides for itself what a signal means: a database may take long to save, and a server
 * may reload. SIGKILL comes only after `insist()`, or for a second SIGTERM.
 */
export class Stopper {
  #isToldToEnd = false;
  #isInsisting = false;
  #isKilled = false;
  #firstTermAt: number | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly kill: Kill,
    private readonly gracePeriod: () => number,
  ) {}

  /** Passes on a signal that this process got. */
  forward = (name: NodeJS.Signals): void => {
    if (name === 'SIGTERM') {
      this.#firstTermAt ??= performance.now();
      if (performance.now() - this.#firstTermAt > DUPLICATE_SIGNAL_MS) {
        this.#killNow();
        return;
      }
    }
    this.#send(name);
  };

  /** From now on, a child that has been told to end is killed if it does not. */
  insist = (): void => {
    this.#isInsisting = true;
    this.#startTimer();
  };

  /** Ends the child: with SIGTERM, and then with SIGKILL. */
  stop = (): void => {
    this.insist();
    this.#send('SIGTERM');
  };

  /** Call it once the child has exited. If it was told to end, the rest of its group must go too. */
  async whenGone(): Promise<void> {
    this.insist();
    while (this.#isToldToEnd && !this.#isKilled && this.kill(0))
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    clearTimeout(this.#timer);
  }

  #send(name: NodeJS.Signals): void {
    this.kill(name);
    // An editor or a REPL lives on after Ctrl-C.
    this.#isToldToEnd ||= name !== 'SIGINT';
    this.#startTimer();
  }

  #startTimer(): void {
    if (this.#isToldToEnd && this.#isInsisting)
      this.#timer ??= setTimeout(() => this.#killNow(), SHARE_OF_GRACE_PERIOD * this.gracePeriod());
  }

  #killNow(): void {
    this.#isKilled = true;
    this.kill('SIGKILL');
  }
}
