// The JSON Schemas that validators such as zod give of themselves.
import type { JsonSchema } from './description.js';

type Side = 'input' | 'output';

interface Converting {
  readonly '~standard'?: {
    readonly jsonSchema?: Record<Side, (settings: { target: string }) => JsonSchema>;
  };
}

/** `undefined` if it has none, or throws for something that JSON cannot hold. */
export function jsonSchemaOf(validator: object | undefined, side: Side): JsonSchema | undefined {
  try {
    const converter = (validator as Converting | undefined)?.['~standard']?.jsonSchema;
    const { $schema, ...schema } = converter?.[side]({ target: 'draft-2020-12' }) ?? {};
    return converter && JSON.parse(JSON.stringify(schema));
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

/** What both say. Ours knows how the value is given, so it wins, but for the tighter of two bounds. */
export function combined(ours: JsonSchema, theirs: JsonSchema): JsonSchema {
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
