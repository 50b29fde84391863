// What handlers and hooks get in every form of definition.
import type { Readable, Writable } from 'node:stream';
import type { Env } from '../process/system.js';

/** What a handler or hook returns, at once or in a promise. A number is an exit status. */
export type Status = unknown;

/** What hooks leave for handlers. Give its fields types by merging into this interface. */
export interface RunState {
  [key: string]: unknown;
}

type MaybeTerminal = {
  readonly isTTY?: boolean;
};

type MaybeScreen = MaybeTerminal & {
  /** The terminal's size, if it is one. */
  readonly columns?: number;
  readonly rows?: number;
};

/** The streams, the environment and the prompts of a run. */
export interface Io {
  readonly stdin: Readable & MaybeTerminal;
  /** With `--json` this is stderr, so that the data stands alone. */
  readonly stdout: Writable & MaybeScreen;
  readonly stderr: Writable & MaybeScreen;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Aborted by Ctrl-C, SIGTERM or SIGHUP. Code that has read it gets time to clean up. */
  readonly signal: AbortSignal;
  /** Whether someone is there to answer a question. */
  readonly interactive: boolean;
  /** Resolves to the choice that was picked: from a menu in a tool with `prompts: menus()`, and otherwise from a numbered list. */
  ask<const Choice extends string | number>(
    question: string,
    settings: { readonly choices: readonly Choice[]; readonly secret?: undefined },
  ): Promise<Choice>;
  /** Asks on stderr, and resolves to the answer. It rejects if no one is there, or none is given. */
  ask(question: string, settings?: { readonly secret?: boolean | undefined }): Promise<string>;
  /** Asks for yes or no. An empty answer is no. It rejects as `ask` does. */
  confirm(question: string): Promise<boolean>;
}

export interface RunContext extends Io {
  /** An object that all the hooks and the handler of one run share. */
  readonly state: RunState;
  /** The words that set the top-level tool's options in this run. */
  readonly rootOptionWords: readonly string[];
}

export interface ExtendedIo extends Io {
  /**
   * Runs a program, with no shell, on the command's streams. It resolves to the status as a shell gives
   * it, such as 143 after SIGTERM, and rejects if the program is missing or cannot be run.
   */
  spawn(program: string, words?: readonly string[], settings?: SpawnSettings): Promise<number>;
  /** Shows a bar, or with no `total` a spinner, if stderr is a terminal. An agent is sent notifications. */
  progress(text: string, settings?: ProgressSettings): Progress;
}

/** The settings of `context.progress()`. */
export interface ProgressSettings {
  /** The number of steps. */
  readonly total?: number | undefined;
  /** Counts are shown as sizes, with a rate such as `1.2 MB/s`. */
  readonly unit?: 'bytes' | undefined;
}

/** The bar or the spinner that `context.progress()` returns. */
export interface Progress {
  /** Counts steps as done, and may change the text. It is cheap enough for a tight loop. */
  advance(steps?: number, text?: string): void;
  /** Takes it off the screen. The end of the command does so too. */
  done(): void;
}

/** The settings of `context.spawn()`. */
export interface SpawnSettings {
  /** A relative path is taken from the run's folder, which is the default. */
  readonly cwd?: string | undefined;
  /** The program's whole environment. Default: that of the run. If it has no PATH, the program is looked up on the run's. */
  readonly env?: Env | undefined;
  /**
   * Aborting it stops this program. The call then resolves to its status, and the handler goes on. With
   * the context's own, a signal that is passed on to the program is followed by SIGKILL.
   */
  readonly signal?: AbortSignal | undefined;
  /** The program gets no streams, and is neither stopped nor waited for. The call resolves to 0 once it has started. */
  readonly detached?: boolean | undefined;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
