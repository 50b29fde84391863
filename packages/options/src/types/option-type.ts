import type { ResolvedOptionSpec } from './option-spec.js';

/** A type of option, as `addOptionType()` takes it. */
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
