// Values that come as data, as those of config do. Each is spelled as it would be typed, so that it
// gets the same checks.

import { invalidValue, parseError } from '../errors/parse-error.js';
import { type Option, type OptionTable, optionsIn } from '../spec/option-table.js';
import { isTuple } from '../spec/option-word.js';
import { kebabCase } from '../types/option-spec.js';
import { flagValue } from '../types/parse-scalars.js';
import { collects } from '../types/registry.js';
import type { UseSource } from '../values/parse-input.js';
import type { Values } from '../values/values.js';

function asText(label: string, value: unknown, wantsDigits: boolean): string {
  if (value instanceof Date) return String(value.toJSON());
  if (!['string', 'number', 'bigint'].includes(typeof value)) {
    throw invalidValue(label, 'is not a string or a number', value);
  }
  if (wantsDigits && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw invalidValue(label, 'has lost digits as a number (put it in quotes)', String(value));
  }
  return String(value);
}

/** Seconds since 1970 reach this number in the year 5138, and milliseconds passed it in 1973. */
const MANY_SECONDS = 1e11;

/** A parser of YAML can give what JSON cannot hold, such as `.inf` or a list that holds itself. */
function asJson(label: string, value: unknown): string {
  try {
    return JSON.stringify(value, (_, item) => {
      if (typeof item === 'number' && !Number.isFinite(item)) throw new RangeError();
      return item;
    });
  } catch {
    throw parseError('InvalidValue', {
      kind: 'invalidValue',
      key: label,
      problem: 'is not JSON data',
    });
  }
}

function asTyped(
  { type, form }: Option,
  label: string,
  value: unknown,
  from: UseSource,
): string | boolean {
  // An answer to a question is JSON text already, as a word is.
  if (form?.isJson)
    return from === 'argv' && typeof value === 'string' ? value : asJson(label, value);
  if (type.kind === 'date' && /^\d+$/.test(String(value)) && Number(value) >= MANY_SECONDS) {
    const date = new Date(Number(value)).toJSON() ?? 'the date in ISO 8601';
    throw invalidValue(label, 'is ambiguous', String(value), `write ${date} if it is milliseconds`);
  }
  if (type.kind === 'count' && typeof value === 'boolean') return value;
  if (type.takesArg || type.kind === 'count') return asText(label, value, type.kind === 'string');
  const flag = typeof value === 'object' ? undefined : flagValue(String(value));
  if (flag === undefined) throw invalidValue(label, 'is not true or false', value);
  return flag;
}

function pairsOf(label: string, map: object): string[] {
  return Object.entries(map).map(([key, value]) => {
    if (key.includes('=')) throw invalidValue(label, 'has a key with "=" in it', key);
    const text = typeof value === 'boolean' ? value : asText(`${label}.${key}`, value, true);
    return `${key}=${text}`;
  });
}

/** A text is cut at the option's delimiter, but the items of a list or an object are not. */
export function readData(
  option: Option,
  label: string,
  value: unknown,
  from: UseSource,
  values: Values,
): void {
  const { type } = option;
  values.noteSecret(option, value);
  if (value === true && option.form?.isOptional) {
    values.addAlone(option, label, from);
    return;
  }
  if (isTuple(option) && Array.isArray(value)) {
    for (const use of type.array && value.every(Array.isArray) ? value : [value]) {
      const texts = use.map((item: unknown) => asTyped(option, label, item, from) as string);
      values.addTuple(option, label, texts, from);
    }
    values.addNothing(option, label, from);
    return;
  }
  const isMap = type.kind === 'map' && typeof value === 'object' && value !== null;
  if (!isMap && !(collects(type) && Array.isArray(value))) {
    values.add(option, label, asTyped(option, label, value, from), from);
    return;
  }
  const items: unknown[] = Array.isArray(value) ? value : pairsOf(label, value as object);
  for (const item of items) {
    if (item === true && option.form?.isOptional && option.most <= 1)
      values.addAlone(option, label, from);
    else values.addItem(option, label, asTyped(option, label, item, from), from);
  }
  values.addNothing(option, label, from);
}

/**
 * The same, for a value that was given under one of an option's names. `no-cache: true` turns `cache`
 * off, and so does `false` for an option that has a value and a `--no-` key.
 */
export function readNamed(
  table: OptionTable,
  option: Option,
  name: string,
  label: string,
  value: unknown,
  from: UseSource,
  values: Values,
): void {
  const { key, negated } = option;
  if (negated && kebabCase(name) !== kebabCase(key)) {
    if (asTyped(option, label, value, from)) values.put(option, label, false, from);
  } else if (value === false && optionsIn(table).some((each) => each.key === key && each.negated)) {
    values.put(option, label, false, from);
  } else {
    readData(option, label, value, from, values);
  }
}
