import type { OptionGroup } from '../types/option-spec.js';
import type { StandardSchema } from '../types/standard-schema.js';
import type { AllTypes, Ours } from '../types/type-names.js';

// From a spec to the type of its value.

export type Parsed<Spec> = Spec extends { type: infer Name }
  ? Name extends keyof AllTypes
    ? AllTypes[Name]
    : unknown
  : 'type' extends keyof Spec
    ? unknown
    : string;

export type Chosen<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Spec extends { type: Ours<'map'> }
    ? Record<string, Choice>
    : Parsed<Spec> extends readonly unknown[]
      ? Choice[]
      : Choice
  : Parsed<Spec>;

/** The value that a spec gives, by its `type`, `choices` and `schema`. */
export type ValueOf<Spec> = Spec extends { schema: StandardSchema<infer Output> }
  ? Output
  : Chosen<Spec>;

// From a list of specs to the result of a parse.

/** The key for a name: `dry-run` becomes `dry_run`. */
export type KeyOfName<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}_${KeyOfName<Tail>}`
  : Name & string;

export type KeyOf<Spec> = Spec extends OptionGroup
  ? never
  : Spec extends { name: infer Name extends string }
    ? KeyOfName<Name>
    : Spec extends { names: readonly [infer First, ...unknown[]] }
      ? KeyOfName<First>
      : string;

type IsAlwaysSet<Spec> = Spec extends
  | { required: true }
  | { default: NonNullable<unknown> | null }
  | { type: Ours<'count'> }
  ? true
  : false;

/**
 * Flattens an intersection, so that an editor shows its fields and not the types that made them.
 */
export type Shown<Values> = Values extends unknown ? { [Key in keyof Values]: Values[Key] } : never;

type KnownValues<Specs> = Shown<
  { [Spec in Specs as IsAlwaysSet<Spec> extends true ? KeyOf<Spec> : never]: ValueOf<Spec> } & {
    [Spec in Specs as IsAlwaysSet<Spec> extends true ? never : KeyOf<Spec>]?: ValueOf<Spec>;
  }
>;

/** The values of these options, by key. Specs that are not literal give unknown values. */
export type OptionValues<Options extends readonly unknown[]> =
  string extends KeyOf<Options[number]> ? Record<string, unknown> : KnownValues<Options[number]>;
