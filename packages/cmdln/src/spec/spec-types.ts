import type {
  CheckedValueSpec,
  KeyOfName,
  OptionEntry,
  OptionSpec,
  ValueOf,
} from '@cmdstack/options/internal';

export type Entries = readonly OptionEntry[];

type ValueField =
  | 'default'
  | 'choices'
  | 'min'
  | 'max'
  | 'delimiter'
  | 'schema'
  | 'secret'
  | 'prompt'
  | 'help'
  | 'helpDefault'
  | 'complete'
  | 'completionType'
  | 'extensions';

/** A positional arg. It is required unless it is `optional`, has a `default` or takes many words. */
export interface ArgSpec extends Pick<OptionSpec, ValueField> {
  /** With `_` for `-`, its key in `args`. */
  readonly name: string;
  /** An option type. Default: `'string'`. */
  readonly type?: OptionSpec['type'];
  readonly optional?: boolean;
  /** Takes the words that the other args leave, as a list. `type`, `choices` and `schema` apply to each. */
  readonly variadic?: boolean;
  /** For the last arg: it takes the words after `--`, as a list, and the others only those before. */
  readonly afterDashes?: boolean;
  /** For an arg that takes many words: whether it needs at least one. */
  readonly required?: boolean;
}

/** Whether its type gathers all its words into one value. A program's own `map` may not. */
type Collects<Arg> = Arg extends { type: `arrayOf${string}` }
  ? true
  : Arg extends { type: 'map' }
    ? ValueOf<{ type: 'map' }> extends Record<string, string>
      ? true
      : false
    : false;

type ArgValue<Arg> =
  Collects<Arg> extends true
    ? ValueOf<Arg>
    : Arg extends { variadic: true } | { afterDashes: true }
      ? ValueOf<Arg>[]
      : Arg extends { optional: true; default?: undefined }
        ? ValueOf<Arg> | undefined
        : ValueOf<Arg>;

export type ArgValues<Args extends readonly ArgSpec[]> = {
  [Arg in Args[number] as KeyOfName<Arg['name']>]: ArgValue<Arg>;
} & {};

type Corrected<Args> = { [Index in keyof Args]: CheckedValueSpec<Args[Index], keyof ArgSpec> };

export type CheckedArgs<Args> = [Args] extends [Corrected<Args>] ? Args : Corrected<Args>;
