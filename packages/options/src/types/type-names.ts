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
