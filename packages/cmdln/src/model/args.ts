// The types of the values that a list of args gives.

import type {
  ArgSpec,
  CheckedValueSpec,
  KeyOfName,
  OptionEntry,
  ValueOf,
} from '@cmdstack/options/internal';

export type Entries = readonly OptionEntry[];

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
