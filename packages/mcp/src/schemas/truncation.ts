// Some hosts give the model only a result's structured content, so that too must say when it is cut.

import type { JsonSchema } from './description.js';

/** The member that data has only if it was cut. Its value says so in words. */
export const TRUNCATED = '_truncated';

/** Makes room for that member in a schema that limits an object's other members. */
export function allowingTruncation(schema: JsonSchema): JsonSchema {
  const { properties, propertyNames, additionalProperties, unevaluatedProperties } = schema;
  const limitsValues = [additionalProperties, unevaluatedProperties].some(
    (limit) => limit === false || Object.keys(limit ?? {}).length > 0,
  );
  const member = { type: 'string', description: 'Present only if the data was cut.' };
  return {
    ...schema,
    ...(limitsValues && { properties: { [TRUNCATED]: member, ...(properties as object) } }),
    ...(propertyNames !== undefined && {
      propertyNames: { anyOf: [propertyNames, { const: TRUNCATED }] },
    }),
  };
}
