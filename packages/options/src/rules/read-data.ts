// Values that come as data, as those of config do. Each is spelled as it would be typed, so that it
// gets the same checks.
import { invalidValue, OptionParseError } from '../errors/parse-error.js';
import { findOption, type Option, type OptionTable } from '../spec/option-table.js';
import { loadText } from '../text/load-text.js';
import { show } from '../text/show.js';
import { flagValue } from '../types/flag-words.js';
import { collects } from '../types/registry.js';
import type { UseSource } from '../values/parse-input.js';
import type { Values } from '../values/values.js';

function wrongKind(label: string, expected: string, value: unknown): OptionParseError {
  const message = `arg for "${label}" is not ${expected}: ${show(value)}`;
  return new OptionParseError('InvalidValue', label, message);
}

function asText(label: string, value: unknown, wantsDigits: boolean): string {
  if (value instanceof Date) return String(value.toJSON());
  if (!['string', 'number', 'bigint'].includes(typeof value)) {
    throw wrongKind(label, 'a string or a number', value);
  }
  if (wantsDigits && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw invalidValue(label, 'has lost digits as a number (put it in quotes)', String(value));
  }
  return String(value);
}

function asTyped({ type }: Option, label: string, value: unknown): string | boolean {
  if (type.kind === 'count' && typeof value === 'boolean') return value;
  if (type.takesArg || type.kind === 'count') return asText(label, value, type.kind === 'string');
  const flag = typeof value === 'object' ? undefined : flagValue(String(value));
  if (flag === undefined) throw wrongKind(label, 'true or false', value);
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
  const isMap = type.kind === 'map' && typeof value === 'object' && value !== null;
  if (!isMap && !(collects(type) && Array.isArray(value))) {
    values.add(option, label, asTyped(option, label, value), from);
    return;
  }
  const items: unknown[] = Array.isArray(value) ? value : pairsOf(label, value as object);
  for (const item of items) values.addItem(option, label, asTyped(option, label, item), from);
  values.addNothing(option, label, from);
}

function unknownKey({ byName }: OptionTable, name: string, label: string): OptionParseError {
  const { quoted, suggest } = loadText();
  const known = byName.entries().filter(([, { negated, spec }]) => !negated && !spec.hidden);
  const suggestions = suggest(
    name,
    known.map(([each]) => each),
  );
  const message = `unknown config key: ${quoted(label)}`;
  return new OptionParseError('UnknownConfigKey', label, message, suggestions);
}

export function readConfig(
  table: OptionTable,
  config: object,
  configName: string,
  values: Values,
): void {
  if (typeof config !== 'object' || Array.isArray(config)) {
    const message = `"${configName}" is not an object: ${show(config)}`;
    throw new OptionParseError('InvalidValue', configName, message);
  }
  for (const [name, value] of Object.entries(config)) {
    const label = `${configName}.${name}`;
    const option = findOption(table, name);
    // Editors read this key, to check a file as it is written.
    if (!option && name === '$schema') continue;
    if (!option) throw unknownKey(table, name, label);
    values.noteSecret(option, value);
    if (value != null && values.get(option.key) === undefined) {
      readData(option, label, value, 'config', values);
    }
  }
}
