// With `oneOf`, the values are a union: one member for each option that may be the one given.

import type { KeyOf } from './infer.js';

type HasName<Spec, Name> = Spec extends { name: Name }
  ? true
  : Spec extends { names: readonly (infer Each)[] }
    ? Name extends Each
      ? true
      : false
    : false;

/** The key of the option that has this name or key. */
type KeyNamed<Spec, Name> = Spec extends unknown
  ? HasName<Spec, Name> extends true
    ? KeyOf<Spec>
    : Extract<KeyOf<Spec>, Name>
  : never;

type KeysNamed<Specs, Name> = Name extends unknown ? KeyNamed<Specs, Name> : never;

type Given<Values, Key extends keyof Values> = {
  [Each in Key]-?: Exclude<Values[Each], undefined | false>;
};

/** A flag that was turned off counts as absent. A count is always there, as 0. */
type Absent<Values, Key extends keyof Values> = {
  [Each in Key]: undefined extends Values[Each]
    ? Extract<Values[Each], false> | undefined
    : Values[Each];
};

type OneGiven<
  Values,
  Keys extends keyof Values,
  Chosen extends Keys = Keys,
> = Chosen extends unknown
  ? Omit<Values, Keys> & Given<Values, Chosen> & Absent<Values, Exclude<Keys, Chosen>>
  : never;

type NarrowedBy<Values, Keys> = Values extends unknown
  ? OneGiven<Values, Keys & keyof Values>
  : never;

export type Narrowed<Values, Specs, OneOf> = string extends keyof Values
  ? Values
  : OneOf extends readonly [infer Names extends readonly string[], ...infer Rest]
    ? Narrowed<
        [KeysNamed<Specs, Names[number]>] extends [never]
          ? Values
          : NarrowedBy<Values, KeysNamed<Specs, Names[number]>>,
        Specs,
        Rest
      >
    : Values;
