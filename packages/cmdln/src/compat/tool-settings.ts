import type { NameSets, ParsedOptions } from '@cmdstack/options/internal';
import type { Command, Lazy } from '../spec/command-basics.js';
import type { Config, ConfigLoader } from '../spec/config-source.js';
import type { Status } from '../spec/run-context.js';
import type { ArgSpec, Entries } from '../spec/spec-types.js';
import type { ToolBasics } from '../spec/tool-basics.js';
import type { Cmdln } from './cmdln-type.js';
import type { SharedSettings } from './command-settings.js';
import type { CommandContext, HookContext } from './context-types.js';

/** A first look at a tool's options: required ones may be missing. */
type EarlyContext<Options extends Entries, Globals extends Entries> = Omit<
  HookContext<Options, Globals>,
  'opts' | 'command'
> & {
  readonly opts: Partial<ParsedOptions<Options>>;
};

export interface CmdlnSettings<
  Options extends Entries = Entries,
  Args extends readonly ArgSpec[] = readonly ArgSpec[],
  Globals extends Entries = Entries,
  OneOf extends NameSets = [],
> extends SharedSettings<Options, Args, Globals, OneOf>,
    ToolBasics {
  /** The subcommands, by name. */
  readonly commands?: Readonly<Record<string, Command | Lazy | Cmdln>>;
  /** The handler for when no subcommand matches. It gets the tool's own options, and `args`. */
  run?(context: CommandContext<Options, Args, Globals, OneOf>): Status;
  /** Values for the options that no word or variable sets, or a function that loads them. */
  readonly config?: Config | ConfigLoader<EarlyContext<Options, Globals>>;
  /** Gives other words in place of those after the tool's options, before a command is chosen. */
  rewrite?(
    words: string[],
    context: EarlyContext<Options, Globals>,
  ): readonly string[] | undefined | PromiseLike<readonly string[] | undefined>;
}
