// From usage keys to the types of their values.

import type { Shown } from '../spec/infer.js';
import type { Narrowed } from '../spec/infer-one-of.js';
import type { StandardSchema } from '../types/standard-schema.js';
import type { AllTypes, Ours } from '../types/type-names.js';

/** The types that a usage key may have. Each is that of one item. */
export type ItemTypes = { path: string; json: unknown } & {
  [Name in keyof AllTypes as Name extends `arrayOf${string}` ? never : Name]: AllTypes[Name];
};

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name & string;

/** A key less its placeholders. */
export type FlagsOf<Usage> = Usage extends `${infer Flags} <${string}`
  ? Flags
  : Usage extends `${infer Flags} [${string}`
    ? Flags
    : Usage extends `${infer Flags}${'[=' | '=<'}${string}`
      ? Flags
      : Usage;

type FirstWord<Text> = Text extends `${infer Word},${string}`
  ? FirstWord<Word>
  : Text extends `${infer Word} ${string}`
    ? Word
    : Text;

type LastLong<Text> = Text extends `${string}--${infer Rest}` ? LastLong<Rest> : FirstWord<Text>;

/** The last long name, or else the first letter. */
type MainName<Flags> = Flags extends `${string}--${infer Rest}`
  ? LastLong<Rest>
  : Flags extends `-${infer Letter}${string}`
    ? Letter
    : never;

type KeyOfFlag<Name> = CamelCase<Name extends `${'no-' | '[no-]'}${infer Rest}` ? Rest : Name>;

/** Where the value of a usage key goes: `dryRun` for `-n, --dry-run`. */
export type KeyOfUsage<Usage> = KeyOfFlag<MainName<FlagsOf<Usage>>>;

type Negates<Usage> = MainName<FlagsOf<Usage>> extends `no-${string}` ? true : false;

type TypedItem<Usage, Fields> = Fields extends { type: infer Name }
  ? ItemTypes[Name & keyof ItemTypes]
  : Usage extends `${string}${'>' | ']'}`
    ? string
    : boolean;

/** One item, by its `parse`, or else by its `type` and `choices`. */
export type ItemOf<Usage, Fields> = Fields extends { parse(text: string): infer Parsed }
  ? Parsed
  : WordItem<Usage, Fields>;

type WordItem<Usage, Fields> = Fields extends { choices: readonly (infer Choice)[] }
  ? Fields extends { type: Ours<'map'> }
    ? Record<string, Choice>
    : Choice
  : TypedItem<Usage, Fields>;

type Tuple<Usage, Item> = Usage extends `${string}<${infer Rest}`
  ? [Item, ...Tuple<Rest, Item>]
  : [];

/** What an option gives if its value is left out. */
type Alone<Usage, Fields> = Usage extends `${string}]`
  ? Fields extends { preset: string | number }
    ? never
    : true
  : never;

type ListOf<Item, Fields> = Fields extends { type: Ours<'map'> } ? Item : Item[];

type OneUse<Usage, Fields, Item> = Usage extends `${string}> <${string}`
  ? Tuple<Usage, Item>
  : Item | Alone<Usage, Fields>;

type FlagDefault<Fields> = Fields extends { default: infer Value }
  ? Extract<Value, boolean>
  : never;

type OptionValue<Usage, Fields> = Fields extends { schema: StandardSchema<infer Output> }
  ? Output
  :
      | FlagDefault<Fields>
      | (Usage extends `${string}...${'>' | ']'}`
          ? ListOf<ItemOf<Usage, Fields>, Fields> | Alone<Usage, Fields>
          : Fields extends { multiple: true }
            ? ListOf<OneUse<Usage, Fields, ItemOf<Usage, Fields>>, Fields>
            : OneUse<Usage, Fields, ItemOf<Usage, Fields>>);

type Settled =
  { required: true } | { default: NonNullable<unknown> | null } | { type: Ours<'count'> };

/** Each key as `{ key, value, isSet }`. Both keys of a pair such as `--out` and `--no-out` give one. */
type Entry<Keys, Usage extends keyof Keys> = Usage extends unknown
  ? Negates<Usage> extends true
    ? Negation<Keys, Usage, KeyOfUsage<Usage>>
    : {
        key: KeyOfUsage<Usage>;
        value: OptionValue<Usage, Keys[Usage]>;
        isSet: Keys[Usage] extends Settled ? true : false;
      }
  : never;

type Positive<Usage> = Usage extends unknown
  ? Negates<Usage> extends true
    ? never
    : Usage
  : never;

type Negation<Keys, Usage extends keyof Keys, Key> =
  Key extends KeyOfUsage<Positive<keyof Keys>>
    ? {
        key: Key;
        value: false | FlagDefault<Keys[Usage]>;
        isSet: Keys[Usage] extends Settled ? true : false;
      }
    : { key: Key; value: boolean; isSet: true };

interface AnyEntry {
  key: string;
  value: unknown;
  isSet: boolean;
}

type Dotted = `${string}.${string}`;

type Inside<Entries extends AnyEntry, Head extends string> = Entries extends {
  key: `${Head}.${infer Key}`;
}
  ? { key: Key; value: Entries['value']; isSet: Entries['isSet'] }
  : never;

type HeadOf<Key> = Key extends `${infer Head}.${string}` ? Head : never;

type SetKeys<Entries extends AnyEntry> = Extract<Entries, { isSet: true }>['key'];

type Parts<Entries extends AnyEntry, Set = SetKeys<Entries>> = {
  [Each in Entries as Exclude<Each['key'], Dotted> & Set & string]: Each['value'];
} & { [Each in Entries as Exclude<Each['key'], Dotted | Set>]?: Each['value'] } & {
  [Head in HeadOf<Entries['key']>]: Shown<Parts<Inside<Entries, Head>>>;
};

type Gathered<Entries extends AnyEntry> = Shown<Parts<Entries>>;

type LongNames<Flags> = Flags extends `${string}--${infer Rest}`
  ? FirstWord<Rest extends `[no-]${infer Name}` ? Name : Rest> | LongNames<Rest>
  : never;

/** What `oneOf` and `anyOf` may call these options: by their keys, or their long names. */
export type KeyNames<Keys> = string extends keyof Keys
  ? string
  : KeyOfUsage<keyof Keys> | LongNames<FlagsOf<keyof Keys>>;

/** The options as specs, which is how the narrowing by `oneOf` finds their keys. */
type AsSpecs<Usage> = Usage extends unknown
  ? { names: [KeyOfUsage<Usage>, LongNames<FlagsOf<Usage>>] }
  : never;

/** The values of these options, by key. */
export type KeyValues<Keys, OneOf = []> = string extends keyof Keys
  ? Record<string, unknown>
  : OneOf extends []
    ? Gathered<Entry<Keys, keyof Keys>>
    : Shown<Narrowed<Gathered<Entry<Keys, keyof Keys>>, AsSpecs<keyof Keys>, OneOf>>;

type Dashed<Name> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}-${Dashed<Tail>}`
  : Name extends `${infer Head} ${infer Tail}`
    ? `${Head}-${Dashed<Tail>}`
    : Name;

type KeyOfLabel<Label extends string> = Label extends `${infer Name}...`
  ? KeyOfLabel<Name>
  : CamelCase<Dashed<Label extends Uppercase<Label> ? Lowercase<Label> : Label>>;

type KeyOfArg<Usage> = Usage extends `${'' | '-- '}${`<${infer Label}>` | `[${infer Label}]`}`
  ? KeyOfLabel<Label>
  : never;

type ArgValue<Usage, Fields> =
  | (Fields extends { schema: StandardSchema<infer Output> }
      ? Output
      : Usage extends `${string}...${'>' | ']'}`
        ? ListOf<ItemOf<Usage, Fields>, Fields>
        : ItemOf<Usage, Fields>)
  | (Usage extends `${string}${'>' | '...]'}` ? never : Fields extends Settled ? never : undefined);

/** The values of these args, by key. */
export type ArgKeyValues<Keys> = string extends keyof Keys
  ? Record<string, unknown>
  : Shown<{ -readonly [Usage in keyof Keys as KeyOfArg<Usage>]: ArgValue<Usage, Keys[Usage]> }>;
