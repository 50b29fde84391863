// The JSON Schema of one option or arg.

import { type ArgSpec, type JsonSchema, keyOf, type OptionSpec } from './description.js';
import { combined, jsonSchemaOf, movedTo } from './validators.js';

type ValueSpec = OptionSpec | ArgSpec;

const BY_TYPE = {
  bool: { type: 'boolean' },
  string: { type: 'string' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  positiveInteger: { type: 'integer', minimum: 1 },
  count: { type: 'integer', minimum: 0 },
  date: { type: 'string' },
  duration: { type: 'string' },
  map: { type: 'string' },
} satisfies Record<NonNullable<ValueSpec['valueType']>, JsonSchema>;

function itemSchema(spec: ValueSpec): JsonSchema {
  if (spec.json) return {};
  const { valueType, choices, min, max } = spec;
  const isFlag = 'names' in spec && !spec.takesArg;
  const base = BY_TYPE[valueType ?? (isFlag ? 'bool' : 'string')];
  if (base.type === 'string' || base.type === 'boolean')
    return { ...base, ...(choices && { enum: choices }) };
  const limits = {
    ...(choices && { enum: choices.map(Number) }),
    ...(Number.isFinite(min) && { minimum: min }),
    ...(Number.isFinite(max) && { maximum: max }),
  };
  return combined(base, limits);
}

/** What a schema cannot say of a text. */
function notesOn({ valueType, min, max }: ValueSpec): string[] {
  if (valueType === 'date') return ['A date or time in ISO 8601.'];
  if (valueType !== 'duration') return [];
  const bounds = [min !== undefined && `At least ${min}.`, max !== undefined && `At most ${max}.`];
  return ['A duration, such as 250ms, 30s or 1h30m.', ...bounds.filter((note) => note !== false)];
}

/** The validator gets the value after it is parsed, so its schema fits only if that changes nothing. */
function withValidator(spec: ValueSpec, pointer: string, ours: JsonSchema): JsonSchema {
  const isAsGiven = spec.valueType && spec.valueType !== 'date' && spec.valueType !== 'duration';
  const theirs = (isAsGiven || spec.json) && jsonSchemaOf(spec.schema, 'input');
  return theirs ? combined(ours, movedTo(pointer, theirs)) : ours;
}

export function isTuple({ form }: ValueSpec): boolean {
  return typeof form?.words === 'number' && form.words > 1;
}

function shapeOf(spec: ValueSpec, pointer: string): JsonSchema {
  const count = spec.form?.words;
  const item = isTuple(spec)
    ? { type: 'array', items: itemSchema(spec), minItems: count, maxItems: count }
    : itemSchema(spec);
  if (spec.valueType === 'map')
    return withValidator(spec, pointer, { type: 'object', additionalProperties: item });
  const isVariadic = 'variadic' in spec && spec.variadic;
  const list = { type: 'array', ...(isVariadic && spec.required && { minItems: 1 }) };
  // A list's validator gets the whole list, and a variadic arg's gets each word.
  if (spec.list) return withValidator(spec, pointer, { ...list, items: item });
  if (isVariadic) return { ...list, items: withValidator(spec, `${pointer}/items`, item) };
  return withValidator(spec, pointer, item);
}

export function deprecationNote(deprecated: boolean | string | undefined): string {
  if (!deprecated) return '';
  return deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`;
}

/** The booleans that an option with a value also takes: `true` for the flag alone, and `false` for its `--no-` form. */
export function flagForms(spec: ValueSpec, options: readonly OptionSpec[]): boolean[] {
  if (!('names' in spec && spec.takesArg && spec.form)) return [];
  const mayBeOff = options.some(({ form }) => form?.negates && form.key === keyOf(spec));
  return [...(spec.optionalValue ? [true] : []), ...(mayBeOff ? [false] : [])];
}

/** `options` are all those of its command. */
export function valueSchema(
  spec: ValueSpec,
  key: string,
  options: readonly OptionSpec[],
): JsonSchema {
  const { help, defaultValue, default: defaultText } = spec;
  const deprecated = 'deprecated' in spec && spec.deprecated;
  const description = [
    help?.trim(),
    ...notesOn(spec),
    defaultValue === undefined && defaultText && `Default: ${defaultText}.`,
    deprecationNote(deprecated),
  ]
    .filter(Boolean)
    .join(' ');
  const flags = flagForms(spec, options);
  const shape = shapeOf(spec, `/properties/${key}${flags.length > 0 ? '/anyOf/0' : ''}`);
  return {
    ...(flags.length > 0 ? { anyOf: [shape, { type: 'boolean', enum: flags }] } : shape),
    ...(description && { description }),
    ...(defaultValue !== undefined && { default: defaultValue }),
  };
}
