// The fields that an object may have, and what to write in place of those that people try.

import { suggest } from '../text/suggest.js';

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
    const [near] = suggest(field, known);
    const guess = near ? `write "${near}"` : `the fields are ${[...known].join(', ')}`;
    const hint = Object.hasOwn(advice, field) ? advice[field] : guess;
    throw new TypeError(`${owner}: there is no field "${field}"; ${hint}`);
  }
}
