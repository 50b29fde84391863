// What an option and an arg have in common: the value that their words give.

import { isDeepStrictEqual } from 'node:util';
import type { ValueSpec } from '@cmdstack/completion';
import { parseValue } from '@cmdstack/options';
import { breaking, breakingIf, type Finding, missingFrom, safe } from './finding.js';

/**
 * In each list, a type accepts every word that the types before it accept, and gives the same
 * value.
 */
const NUMBERS: readonly unknown[] = ['positiveInteger', 'integer', 'number'];

const shown = (value: unknown) => (value === undefined ? 'none' : JSON.stringify(value));

/** A custom type is described only by its `completionType`, which defaults to the type's name. */
function typeOf({ json, valueType, completionType }: ValueSpec): string {
  if (json) return 'json';
  return valueType ?? `custom (${completionType ?? 'a flag'})`;
}

function* compareTypes(label: string, old: ValueSpec, now: ValueSpec): Generator<Finding> {
  const [from, to] = [typeOf(old), typeOf(now)];
  const isWider = NUMBERS.includes(from) && NUMBERS.indexOf(to) > NUMBERS.indexOf(from);
  if (from !== to) yield breakingIf(!isWider, `the type of ${label} changed from ${from} to ${to}`);
  if (Boolean(old.list) !== Boolean(now.list))
    yield breaking(`${label} is ${now.list ? 'now' : 'no longer'} a list`);
  if (old.delimiter !== now.delimiter) {
    yield breaking(
      `the delimiter of ${label} changed from ${shown(old.delimiter)} to ${shown(now.delimiter)}`,
    );
  }
  if (Boolean(old.form?.path) !== Boolean(now.form?.path) && 'names' in old) {
    yield breaking(
      `in config, ${label} is ${now.form?.path ? 'now' : 'no longer'} relative to the file`,
    );
  }
}

function* compareChoices(
  label: string,
  old: ValueSpec,
  { choices }: ValueSpec,
): Generator<Finding> {
  if (!old.choices && choices) yield breaking(`${label} now takes only ${choices.join(', ')}`);
  if (old.choices && !choices) yield safe(`${label} is no longer limited to its choices`);
  if (!old.choices || !choices) return;
  for (const each of missingFrom(choices, old.choices))
    yield breaking(`the choice ${shown(each)} of ${label} is gone`);
  for (const each of missingFrom(old.choices, choices))
    yield safe(`${label} has the new choice ${shown(each)}`);
}

/** A value as the program gets it, so that the durations `60s` and `1m` are the same. */
function meaningOf({ valueType }: ValueSpec, value: unknown): unknown {
  if (valueType !== 'duration') return value;
  if (Array.isArray(value)) return value.map((item) => meaningOf({ valueType }, item));
  return typeof value === 'string'
    ? parseValue({ name: 'value', type: 'duration' }, 'value', [value])
    : value;
}

function boundOf(spec: ValueSpec, field: 'min' | 'max'): number {
  const bound = meaningOf(spec, spec[field]) as number | undefined;
  if (field === 'max') return bound ?? Infinity;
  return Math.max(bound ?? -Infinity, spec.valueType === 'positiveInteger' ? 1 : -Infinity);
}

export function* compareValues(label: string, old: ValueSpec, now: ValueSpec): Generator<Finding> {
  yield* compareTypes(label, old, now);
  yield* compareChoices(label, old, now);
  for (const [field, sign] of [
    ['min', 1],
    ['max', -1],
  ] as const) {
    if (meaningOf(old, old[field]) === meaningOf(now, now[field])) continue;
    const isTighter = sign * boundOf(now, field) > sign * boundOf(old, field);
    yield breakingIf(
      isTighter,
      `the ${field} of ${label} changed from ${shown(old[field])} to ${shown(now[field])}`,
    );
  }
  // A default with a `helpDefault` is left out of the description, so it cannot be compared.
  const isHidden = [old, now].some(
    (each) => each.secret || (each.default && each.defaultValue === undefined),
  );
  if (
    !isHidden &&
    !isDeepStrictEqual(meaningOf(old, old.defaultValue), meaningOf(now, now.defaultValue))
  ) {
    const change = `the default of ${label} changed from ${shown(old.defaultValue)} to ${shown(now.defaultValue)}`;
    yield breakingIf(!old.required, change);
  }
  if (Boolean(old.required) !== Boolean(now.required)) {
    yield breakingIf(now.required, `${label} is ${now.required ? 'now' : 'no longer'} required`);
  }
}
