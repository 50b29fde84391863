// The JSON Schemas that validators such as zod give of themselves.

import type { JsonSchema } from './description.js';

type Side = 'input' | 'output';

interface Verdict {
  readonly value?: unknown;
  readonly issues?: unknown;
}

interface Converting {
  readonly '~standard'?: {
    validate(data: unknown): Verdict | Promise<Verdict>;
    readonly jsonSchema?: Record<Side, (settings: { target: string }) => JsonSchema>;
  };
}

/**
 * A client would check these keywords differently from the validator. For example, a pattern loses
 * its flags.
 */
const UNRELIABLE_KEYWORDS = [
  'pattern',
  'format',
  'minLength',
  'multipleOf',
  'not',
  'patternProperties',
];

const BY_NAME = ['properties', '$defs', 'patternProperties', 'dependentSchemas'];
const DATA = ['const', 'enum', 'default', 'examples', 'required'];

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text, 'u'));
  } catch {
    return false;
  }
}

/**
 * Removes what a client cannot compile. An output schema must also accept everything that the
 * validator gives.
 */
function publishable<Schema>(schema: Schema, side: Side): Schema {
  if (Array.isArray(schema)) return schema.map((each) => publishable(each, side)) as Schema;
  if (typeof schema !== 'object' || schema === null) return schema;
  const isOutput = side === 'output';
  const entries = Object.entries(schema).flatMap(([key, value]) => {
    if (isOutput ? UNRELIABLE_KEYWORDS.includes(key) : key === 'pattern' && !isPattern(value))
      return [];
    if (isOutput && key === 'additionalProperties' && 'patternProperties' in schema) return [];
    if (DATA.includes(key)) return [[key, value]];
    // With keywords removed, two alternatives may both match. So `oneOf` becomes `anyOf`.
    if (!BY_NAME.includes(key))
      return [[isOutput && key === 'oneOf' ? 'anyOf' : key, publishable(value, side)]];
    const named = Object.entries(value).map(([name, each]) => [name, publishable(each, side)]);
    return [[key, Object.fromEntries(named)]];
  });
  return Object.fromEntries(entries);
}

/** What a validator makes of some data, as JSON has it: one value, or none if it refuses the data. */
export async function validated(validator: object | undefined, data: unknown): Promise<unknown[]> {
  try {
    const result = await (validator as Converting)['~standard']?.validate(data);
    if (!result || result.issues) return [];
    return [result.value === undefined ? undefined : JSON.parse(JSON.stringify(result.value))];
  } catch {
    return [];
  }
}

/** Whether a validator accepts `undefined`. Its JSON Schema does not say so. */
export function isOptional(validator: object | undefined): boolean {
  try {
    const result = (validator as Converting)['~standard']?.validate(undefined);
    if (result instanceof Promise) result.catch(() => {});
    return !(result instanceof Promise) && !result?.issues && result?.value === undefined;
  } catch {
    return false;
  }
}

/** `undefined` if it has none, or throws for something that JSON cannot hold. */
export function jsonSchemaOf(validator: object | undefined, side: Side): JsonSchema | undefined {
  try {
    const converter = (validator as Converting | undefined)?.['~standard']?.jsonSchema;
    const { $schema, ...schema } = converter?.[side]({ target: 'draft-2020-12' }) ?? {};
    return converter && publishable(JSON.parse(JSON.stringify(schema)), side);
  } catch {
    return undefined;
  }
}

/** The same schema, for a place inside another. Its references start from the root. */
export function movedTo(pointer: string, schema: JsonSchema): JsonSchema {
  return JSON.parse(JSON.stringify(schema), (key, value) =>
    key === '$ref' && typeof value === 'string' ? value.replace(/^#/, () => `#${pointer}`) : value,
  );
}

/**
 * Merges our schema with the validator's. Ours wins, except that the tighter of two bounds is kept.
 */
export function combined(ours: JsonSchema, theirs: JsonSchema): JsonSchema {
  // An option's `parse` has made something else of the text, and the validator describes that.
  if (ours.type === 'string' && ![theirs.type ?? 'string'].flat().includes('string')) return ours;
  const both = { ...theirs, ...ours };
  for (const [field, tighter] of [
    ['minimum', Math.max],
    ['maximum', Math.min],
  ] as const) {
    if (field in ours && field in theirs)
      both[field] = tighter(Number(ours[field]), Number(theirs[field]));
  }
  if (ours.items && theirs.items)
    both.items = combined(ours.items as JsonSchema, theirs.items as JsonSchema);
  return both;
}
