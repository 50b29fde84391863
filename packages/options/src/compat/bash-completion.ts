// dashdash's completion functions.

import type { CommandSpec } from '@cmdstack/completion';
import { bashCompletion, bashSpec } from '@cmdstack/completion/internal-bash';
import { describeSpecs } from '../help/describe-options.js';
import { isStrings } from '../spec/check-spec.js';
import { show } from '../text/visible.js';
import type { OptionEntry } from '../types/option-spec.js';

interface SharedSettings {
  readonly options: readonly OptionEntry[];
  /** The completion type of each arg. The last one repeats. Default: files. */
  readonly argtypes?: readonly string[] | undefined;
  /** Whether hidden options are offered too. */
  readonly includeHidden?: boolean | undefined;
}

/** The settings of `parser.bashCompletion()`. */
export interface BashCompletionSettings extends SharedSettings {
  /** The program's name. */
  readonly name: string;
  /** Further names that get the same completion. */
  readonly aliases?: readonly string[] | undefined;
  /** Bash code that defines `complete_TYPE` functions. */
  readonly specExtra?: string | undefined;
}

/** The settings of `bashCompletionSpecFromOptions()`. */
export interface BashSpecSettings extends SharedSettings {
  /** Goes into each variable's name, after `cmd`. */
  readonly context?: string | undefined;
}

/** Under this key, a `Cmdln` gives its whole description. It then needs no copy of the script's writer. */
const DESCRIPTION = Symbol.for('cmdstack.description');

function specOf(name: string, settings: SharedSettings): CommandSpec {
  if (DESCRIPTION in settings) return settings[DESCRIPTION] as CommandSpec;
  const { options, argtypes } = settings;
  if (argtypes != null && !isStrings(argtypes)) {
    throw new TypeError(`"argtypes" must be a list of strings, not ${show(argtypes)}`);
  }
  // Specs from `parser.options` have both `name` and `names`.
  const specs = options.map((entry) =>
    'names' in entry && entry.names ? { ...entry, name: '' } : entry,
  );
  const args = argtypes?.map((completionType) => ({ name: 'arg', completionType, variadic: true }));
  return {
    name,
    // A lone parser has no command for a script to call back, so a function offers nothing.
    options: describeSpecs(specs).map((option) =>
      option.dynamic ? { ...option, dynamic: false, complete: [] } : option,
    ),
    args: args?.length ? args : [{ name: 'arg', variadic: true }],
  };
}

/** Writes a bash completion script for some options. */
export function bashCompletionFromOptions(settings: BashCompletionSettings): string {
  return bashCompletion(specOf(settings.name, settings), settings);
}

/** Lists some options as the bash variables of dashdash's script. */
export function bashCompletionSpecFromOptions(settings: BashSpecSettings): string {
  return bashSpec(specOf('', settings), settings);
}
