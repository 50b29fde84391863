// The checks of an option's whole value: its bounds, and its schema.

import { invalidValue } from '../errors/parse-error.js';
import { specError } from '../spec/check-spec.js';
import { type Option, type OptionTable, optionsIn } from '../spec/option-table.js';
import { redact } from '../text/redact.js';
import { show, visible } from '../text/visible.js';
import { mainFlag } from '../types/option-spec.js';
import { durationText } from '../types/parse-duration.js';
import { isNumeric } from '../types/registry.js';
import type { SchemaResult, StandardSchema } from '../types/standard-schema.js';
import { copyValue, type Values } from '../values/values.js';

export function boundsOf(option: Option): [min: number, max: number] {
  const { min, max } = option.spec;
  return [copyValue(option, min ?? -Infinity), copyValue(option, max ?? Infinity)] as [
    number,
    number,
  ];
}

export function checkBounds(option: Option, label: string, value: unknown): void {
  const { spec, type } = option;
  if (!isNumeric(type) || (spec.min ?? spec.max) == null) return;
  const [min, max] = boundsOf(option);
  const wrong = [value]
    .flat(2)
    .find((item): item is number => typeof item === 'number' && (item < min || item > max));
  if (wrong === undefined) return;
  const text = type.kind === 'duration' ? durationText : String;
  const oneSided = wrong < min ? `is less than ${text(min)}` : `is more than ${text(max)}`;
  const hasBoth = spec.min != null && spec.max != null;
  const problem = hasBoth ? `is not from ${text(min)} to ${text(max)}` : oneSided;
  throw invalidValue(label, problem, text(wrong));
}

function problemsOf(issues: NonNullable<SchemaResult['issues']>): string {
  const texts = issues.map(({ message, path = [] }) => {
    const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
    return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
  });
  return texts.join('; ');
}

/**
 * If zod's code throws, its Standard Schema takes that for a sign of an async schema, and gives a
 * promise. Its own method tells the two apart, and throws the real error.
 */
function rethrowHidden(schema: StandardSchema, value: unknown): void {
  try {
    (schema as { safeParse?(value: unknown): unknown }).safeParse?.(value);
  } catch (error) {
    if (!/synchronous parse/.test(String(error))) throw error;
  }
}

/** `undefined` if the schema is not synchronous. */
function validate(schema: StandardSchema, value: unknown): SchemaResult | undefined {
  try {
    const result = schema['~standard'].validate(value);
    if (!('then' in result)) return result;
    result.then(undefined, () => {});
    rethrowHidden(schema, value);
    return undefined;
  } catch (error) {
    return { issues: [{ message: (error as Error | undefined)?.message ?? String(error) }] };
  }
}

function applySchema(option: Option, schema: StandardSchema, values: Values): void {
  const { spec, key } = option;
  const value = values.get(key);
  const result = validate(schema, value);
  if (result && !result.issues) {
    values.noteSecret(option, result.value);
    values.set(key, result.value);
    return;
  }
  const safe = (text: string) => visible(redact(text, values.secrets ?? []));
  const given = safe(typeof value === 'string' ? value : show(value));
  if (!result?.issues) {
    throw specError(spec, 'schema', `must be synchronous, but gave a promise for "${given}"`);
  }
  const label = values.labels?.get(key) ?? `${mainFlag(spec)} (default)`;
  throw invalidValue(label, 'is not valid', given, safe(problemsOf(result.issues)));
}

/** Whether a `--no-` key has turned it off, so that there is no value to check. */
function isOff(table: OptionTable, { key, form, type }: Option, value: unknown): boolean {
  if (value !== false || !form || !type.takesArg) return false;
  return !form.isJson || optionsIn(table).some((each) => each.key === key && each.negated);
}

export function checkValues(table: OptionTable, values: Values): void {
  for (const option of table.withRules ?? []) {
    const value = values.get(option.key);
    if (value === undefined || isOff(table, option, value)) continue;
    values.noteSecret(option, value);
    const label = values.labels?.get(option.key);
    if (label !== undefined) checkBounds(option, label, value);
    if (option.spec.schema) applySchema(option, option.spec.schema, values);
  }
}
