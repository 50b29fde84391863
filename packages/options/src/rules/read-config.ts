// Config: an object of values by name, which may have come from files.

import { type OptionParseError, parseError } from '../errors/parse-error.js';
import { configNames } from '../spec/form.js';
import { findOption, type Option, type OptionTable, optionsIn } from '../spec/option-table.js';
import { isTuple } from '../spec/option-word.js';
import { suggest } from '../text/suggest.js';
import { visible } from '../text/visible.js';
import { kebabCase, namesOf, type OptionSpec } from '../types/option-spec.js';
import { collects } from '../types/registry.js';
import { finishError, warn } from '../values/finish-error.js';
import type { ConfigFile, ParseInput } from '../values/parse-input.js';
import type { Values } from '../values/values.js';
import { readNamed } from './read-data.js';

/** Whether a value of config holds keys of its own. */
export function isSection(value: unknown): value is Readonly<Record<string, unknown>> {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof Date);
}

/** A key may be written in kebab-case, snake_case or camelCase. */
function optionFor(table: OptionTable, name: string): Option | undefined {
  const exact = findOption(table, name);
  if (exact) return exact;
  const wanted = kebabCase(name);
  const spelled = optionsIn(table)
    .flatMap(({ key, spec }) => [key, ...namesOf(spec)])
    .find((each) => kebabCase(each) === wanted);
  return spelled === undefined ? undefined : findOption(table, spelled);
}

/** The option that had this key before it was renamed, and the key that now means the same. */
function renamedFor(table: OptionTable, name: string): [Option, string] | undefined {
  const wanted = kebabCase(name);
  const isIt = (each: string) => kebabCase(each) === wanted;
  const option = optionsIn(table).find(({ spec }) => configNames(spec).some(isIt));
  if (!option) return undefined;
  // Both `no-store: true` and `store: false` came from `--no-store`.
  const isFlag = option.negated && option.form?.oldNames?.some(isIt);
  return [option, isFlag ? (namesOf(option.spec)[0] as string) : option.key];
}

/** Each key and its value. An object that holds nested options, such as `coverage`, gives theirs. */
function entriesOf(nested: readonly string[], section: object, start: string): [string, unknown][] {
  return Object.entries(section).flatMap(([key, value]): [string, unknown][] => {
    const name = start + key;
    const holds = nested.some((each) => each.startsWith(kebabCase(`${name}.`)));
    if (holds && value == null) return [];
    return holds && isSection(value) ? entriesOf(nested, value, `${name}.`) : [[name, value]];
  });
}

function unknownKey(table: OptionTable, name: string, label: string): OptionParseError {
  const listed = optionsIn(table).filter(({ spec }) => !spec.hidden);
  const names = listed.flatMap(({ spec, key, negated }) => (negated ? key : namesOf(spec)));
  return parseError(
    'UnknownConfigKey',
    { kind: 'unknownKey', key: label },
    suggest(name, new Set(names)),
  );
}

function resolved(value: unknown, { delimiter }: OptionSpec, file: ConfigFile): unknown {
  if (Array.isArray(value)) return value.map((item) => resolved(item, { type: 'string' }, file));
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  return delimiter ? String(value).split(delimiter).map(file.resolve) : file.resolve(String(value));
}

/** Whether a value is a structure of more than this many levels. */
function isDeeperThan(levels: number, value: unknown): boolean {
  if (!isSection(value) && !Array.isArray(value)) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item));
}

/** A value of a file as its option is to read it. One that cannot fit stays as it is, for the error to quote. */
function fromFile(option: Option, value: unknown, file: ConfigFile): unknown {
  const { type, form, spec } = option;
  if (form?.isJson) return file.whole?.() ?? value;
  const isText = type.kind === 'string' || type.kind === 'map';
  const levels = Number(collects(type)) + Number(isTuple(option));
  const isMisshapen = isDeeperThan(levels, value) || (isSection(value) && type.kind !== 'map');
  if (!isText || isMisshapen) return value;
  const written = file.asWritten(value);
  return form?.isPath ? resolved(written, spec, file) : written;
}

export function notAnObject(key: string, value: unknown): OptionParseError {
  return parseError('InvalidValue', {
    kind: 'invalidValue',
    key,
    subject: 'key',
    problem: 'is not an object',
    value,
  });
}

export function readConfig(table: OptionTable, input: ParseInput, values: Values): void {
  const { config, configName = 'config', internal: notes } = input;
  if (typeof config !== 'object' || Array.isArray(config)) {
    throw notAnObject(configName, config);
  }
  const onFault = (error: OptionParseError) =>
    warn(input, visible((finishError(error, values, notes, () => 'config') as Error).message));
  const labels = new Map<string, string>();
  const cleared = new Map<string, string>();
  const nested = optionsIn(table)
    .flatMap(({ form }) => (form ? [form.key, ...(form.oldNames ?? [])] : []))
    .filter((name) => name.includes('.'));
  const entries = entriesOf(nested.map(kebabCase), config, '');
  const labelOf = (name: string) => `${configName}.${name}`;
  const fileOf = (name: string) => notes?.fileOf?.(labelOf(name));
  for (const [name, value] of entries) {
    const label = labelOf(name);
    const current = optionFor(table, name);
    const [option, newName] = current ? [current] : (renamedFor(table, name) ?? []);
    const file = fileOf(name);
    // Editors read this key, to check a file as it is written.
    if (!option && name === '$schema') continue;
    if (!option && !file?.allowsUnknownKeys) throw unknownKey(table, name, label);
    if (!option) {
      onFault(unknownKey(table, name, label));
      continue;
    }
    values.noteSecret(option, value);
    // The keys of a stronger file come first, and its null clears the option under any name.
    if (value == null && file && !cleared.has(option.key)) cleared.set(option.key, file.name);
    if (value == null) continue;

    if (newName !== undefined) {
      // Within one file the new key wins. Between files the stronger one does, as for any key.
      const winner = entries.find(
        ([other, given]) =>
          given != null &&
          optionFor(table, other)?.key === option.key &&
          fileOf(other)?.name === file?.name,
      );
      const other = labelOf(winner?.[0] ?? newName);
      onFault(
        parseError('Conflict', { kind: winner ? 'repeatedKey' : 'oldName', key: label, other }),
      );
      if (winner) continue;
    }
    const first = labels.get(option.key);
    if (first === undefined) labels.set(option.key, label);
    else if (notes?.fileOf?.(first)?.name === file?.name) {
      onFault(parseError('Conflict', { kind: 'repeatedKey', key: label, other: first }));
    }
    const isCleared = cleared.has(option.key) && cleared.get(option.key) !== file?.name;
    if (isCleared || values.get(option.key) !== undefined) continue;
    const given = file ? fromFile(option, value, file) : value;
    readNamed(table, option, newName ?? name, label, given, 'config', values);
  }
}
