// Turns a call's input into options and args. No value ever becomes a word, so none can be read as an option.

import { quoted } from '@cmdstack/cmdln/internal';
import { type ArgSpec, keyOf, type OptionSpec } from '../schemas/description.js';
import type { ExposedCommand } from '../schemas/exposed-commands.js';
import { flagForms, isTuple } from '../schemas/value-schema.js';

type ValueSpec = OptionSpec | ArgSpec;

const isMany = (spec: ValueSpec) => Boolean(spec.list || (spec as ArgSpec).variadic);

/** The parser takes JSON as text. `depth` is the number of lists around each such value. */
function asJsonText(value: unknown, depth: number): unknown {
  if (depth === 0) return JSON.stringify(value);
  return (Array.isArray(value) ? value : [value]).map((item) => asJsonText(item, depth - 1));
}

function valueFor(spec: ValueSpec, value: unknown, offer: ExposedCommand): unknown {
  if (spec.json) {
    const isFlag = flagForms(spec, offer.options).includes(value as boolean);
    return isFlag ? value : asJsonText(value, Number(isMany(spec)) + Number(isTuple(spec)));
  }
  // As an item of a list, a text is not cut at a delimiter.
  const isLone = typeof value !== 'object' && typeof value !== 'boolean';
  return isLone && (spec.list || spec.valueType === 'map') ? [value] : value;
}

export function givenBy(offer: ExposedCommand, input: object) {
  const given = { opts: Object.create(null), args: Object.create(null) };
  for (const [name, value] of Object.entries(input)) {
    const spec = offer.inputs.get(name);
    // Some hosts send null for all that is left out. Only JSON that is required can mean it.
    if (!spec || (value === null && !(spec.json && spec.required))) continue;
    given['names' in spec ? 'opts' : 'args'][keyOf(spec)] = valueFor(spec, value, offer);
  }
  return given;
}

function isJsonArray(value: unknown): boolean {
  try {
    return typeof value === 'string' && Array.isArray(JSON.parse(value));
  } catch {
    return false;
  }
}

/** What is wrong with one of a call's inputs, as far as the parser could not tell. */
export function problemOf(
  { inputs }: ExposedCommand,
  [key, value]: [string, unknown],
): string | undefined {
  const spec = inputs.get(key);
  if (!spec) {
    const known =
      inputs.size > 0 ? `its inputs are ${[...inputs.keys()].join(', ')}` : 'it has no inputs';
    return `unknown input ${quoted(key)}; ${known}`;
  }
  // Some hosts send a list that way. It would pass for one item.
  const takesList = isMany(spec) || isTuple(spec) || spec.valueType === 'map';
  if (takesList && isJsonArray(value))
    return `${quoted(key)} is a text that holds a JSON array; send a list`;
  return undefined;
}
