// What may stand after a usage key, and the checks that make the compiler say what to write.

import type { CandidateList, CompleteFunction } from '@cmdstack/completion';
import type { CheckedList } from '../spec/checked-types.js';
import type { FieldOf } from '../spec/fields.js';
import type { OptionEntry, OptionSpec } from '../types/option-spec.js';
import type { AllTypes, Ours } from '../types/type-names.js';
import type { FlagsOf, ItemOf, ItemTypes } from './infer-keys.js';
import type { FIELD_ADVICE } from './mistakes.js';

/** Nothing is of this type, so the compiler's error shows the advice. */
export interface Mistake<Advice> {
  readonly mistake: Advice;
}

/** `type` and `complete` have other types after a usage key. */
type ValueField = Exclude<FieldOf<'value'>, 'type' | 'complete'>;

/** What an arg's key does not say. */
export interface ArgFields<Complete = CompleteFunction> extends Pick<OptionSpec, ValueField> {
  /** What help says of it. */
  readonly desc?: string;
  /** The type of one item. Default: `'string'`, or for a flag `'bool'`. */
  readonly type?: keyof ItemTypes | (string & {});
  /**
   * Converts one word to the value, in place of `type`: `(text) => new URL(text)`. An error that it throws
   * becomes a usage error. It may be called more than once for a word, and never for the default.
   */
  readonly parse?: (text: string) => unknown;
  /** What Tab offers for its value. */
  readonly complete?: CandidateList | Complete;
}

/** What an option's key does not say. */
export interface OptionFields<Complete = CompleteFunction>
  extends ArgFields<Complete>,
    Pick<OptionSpec, FieldOf<'option'>> {
  /** Whether each use adds to a list. */
  readonly multiple?: boolean;
  /** The heading that help lists it under. */
  readonly group?: string;
  /**
   * Its old flags, such as `['--area']`. They still work, with a warning, and so do the variables and
   * config keys that came from them. Help and Tab show only the new ones.
   */
  readonly deprecatedAliases?: readonly string[];
  /** With `false`, it is not offered to agents, and a call that gives it is refused. */
  readonly forAgents?: boolean;
}

type CommonMistakes = {
  readonly [Field in keyof typeof FIELD_ADVICE]?: Mistake<(typeof FIELD_ADVICE)[Field]>;
};

/** Options by usage key: `{ '-o, --out <dir>': 'Where to write.' }`. */
export interface OptionKeys<Complete = CompleteFunction> {
  readonly [usage: string]: string | (OptionFields<Complete> & CommonMistakes);
}

/** Args by usage key: `{ '<file>': 'What to read.' }`. */
export interface ArgKeys<Complete = CompleteFunction> {
  readonly [usage: string]: string | (ArgFields<Complete> & CommonMistakes);
}

type Flags = `-${string}`;
type Placeholder = `<${string}>` | `[${string}]`;
type Valued = `${Flags}${' ' | '='}<${string}>` | `${Flags}${' [' | '[='}${string}]`;

/** Whether each of the words is `-x`, or starts with two dashes. */
type AreFlags<Text> = Text extends `${infer First} ${infer Rest}`
  ? AreFlags<First extends `${infer Flag},` ? Flag : First> | AreFlags<Rest>
  : Text extends `${string}${'<' | '>' | '='}${string}`
    ? false
    : Text extends `--${string}` | '|'
      ? true
      : Text extends `-${string}${infer After}`
        ? After extends '' | `${',' | '|'}-${string}`
          ? true
          : false
        : false;

type OptionKeyProblem<Usage> =
  false extends AreFlags<Usage extends Valued ? FlagsOf<Usage> : Usage>
    ? 'write a key such as -n, --dry-run or -o, --out <dir>'
    : never;

type ArgKeyProblem<Usage> = Usage extends Placeholder | `-- ${'<' | '['}${string}...${'>' | ']'}`
  ? never
  : 'write one of <name>, [name], <names...>, [names...] or -- [words...]';

type AsConst = 'add as const to the object that holds this, so that its type is known';

type TypeProblem<Usage, Name> = string extends Name
  ? AsConst
  : Name extends 'bool' | Ours<'count'>
    ? Usage extends Valued
      ? 'this type takes no value; leave out the placeholder'
      : never
    : Name extends OurValueType
      ? Usage extends Valued | `${string}${Placeholder}`
        ? Usage extends `--[no-]${string}`
          ? 'a --no- flag takes no value'
          : never
        : 'this type needs a value; write a placeholder in the key, such as <value>'
      : Name extends keyof ItemTypes
        ? never
        : `the type is one of string, number, integer, positiveInteger, date, duration, path, json, map, count and bool`;

type OurValueType =
  | 'string'
  | 'number'
  | 'integer'
  | 'positiveInteger'
  | 'date'
  | 'path'
  | Exclude<'json', keyof AllTypes>;

type Items<Value> = Value extends readonly (infer Item)[] ? Items<Item> : Value;

type WrittenItem<Usage, Fields> = Fields extends { type: Ours<'duration'> }
  ? number | string
  : Items<ItemOf<Usage, Fields>> | boolean;

type DefaultProblem<Usage, Fields, Item> = Item extends WrittenItem<Usage, Fields> | undefined
  ? never
  : Fields extends { type: Ours<'map'> }
    ? never
    : Fields extends { parse: unknown }
      ? 'the default is not passed to parse; write a value such as parse returns'
      : [Item, keyof Fields & ('type' | 'choices')] extends [number, never]
        ? "a default that is a number needs a type; add type: 'integer'"
        : 'the default must be one of the choices, and of the type that type names';

type ChoicesProblem<Fields, Choice> = Fields extends { type: unknown }
  ? never
  : Choice extends string
    ? never
    : 'choices that are numbers need a type, such as integer';

type ParseProblem<Usage, Fields> = Fields extends { type: string }
  ? 'give parse or type, and not both'
  : Usage extends `${string}${'>' | ']'}`
    ? never
    : 'parse needs a value; write a placeholder in the key, such as <value>';

type UnknownField<Field> = Field extends `des${string}`
  ? `there is no field ${Field}; write desc`
  : `there is no field ${Field & string}`;

type FieldProblem<Usage, Fields, Field extends keyof Fields, Known> = Field extends 'type'
  ? TypeProblem<Usage, Fields[Field]>
  : Field extends 'default'
    ? DefaultProblem<Usage, Fields, Items<Fields[Field]>>
    : Field extends 'choices'
      ? ChoicesProblem<Fields, Items<Fields[Field]>>
      : Field extends 'parse'
        ? ParseProblem<Usage, Fields>
        : Field extends 'multiple'
          ? boolean extends Fields[Field]
            ? AsConst
            : never
          : Field extends Known | keyof CommonMistakes
            ? never
            : UnknownField<Field>;

type Problems<Usage, Fields, Known> = Fields extends string
  ? never
  : { [Field in keyof Fields]-?: FieldProblem<Usage, Fields, Field, Known> }[keyof Fields];

type Verdict<Problem> = [Problem] extends [never] ? unknown : Mistake<Problem>;

/** Intersected with the keys, this fails each one that is wrong. */
export type CheckedOptionKeys<Keys> = {
  readonly [Usage in keyof Keys]: string extends Usage
    ? unknown
    : Verdict<OptionKeyProblem<Usage> | Problems<Usage, Keys[Usage], keyof OptionFields>>;
};

export type CheckedArgKeys<Keys> = {
  readonly [Usage in keyof Keys]: string extends Usage
    ? unknown
    : Verdict<ArgKeyProblem<Usage> | Problems<Usage, Keys[Usage], keyof ArgFields>>;
};

export type Definition = readonly OptionEntry[] | OptionKeys;

/**
 * The type for a parameter that takes options, as a list or as usage keys. It is `Options` if they are
 * right. The first branch is for an inline function among them, with which the compiler checks the
 * options once before it has inferred them.
 */
export type CheckedOptions<Options> = [Definition] extends [Options]
  ? Options
  : [Options] extends [OptionKeys]
    ? Options & CheckedOptionKeys<Options>
    : CheckedList<Options>;
