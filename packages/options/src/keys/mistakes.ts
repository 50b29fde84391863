// The fields that people try, and what to write in their place. The compiler and the run-time check
// both give this advice.

import { suggest } from '../text/suggest.js';

const NAMES = 'list every name in the key, as in -f, --force';
export const BRACKETS =
  'say it in the key: <name> is required, [name] is optional, and <names...> is a list';

export const FIELD_ADVICE = {
  description: 'write desc',
  describe: 'write desc',
  help: 'write desc',
  defaultValue: 'write default',
  alias: NAMES,
  aliases: NAMES,
  short: NAMES,
  name: NAMES,
  names: NAMES,
  helpArg: BRACKETS,
  optional: BRACKETS,
  variadic: BRACKETS,
  negatable: 'say it in the key, as in --[no-]color',
  afterDashes: 'say it in the key, as in -- [words...]',
  mandatory: 'write required',
  argParser: 'write parse',
  coerce: 'write parse',
} as const;

/** By wrong field, what to write. The types in key-types.ts say the same to the compiler. */
export type Advice = Readonly<Record<string, string>>;

/** Throws for the first field that is not known. `owner` starts the message. */
export function rejectUnknownFields(
  owner: string,
  fields: object,
  known: ReadonlySet<string>,
  advice: Advice,
): void {
  for (const field in fields) {
    if (known.has(field)) continue;
    // The field may be a typo of one that is a mistake itself, as `descripton` is.
    const [near] = Object.hasOwn(advice, field)
      ? [field]
      : suggest(field, [...known, ...Object.keys(advice)]);
    const guess = near ? `write "${near}"` : `the fields are ${[...known].join(', ')}`;
    const hint = near && Object.hasOwn(advice, near) ? advice[near] : guess;
    throw new TypeError(`${owner}: there is no field "${field}"; ${hint}`);
  }
}
