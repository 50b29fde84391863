import type { CheckedOptions, NameSets } from '@cmdstack/options/internal';
import type { Effect, SharedBasics } from '../spec/command-basics.js';
import type { Status } from '../spec/run-context.js';
import type { ArgSpec, CheckedArgs, Entries } from '../spec/spec-types.js';
import type { CommandContext, Hooks } from './context-types.js';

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
