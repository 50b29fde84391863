// What handlers and hooks get.
import type { Readable, Writable } from 'node:stream';
import type { NameSets, OptionValues, Order, ParsedOptions } from '@cmdstack/options';
import type { Cmdln } from '../cmdln.js';
import type { ArgSpec, ArgValues, Entries } from './spec-types.js';

/** What a handler or hook returns, at once or in a promise. A number is an exit status. */
export type Status = unknown;

/** What hooks leave for handlers. Give its fields types by merging into this interface. */
export interface RunState {
  [key: string]: unknown;
}

interface MaybeTerminal {
  readonly isTTY?: boolean;
}

export interface SharedContext<
  Options extends Entries,
  Globals extends Entries,
  OneOf extends NameSets = [],
> {
  /** The options of the command or tool that this code belongs to. */
  readonly opts: ParsedOptions<Options, OneOf>;
  /** The options of the tools above it. Of two with one key, the nearer counts. */
  readonly globals: OptionValues<Globals> & { readonly _order: Order };
  readonly stdin: Readable & MaybeTerminal;
  /** With `--json` this is stderr, so that the data stands alone. */
  readonly stdout: Writable & MaybeTerminal;
  readonly stderr: Writable & MaybeTerminal;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Aborted by Ctrl-C, SIGTERM or SIGHUP. Code that has read it gets time to clean up. */
  readonly signal: AbortSignal;
  /** Whether someone is there to answer a question. */
  readonly interactive: boolean;
  /** Asks on stderr, and resolves to the answer. It rejects if no one is there, or none is given. */
  ask(question: string, settings?: { readonly secret?: boolean | undefined }): Promise<string>;
  /** Asks for yes or no. An empty answer is no. It rejects as `ask` does. */
  confirm(question: string): Promise<boolean>;
  /** An object that all the hooks and the handler of one run share. */
  readonly state: RunState;
  /** The top-level tool. */
  readonly root: Cmdln;
  /** The words that set the top-level tool's options in this run. */
  readonly rootOptionWords: readonly string[];
}

export interface CommandContext<
  Options extends Entries = Entries,
  Args extends readonly ArgSpec[] = readonly ArgSpec[],
  Globals extends Entries = Entries,
  OneOf extends NameSets = [],
> extends SharedContext<Options, Globals, OneOf> {
  readonly args: ArgValues<Args>;
}

export interface HookContext<Options extends Entries = Entries, Globals extends Entries = Entries>
  extends SharedContext<Options, Globals> {
  /** The name of the command that was chosen; `undefined` if none was. */
  readonly command: string | undefined;
}

export interface Hooks<Options extends Entries = Entries, Globals extends Entries = Entries> {
  /**
   * Wraps the handler, for set-up and teardown. `next` runs it, and resolves to its status or rejects
   * with its error. That outcome stands, unless this throws, or returns a number as the status.
   */
  around?(context: HookContext<Options, Globals>, next: () => Promise<number>): Status;
  /**
   * Sees an error from here or below before it is reported. Returning a number handles it, with that
   * status; anything else passes it on. `opts` is empty if the options could not be read.
   */
  onError?(error: unknown, context: HookContext<Options, Globals>): Status;
}
