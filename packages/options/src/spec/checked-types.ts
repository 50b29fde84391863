// What a spec must be, given its own `type`. These make the compiler point at a wrong field.

import type { OptionSpec } from '../types/option-spec.js';
import type { AllTypes, Ours } from '../types/type-names.js';
import type { Chosen, KeyOf, Parsed } from './infer.js';

type Item<Value> = Value extends readonly (infer Each)[] ? Each : Value;

type Frozen<Value> = Value extends (infer Each)[] ? readonly Each[] : Value;

/** What other libraries call our types. */
interface CommonMistakes {
  boolean: 'bool';
  flag: 'bool';
  int: 'integer';
  float: 'number';
  array: 'arrayOfString';
  list: 'arrayOfString';
}

type TypeName<Given> = string extends Given
  ? string
  : Given extends keyof AllTypes
    ? Given
    : Given extends keyof CommonMistakes
      ? CommonMistakes[Given]
      : keyof AllTypes;

/** A value as a spec may write it. */
type Written<Spec> = Spec extends { type: Ours<'duration'> } ? number | string : Chosen<Spec>;

type Default<Spec> = Spec extends { variadic: true } | { afterDashes: true }
  ? readonly Item<Written<Spec>>[]
  : Frozen<Written<Spec>>;

type Flag = 'bool' | 'arrayOfBool' | Ours<'count'>;
type Measure = 'number' | 'integer' | 'positiveInteger';
type Single = Flag | Measure | 'string' | 'date' | Ours<'duration'>;
type Unmeasured = 'bool' | 'string' | 'date' | `arrayOf${'Bool' | 'String' | 'Date'}` | Ours<'map'>;

type Preset<Spec> = Spec extends { type: Flag }
  ? 'a flag has no preset'
  : Item<Chosen<Spec>> extends infer Value extends string | number
    ? Spec extends { type: Ours<'duration'> }
      ? string
      : Value
    : string | number;

type Bound<Spec> = Spec extends { type: Measure | `arrayOf${Capitalize<Measure>}` | Ours<'count'> }
  ? number
  : Spec extends { type: Unmeasured }
    ? 'only a number, a count or a duration has bounds'
    : number | string;

interface Expected<Spec> {
  type: TypeName<Spec['type' & keyof Spec]>;
  default: Default<Spec> | undefined;
  choices: readonly (Spec extends { type: Ours<'map'> } ? string : Item<Parsed<Spec>>)[];
  preset: Preset<Spec>;
  min: Bound<Spec>;
  max: Bound<Spec>;
  delimiter: Spec extends { type: Single } ? 'only a list or a map has a delimiter' : string;
}

/** `Spec` as it should be, with no field outside `Fields`. */
export type CheckedValueSpec<Spec, Fields> = {
  [Field in keyof Spec]: Field extends Fields
    ? Field extends keyof Expected<Spec>
      ? Expected<Spec>[Field]
      : Spec[Field]
    : 'no such field';
};

type NamesOf<Spec> = Spec extends { name: infer Name extends string }
  ? Name
  : Spec extends { names: readonly (infer Name extends string)[] }
    ? Name
    : never;

/** What `oneOf`, `anyOf` and `implies` may call one of these specs. */
export type NameOrKey<Specs> = NamesOf<Specs> | KeyOf<Specs>;

type ImpliedValue<Spec, Name> = Spec extends unknown
  ? Name extends NameOrKey<Spec>
    ? Default<Spec>
    : never
  : never;

type Implied<Given, Specs> = {
  [Name in keyof Given]: Name extends NameOrKey<Specs>
    ? ImpliedValue<Specs, Name>
    : 'no such option';
};

type CheckedSpec<Spec, Specs> = Spec extends { implies: infer Given }
  ? CheckedValueSpec<Omit<Spec, 'implies'>, keyof OptionSpec> & { implies: Implied<Given, Specs> }
  : CheckedValueSpec<Spec, keyof OptionSpec | 'group'>;

type Corrected<Options> = {
  [Index in keyof Options]: CheckedSpec<Options[Index], Options[number & keyof Options]>;
};

/** `Options`, if each field fits its option's type. */
export type CheckedList<Options> = [Options] extends [Corrected<Options>]
  ? Options
  : Corrected<Options>;
