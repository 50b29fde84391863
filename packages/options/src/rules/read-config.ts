// Config: an object of values by name, which may have come from files.

import { type OptionParseError, parseError } from '../errors/parse-error.js';
import { findOption, type Option, type OptionTable, optionsIn } from '../spec/option-table.js';
import { suggest } from '../text/suggest.js';
import { visible } from '../text/visible.js';
import { kebabCase, namesOf, type OptionSpec } from '../types/option-spec.js';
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

/** Each key and its value. An object that holds nested options, such as `coverage`, gives theirs. */
function entriesOf(table: OptionTable, section: object, start: string): [string, unknown][] {
  return Object.entries(section).flatMap(([key, value]): [string, unknown][] => {
    const name = start + key;
    const holds = table.nested?.some((each) =>
      kebabCase(each.key).startsWith(kebabCase(`${name}.`)),
    );
    if (holds && value == null) return [];
    return holds && isSection(value) ? entriesOf(table, value, `${name}.`) : [[name, value]];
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
  for (const [name, value] of entriesOf(table, config, '')) {
    const label = `${configName}.${name}`;
    const option = optionFor(table, name);
    const file = notes?.fileOf?.(label);
    // Editors read this key, to check a file as it is written.
    if (!option && name === '$schema') continue;
    if (!option && !file?.allowsUnknownKeys) throw unknownKey(table, name, label);
    if (!option) {
      onFault(unknownKey(table, name, label));
      continue;
    }
    values.noteSecret(option, value);
    if (value == null) continue;

    const first = labels.get(option.key);
    if (first === undefined) labels.set(option.key, label);
    else if (notes?.fileOf?.(first)?.name === file?.name) {
      onFault(parseError('Conflict', { kind: 'repeatedKey', key: label, other: first }));
    }
    if (values.get(option.key) !== undefined) continue;
    const isText = option.type.kind === 'string' || option.type.kind === 'map';
    const written = file && isText ? file.asWritten(value) : value;
    const given = file && option.form?.isPath ? resolved(written, option.spec, file) : written;
    readNamed(table, option, name, label, given, 'config', values);
  }
}
