import type { ResolvedOptionSpec } from '../spec/option-spec.js';

/** The value of each option type. Add a custom type's by merging into this interface. */
export interface OptionTypes {
  bool: boolean;
  string: string;
  number: number;
  integer: number;
  positiveInteger: number;
  date: Date;
  arrayOfBool: boolean[];
  arrayOfString: string[];
  arrayOfNumber: number[];
  arrayOfInteger: number[];
  arrayOfPositiveInteger: number[];
  arrayOfDate: Date[];
}

/** These stand apart, so that a program can merge a type of its own under one of their names. */
interface ReplaceableTypes {
  count: number;
  duration: number;
  map: Record<string, string>;
}

/** The name of one of those types, unless the program has taken it. */
export type Ours<Name extends keyof ReplaceableTypes> = Exclude<Name, keyof OptionTypes>;

export type AllTypes = OptionTypes & Pick<ReplaceableTypes, Ours<keyof ReplaceableTypes>>;

export interface OptionType {
  /** What specs call it. `addOptionType` needs it. */
  readonly name?: string;
  /** Whether the option is followed by a value. */
  readonly takesArg: boolean;
  /**
   * Turns the text into the value, or throws. `optstr` is the flag, variable or config key that gave
   * it. A type that takes no value gets `true` or `false` as `arg`.
   */
  parseArg(option: ResolvedOptionSpec, optstr: string, arg: string): unknown;
  /** The placeholder for the value in help. Required if `takesArg`. */
  readonly helpArg?: string | undefined;
  /** Whether each use of the option adds to an array. */
  readonly array?: boolean | undefined;
  /** With `array`: whether the items of an array from `parseArg` are added one by one. */
  readonly arrayFlatten?: boolean | undefined;
  /** For options of this type that have none of their own. */
  readonly default?: unknown;
  /** For options of this type that have none of their own. */
  readonly completionType?: string | undefined;
}
