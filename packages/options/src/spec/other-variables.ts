// The variables that a user may set for an option by mistake, or from habit. Each gets a warning.

import type { OptionSpec } from '../types/option-spec.js';

export const OTHER_VARIABLES = Symbol.for('cmdstack.otherVariables');

export interface OtherVariable {
  readonly name: string;
  /**
   * An old variable gives the option's value, or stands for its `--no-` flag. One that was never
   * read, such as `TOOL_NO_CACHE`, gives nothing.
   */
  readonly gives: 'value' | 'flag' | 'nothing';
}

export function otherVariablesOf(spec: OptionSpec): readonly OtherVariable[] | undefined {
  return (spec as { [OTHER_VARIABLES]?: readonly OtherVariable[] })[OTHER_VARIABLES];
}
