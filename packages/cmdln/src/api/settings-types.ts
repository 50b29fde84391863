// The settings of `command()` and `tool()`.

import type {
  ArgKeys,
  ArgKeyValues,
  CheckedArgKeys,
  CheckedOptionKeys,
  KeyNames,
  KeyValues,
  Mistake,
  OptionKeys,
} from '@cmdstack/options/internal';
import type { Config, ConfigLoader } from '../model/config-source.js';
import type { Status } from '../model/context.js';
import type { AnyTool } from '../model/run-settings.js';
import type {
  Command,
  Effect,
  Lazy,
  Renaming,
  SharedBasics,
  ToolBasics,
  ToolPolicies,
} from '../model/settings.js';
import type {
  BaseContext,
  Completer,
  Context,
  DepValues,
  EndContext,
  HookContext,
  Resource,
  Resources,
  RunEnd,
} from './context-types.js';
import type { RowOf, TableSetting } from './table-types.js';

/** Options by usage key, such as `{ '-o, --out <dir>': 'Where to write.' }`. */
export type Options = OptionKeys<Completer>;
/** Args by usage key, such as `{ '<file>': 'What to read.' }`. */
export type Args = ArgKeys<Completer>;

/**
 * The compiler infers a key that holds only a `complete` function late, so `Options` supplies that
 * function's parameter types.
 */
export type OptionsAs<Opts> = Opts & CheckedOptionKeys<Opts> & Options;

/** For a setting that is left out. */
export type None = Record<never, never>;

export const SETTING_ADVICE = {
  description: 'write desc',
  summary: 'write desc',
  alias: 'write aliases, which is a list',
  arguments: 'write args',
  flags: 'write options',
  action: 'write run',
  handler: 'write run',
  exitCode: 'write exitStatus',
  subcommands: 'write commands, in a tool()',
} as const;

type SettingMistakes = {
  readonly [Field in keyof typeof SETTING_ADVICE]?: Mistake<(typeof SETTING_ADVICE)[Field]>;
};

type GlobalValues<Keys> = keyof Keys extends never
  ? Readonly<Record<string, unknown>>
  : KeyValues<Keys>;

export type HandlerContext<Opts, ArgsKeys, Deps, OneOf, Globals> = Context<
  KeyValues<Opts, OneOf>,
  ArgKeyValues<ArgsKeys>,
  DepValues<Deps>,
  GlobalValues<Globals>
>;

type Hooked<Opts, Globals> = HookContext<KeyValues<Opts>, GlobalValues<Globals>>;

type Sets<Opts> = readonly (readonly KeyNames<Opts>[])[];

/** The settings that a command and a tool with its own `run` share. */
interface Shared<Opts, ArgsKeys, Deps, OneOf, Globals, Schema, Result, Columns, OrFunction>
  extends SharedBasics,
    Renaming,
    SettingMistakes {
  /** By usage key: `{ '-o, --out <dir>': 'Where to write.' }`. */
  readonly options?: OptionsAs<Opts>;
  /** By usage key: `{ '<file>': 'What to read.' }`. */
  readonly args?: ArgsKeys & CheckedArgKeys<ArgsKeys> & Args;
  /** The resources that the handler needs. It accepts their options, and gets their values. */
  readonly deps?: Deps;
  /** Sets of options of which exactly one must be given: `[['file', 'url']]`. */
  readonly oneOf?: OneOf & NoInfer<Sets<Opts>>;
  /** Sets of options of which at least one must be given. */
  readonly anyOf?: NoInfer<Sets<Opts>>;
  /** The options of the tools above, which give `globals` its type. A resource is simpler. */
  readonly globals?: Globals;
  /** Gives the text that people see for the data, or for each item of a stream. Put it after `run`. */
  format?(
    data: ItemOf<Result>,
    context: HandlerContext<Opts, ArgsKeys, Deps, OneOf, Globals>,
  ): string | undefined | PromiseLike<string | undefined>;
  /** In place of `format`: the columns that people see of the rows, or a function that gives them for the first row. Put it after `run`. */
  readonly table?: TableSetting<Result, Columns, OrFunction>;
  /** The status for the data. With `table` or a stream it sees each row, and the highest wins. Put it last. */
  exitStatus?(
    data: [Columns] extends [never] ? ItemOf<Result> : RowOf<Result>,
    context: HandlerContext<Opts, ArgsKeys, Deps, OneOf, Globals>,
  ): number;
  /** Under `--json`, a stream is one array, and not a line for each item. After an error it is left open. */
  readonly jsonArray?: boolean;
  /** A Standard Schema that describes the data, for agents. */
  readonly output?: Schema;
  /**
   * What it does to the world. Only a command that says so is offered to agents. One that overwrites or
   * deletes is `'destructive'`, as `'write'` says that it only adds. It also decides the status when the
   * reader of stdout leaves early: 0 for `'read'`, and 141 for the others.
   */
  readonly effect?: Effect;
  /**
   * Sees an error from here or below before it is reported. Returning a number handles it, with that
   * status; anything else passes it on. `opts` is empty if the options could not be read.
   */
  onError?(error: unknown, context: Hooked<Opts, Globals>): Status;
}

/** The settings of `command()`. */
export interface CommandSettings<
  Opts = Options,
  ArgsKeys = Args,
  Deps = Resources,
  OneOf = [],
  Globals = None,
  Schema = OutputSchema,
  Result = unknown,
  Columns = number,
  OrFunction = never,
> extends Shared<Opts, ArgsKeys, Deps, OneOf, Globals, Schema, Result, Columns, OrFunction> {
  /** The handler. With `format` or `table` it returns data; otherwise a number is its exit status. */
  run(context: HandlerContext<Opts, ArgsKeys, Deps, OneOf, Globals>): Result;
  /**
   * Wraps the handler, while its resources are open. `next` runs it, and resolves to its status or
   * rejects with its error. That outcome stands, unless this throws, or returns a number as the status.
   */
  around?(
    context: Hooked<Opts, Globals> & { readonly deps: DepValues<Deps> },
    next: () => Promise<number>,
  ): Status;
}

/** The context before the tool's options are fully read. Required options may still be missing. */
type FirstLook<Opts, Globals> = BaseContext<Partial<KeyValues<Opts>>, GlobalValues<Globals>>;

/** The settings of `tool()`. */
export interface ToolSettings<
  Opts = Options,
  ArgsKeys = Args,
  Deps = Resources,
  OneOf = [],
  Globals = None,
  Schema = OutputSchema,
  Result = unknown,
  Columns = number,
  OrFunction = never,
> extends Shared<Opts, ArgsKeys, Deps, OneOf, Globals, Schema, Result, Columns, OrFunction>,
    ToolBasics,
    ToolPolicies {
  /** The subcommands, by name. */
  readonly commands?: Readonly<Record<string, Command | Lazy | AnyTool>>;
  /** The handler for when no subcommand matches. It gets the tool's own options, and `args`. */
  run?(context: HandlerContext<Opts, ArgsKeys, Deps, OneOf, Globals>): Result;
  /** Resources whose options are accepted anywhere on the line. Only a command that names one opens it. */
  readonly resources?: readonly Resource[];
  /** Whether a word that is no command runs the program `NAME-WORD` from `PATH`, as in git. */
  readonly external?: boolean;
  /** Values for the options that no word or variable sets, or a function that loads them. */
  readonly config?: Config | ConfigLoader<FirstLook<Opts, Globals>>;
  /** Gives other words in place of those after the tool's options, before a command is chosen. */
  rewrite?(
    words: string[],
    context: FirstLook<Opts, Globals>,
  ): readonly string[] | undefined | PromiseLike<readonly string[] | undefined>;
  /**
   * Wraps each handler here and below. `next` runs it, and resolves to its status or rejects with its
   * error. That outcome stands, unless this throws, or returns a number as the status.
   */
  around?(context: Hooked<Opts, Globals>, next: () => Promise<number>): Status;
  /**
   * Called once for each run that reaches this tool, after its cleanup and the report of any error. It may
   * be async, within the grace period, and cannot change the status.
   */
  onEnd?(end: RunEnd, context: EndContext): unknown;
}

/** A Standard Schema, of which only the types that it describes matter here. */
export interface OutputSchema {
  readonly '~standard': {
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

type Described<Schema extends OutputSchema> = NonNullable<Schema['~standard']['types']>[
  | 'input'
  | 'output'];

type Streamed<Data> = AsyncIterable<Data extends readonly (infer Item)[] ? Item : Data>;

/** What a handler may return, if this is its `output`. */
export type Returned<Schema extends OutputSchema> =
  unknown extends Described<Schema>
    ? unknown
    : Described<Schema> | PromiseLike<Described<Schema>> | Streamed<Described<Schema>>;

/** The data, or each item of a stream. */
export type ItemOf<Result> =
  Awaited<Result> extends AsyncIterable<infer Item> ? Item : Awaited<Result>;
