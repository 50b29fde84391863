import type { NameSets, OptionValues, Order, ParsedOptions } from '@cmdstack/options/internal';
import type { RunContext, Status } from '../spec/run-context.js';
import type { ArgSpec, ArgValues, Entries } from '../spec/spec-types.js';
import type { Cmdln } from './cmdln-type.js';

export interface SharedContext<
  Options extends Entries,
  Globals extends Entries,
  OneOf extends NameSets = [],
> extends RunContext {
  /** The options of the command or tool that this code belongs to. */
  readonly opts: ParsedOptions<Options, OneOf>;
  /** The options of the tools above it. Of two with one key, the nearer counts. */
  readonly globals: OptionValues<Globals> & { readonly _order: Order };
  /** The top-level tool. */
  readonly root: Cmdln;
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
