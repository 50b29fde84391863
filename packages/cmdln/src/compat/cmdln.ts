// `Cmdln`, and the public types that refer to it. The interface and the constructor are declared in one
// module, because only then can a program augment the interface or name it in its own declarations.

import type { Parser } from '@cmdstack/options';
import type {
  ArgSpec,
  CheckedOptions,
  NameSets,
  OptionEntry,
  OptionValues,
  Order,
  ParsedOptions,
} from '@cmdstack/options/internal';
import type { ArgValues, CheckedArgs, Entries } from '../model/args.js';
import type { Config, ConfigLoader } from '../model/config-source.js';
import type { RunContext, Status } from '../model/context.js';
import type { Command, Effect, Lazy, SharedBasics, ToolBasics } from '../model/settings.js';
import type { ClassicMethods, Methods, ToolFields } from './classic-types.js';
import { Constructor } from './construct.js';

/** A tool: a program, or a group of commands inside one. */
export interface Cmdln extends Methods, ToolFields, ClassicMethods {
  optParser: Parser;
  /** The tool's own options in the run under way. */
  opts: ParsedOptions;
}

export interface CmdlnConstructor {
  new <
    const Options extends readonly OptionEntry[] = readonly OptionEntry[],
    const Args extends readonly ArgSpec[] = readonly ArgSpec[],
    const Globals extends readonly OptionEntry[] = readonly OptionEntry[],
    const OneOf extends NameSets = [],
  >(
    settings?: CmdlnSettings<Options, Args, Globals, OneOf>,
  ): Cmdln;
  /** For a subclass made with `util.inherits`: `Cmdln.call(this, settings)`. */
  (this: object, settings?: CmdlnSettings): void;
  readonly prototype: Cmdln;
}

/** Makes a tool as cmdln does. It can be called with `new`, extended, or called on `this`. */
export const Cmdln = Constructor as CmdlnConstructor;

/** A first look at a tool's options: required ones may be missing. */
type EarlyContext<Options extends Entries, Globals extends Entries> = Omit<
  HookContext<Options, Globals>,
  'opts' | 'command'
> & {
  readonly opts: Partial<ParsedOptions<Options>>;
};

/** The settings of `new Cmdln()`. */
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

/** The settings that a command and a tool have in common. */
export interface SharedSettings<Options extends Entries, Args, Globals extends Entries, OneOf>
  extends SharedBasics,
    Hooks<Options, Globals> {
  readonly options?: CheckedOptions<Options>;
  /** Sets of options of which exactly one must be given: `[['file', 'url']]`. */
  readonly oneOf?: OneOf & NoInfer<NameSets<Options>>;
  /** Sets of options of which at least one must be given. */
  readonly anyOf?: NoInfer<NameSets<Options>>;
  readonly args?: CheckedArgs<Args>;
  /** The options of the tools above, which give `globals` its type. */
  readonly globals?: Globals;
}

/** A Standard Schema, of which only the type that it describes matters here. */
interface SchemaOf<Data> {
  readonly '~standard': { readonly types?: { readonly output: Data } | undefined };
}

/** The settings of this entry's `command()`, which takes lists of specs. */
export interface CommandSettings<
  Options extends Entries = Entries,
  Args extends readonly ArgSpec[] = readonly ArgSpec[],
  Globals extends Entries = Entries,
  OneOf extends NameSets = [],
  Result = Status,
  Output = unknown,
> extends SharedSettings<Options, Args, Globals, OneOf> {
  /** The handler. It returns data if there is a `format`; otherwise a number that it returns is the exit status. */
  run(context: CommandContext<Options, Args, Globals, OneOf>): Result;
  /** Gives the text that people see for the handler's data. The command gains `--json`. */
  format?(
    value: Awaited<Result>,
    context: CommandContext<Options, Args, Globals, OneOf>,
  ): string | undefined | PromiseLike<string | undefined>;
  /** A Standard Schema that describes that data, for agents. */
  readonly output?: SchemaOf<Output>;
  /**
   * What it does to the world. Only a command that says so is offered to agents. One that overwrites or
   * deletes is `'destructive'`, as `'write'` says that it only adds.
   */
  readonly effect?: Effect;
}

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

/** What the handler of this entry's `command()` gets. */
export interface CommandContext<
  Options extends Entries = Entries,
  Args extends readonly ArgSpec[] = readonly ArgSpec[],
  Globals extends Entries = Entries,
  OneOf extends NameSets = [],
> extends SharedContext<Options, Globals, OneOf> {
  readonly args: ArgValues<Args>;
}

/** What `around` and `onError` get in a `Cmdln`. */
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
