import type { Example } from '@cmdstack/completion';
import type { CheckedOptions, HelpSettings, NameSets } from '@cmdstack/options';
import type { Kinds } from './check-settings.js';
import type { CommandContext, Hooks, Status } from './context-types.js';
import type { ArgSpec, CheckedArgs, Entries } from './spec-types.js';

/** How a command appears in its tool's list. */
export interface Listing {
  /** What the command does. Lists show the first line. */
  readonly desc?: string | undefined;
  /** Further names for it. */
  readonly aliases?: readonly string[] | undefined;
  /** Further names that are never shown. */
  readonly hiddenAliases?: readonly string[] | undefined;
  /** Leaves it out of lists and completion. */
  readonly hidden?: boolean | undefined;
  /** Warns when it is used. A text says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
}

export interface HelpOpts extends HelpSettings {
  /** What starts a heading in the list of commands. Default: half of `indent`. */
  readonly groupIndent?: number | string | undefined;
}

/** The settings that a command and a tool have in common. */
export interface SharedSettings<Options extends Entries, Args, Globals extends Entries, OneOf>
  extends Listing,
    Hooks<Options, Globals> {
  readonly options?: CheckedOptions<Options>;
  /** Sets of options of which exactly one must be given: `[['file', 'url']]`. */
  readonly oneOf?: OneOf & NoInfer<NameSets<Options>>;
  /** Sets of options of which at least one must be given. */
  readonly anyOf?: NoInfer<NameSets<Options>>;
  readonly args?: CheckedArgs<Args>;
  /** `false` makes the first arg end the options. */
  readonly interspersedOptions?: boolean;
  /** Whether an unknown option is an arg, and no error. */
  readonly allowUnknownOptions?: boolean;
  /** The options of the tools above, which give `globals` its type. */
  readonly globals?: Globals;
  /** Text for its help, after `desc`. With `{{usage}}` in it, it is the whole page. */
  readonly help?: string;
  /** Its usage lines, in place of those derived from `args`. */
  readonly synopses?: readonly string[];
  readonly examples?: readonly (string | Example)[];
  readonly helpOpts?: HelpOpts;
}

/** A Standard Schema, of which only the type that it describes matters here. */
interface SchemaOf<Data> {
  readonly '~standard': { readonly types?: { readonly output: Data } | undefined };
}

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
  /** What it does to the world. Only a command that says so is offered to agents. */
  readonly effect?: 'read' | 'write' | 'destructive';
}

/** A typed command. Its name is the key that it has in a tool's `commands`. */
export interface Command {
  readonly [Symbol.toStringTag]: 'Command';
}

/** A command, or a nested tool, whose module is loaded on first need. */
export interface Lazy {
  readonly [Symbol.toStringTag]: 'Lazy';
}

export const LISTING_KINDS: Kinds<Listing> = {
  desc: 'a string',
  aliases: 'a list of strings',
  hiddenAliases: 'a list of strings',
  hidden: 'true or false',
  deprecated: 'true or a string',
};

export const SHARED_KINDS: Kinds<CommandSettings> = {
  ...LISTING_KINDS,
  help: 'a string',
  synopses: 'a list of strings',
  examples: 'a list',
  helpOpts: 'an object',
  run: 'a function',
  around: 'a function',
  onError: 'a function',
};
