// What the caller of a run can set.

import type { CommandSpec } from '@cmdstack/completion';
import type { CleanupStack } from '../process/cleanup.js';

/** What a run reads and writes. Each stream, and `env`, defaults to the process's. */
export interface RunSettings {
  readonly stdin?: NodeJS.ReadableStream | undefined;
  readonly stdout?: NodeJS.WritableStream | undefined;
  readonly stderr?: NodeJS.WritableStream | undefined;
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Starts the report of an error, to say where the words came from: `'setup.txt:3: '`. */
  readonly errorPrefix?: string | undefined;
  /** Aborting it does what Ctrl-C does under `main()`. */
  readonly signal?: AbortSignal | undefined;
  /** How long a handler has to clean up after an abort, in milliseconds. Default: 3000. */
  readonly gracePeriod?: number | undefined;
  /**
   * Called once the top-level options are read and `init` has passed, with the words that set them
   * and the words that remain. Returning `false` ends the run there, with status 0.
   */
  readonly beforeCommand?:
    | ((optionWords: readonly string[], words: readonly string[]) => boolean)
    | undefined;
}

type Values = Readonly<Record<string, unknown>>;

export interface DataReceiver {
  whole(json: string): void;
  /**
   * Starts a stream, and returns a function that takes each item. That returns false when it wants
   * no more.
   */
  items(): (json: string) => boolean;
}

/** What the runs of one shell or server share. */
export interface SessionStore {
  /** The runs in progress put their cleanup stacks here, so that the end of the session unwinds them. */
  readonly runs: Pick<CleanupStack, 'push'>;
  /** The secrets that its resources were opened with. */
  readonly secrets: unknown[];
  readonly fakes: Host['fakes'];
  readonly cwd?: Host['cwd'];
}

/**
 * The settings that only our own packages give a run: `main()`, the shell, the MCP server and
 * `runCli`.
 */
export interface Host {
  /** Whether a signal that would end the process aborts the run. */
  readonly catchesSignals?: boolean;
  /**
   * Whether the run is all that the process does. A method with no callback then runs until the
   * event loop is empty.
   */
  readonly isMain?: boolean;
  /** The words that the process was started with, the first two included. */
  readonly argv?: readonly string[];
  /** Whether the process may exit silently if a method never calls back, as under cmdln. */
  readonly allowsNoCallback?: boolean;
  /** Whether the user types at a shell's prompt, where commands lack the program's name. */
  readonly isShell?: boolean;
  /** What a command starts with at that prompt, as the dot in `.help`. */
  readonly commandPrefix?: string | undefined;
  /** Whether the host reports a failure of stdout itself. */
  readonly watchesOutput?: boolean;
  /**
   * Replaces the `uncaughtException` listener, for a host that knows which run an error belongs to.
   */
  readonly catchUncaught?: (catcher: (error: unknown) => void) => () => void;
  /** Whether the process goes on after such an error has aborted the run. */
  readonly survivesCrash?: boolean;
  /** Calls a handler. `hasTeardown` says whether an `around` hook is waiting for it. */
  readonly enter?: ((handler: () => unknown, hasTeardown: boolean) => unknown) | undefined;
  /** Whether an idle handler is left waiting, because a user can still press Ctrl-C. */
  readonly awaitsInterrupt?: () => boolean;

  /** The absolute path from which project files are found, and in which children start. */
  readonly cwd?: string | undefined;
  /** The answers to questions, in order, in place of a terminal. */
  readonly answers?: (string | boolean)[] | undefined;
  /** The command's options and args as data, by key, in place of words. */
  readonly given?: { readonly opts: Values; readonly args: Values };
  /** Gets the data of a command that has some, as JSON, in place of stdout. */
  readonly dataReceiver?: DataReceiver;
  /** Is told of progress, in place of a terminal. */
  readonly onProgress?:
    | ((text: string, count: number, total: number | undefined) => void)
    | undefined;
  /** Whether a value that the run gives `process.exitCode` is dropped afterwards. */
  readonly discardsExitCode?: boolean;
  /** Whether each child gets a process group, so that its own children stop with it. It then has no terminal. */
  readonly groupsChildren?: boolean;
  /** True if the shell reads its commands from this stream. Child processes must not read it. */
  readonly isSharedStdin?: (stdin: NodeJS.ReadableStream) => boolean;
  /** What keeps resources open from one run to the next. */
  readonly session?: SessionStore | undefined;
  /** By resource, the values to use in place of opening it. */
  readonly fakes?: ReadonlyMap<object, unknown>;
}

/** What a `tool()` and a `Cmdln` both are. */
export interface AnyTool {
  readonly name: string;
  /** Runs `args`, which lack the program's name, and reports an error. It resolves to the exit status. */
  run(args: readonly string[], settings?: RunSettings): Promise<number>;
  /** The tool as plain data, for completion and manuals. It loads every lazy command. */
  describe(): Promise<CommandSpec>;
}
