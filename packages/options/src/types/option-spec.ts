import type { CandidateList, CompleteFunction } from '@cmdstack/completion';
import type { StandardSchema } from './standard-schema.js';
import type { AllTypes } from './type-names.js';

/** An option in a list of specs, as in dashdash. */
export interface OptionSpec {
  /** The option's only name, without dashes. Give this or `names`. */
  readonly name?: string;
  /** Its names, without dashes. The first, with `_` for `-`, is its key in the result. */
  readonly names?: readonly string[];
  readonly type: keyof AllTypes | (string & {});
  /** The value if no word, variable or config key gives one. */
  readonly default?: unknown;
  /** Makes the value optional: the option alone gives this, and never takes the next word. */
  readonly preset?: string | number;
  /** For a list or a map: what separates several items in one word, such as `','`. */
  readonly delimiter?: string;
  /** The least that a number, a count or a duration may be. */
  readonly min?: number | string;
  /** The most that a number, a count or a duration may be. */
  readonly max?: number | string;
  /** Environment variables that set it. The first that is set counts. */
  readonly env?: string | readonly string[];
  /** Whether a word, a variable or a config key must give it. */
  readonly required?: boolean;
  /** The only values allowed; for an array type, the only items. */
  readonly choices?: readonly (string | number)[];
  /** A synchronous Standard Schema that gets the whole value. Its output becomes the value. */
  readonly schema?: StandardSchema;
  /** Whether `--no-NAME` sets it to false. */
  readonly negatable?: boolean;
  /** Names of options that may not be given with it. */
  readonly conflicts?: string | readonly string[];
  /** Names of options that must have a value when it is given. */
  readonly requires?: string | readonly string[];
  /** Values by name for other options, if this one is turned on and only a default would set them. */
  readonly implies?: Readonly<Record<string, unknown>>;
  /** Keeps its value out of help, errors, descriptions and history. */
  readonly secret?: boolean;
  /** In `@cmdstack/cmdln`: the question to ask if it is `required`, and nothing gives it. */
  readonly prompt?: string;
  /** Warns when it is given. A text says what to use instead. */
  readonly deprecated?: boolean | string;
  /** In `@cmdstack/cmdln`: whether it is also accepted after a subcommand. */
  readonly global?: boolean;
  readonly help?: string;
  /** The placeholder for its value in help. */
  readonly helpArg?: string;
  /** What help shows for the default, or `false` for nothing. */
  readonly helpDefault?: string | false;
  /** `false` keeps the lines of `help` as they are. */
  readonly helpWrap?: boolean;
  /** Leaves it out of help and completion. */
  readonly hidden?: boolean;
  /** What Tab offers for its value. */
  readonly complete?: CandidateList | CompleteFunction;
  /** `'file'`, `'directory'`, `'none'`, or the TYPE of a bash function `complete_TYPE`. */
  readonly completionType?: string;
  /** Tab offers only files that end in one of these, such as `'.yaml'`, and folders. */
  readonly extensions?: readonly string[];
}

/** A heading in help for the options after it. An empty one gives a blank line. */
export interface OptionGroup {
  readonly group: string;
}

/** An item in a list of specs: an option or a heading. */
export type OptionEntry = OptionSpec | OptionGroup;

/** A spec as a parser shows it, to `parseArg` and in `parser.options`. */
export interface ResolvedOptionSpec extends OptionSpec {
  readonly names: readonly string[];
  readonly key: string;
}

export function flagOf(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** The flag that messages call an option by: its first long one, if it has one. */
export function mainFlag(spec: OptionSpec): string {
  const names = namesOf(spec);
  return flagOf(names.find((name) => name.length > 1) ?? (names[0] as string));
}

export function isGroup(entry: OptionEntry): entry is OptionGroup {
  return (entry as Partial<OptionGroup>).group != null;
}

/** Whether an entry of a list is an option, and not a heading. */
export function isSpec(entry: OptionEntry): entry is OptionSpec {
  return !('group' in entry) || entry.group == null;
}

export function namesOf({ name, names }: OptionSpec): readonly string[] {
  return names ?? [name as string];
}

/** A name in kebab-case, whether it was written so, in snake_case or in camelCase. */
export function kebabCase(name: string): string {
  if (name.length === 1) return name;
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();
}

/** For the fields that take one text or several. */
export function listOf(field: string | readonly string[] | undefined): readonly string[] {
  if (!field) return [];
  return typeof field === 'string' ? [field] : field;
}
