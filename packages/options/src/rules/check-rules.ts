// Refuses a wrong use of the less common fields, when a parser is made.

import { faultMessage } from '../errors/fault.js';
import { faultOf } from '../errors/parse-error.js';
import {
  isExtensions,
  isFlag,
  isStrings,
  isText,
  isTexts,
  refuse,
  specError,
} from '../spec/check-spec.js';
import type { OptionSets } from '../spec/name-sets.js';
import { findOption, type Option, type OptionTable } from '../spec/option-table.js';
import { isTuple } from '../spec/option-word.js';
import { show } from '../text/visible.js';
import { listOf } from '../types/option-spec.js';
import { collects, isNumeric } from '../types/registry.js';
import type { UseSource } from '../values/parse-input.js';
import { copyValue, Values } from '../values/values.js';
import { boundsOf, checkBounds } from './check-values.js';
import { readData } from './read-data.js';

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkKinds({ spec }: Option): void {
  const { schema, deprecated, implies } = spec;
  if (!isTexts(spec.conflicts)) refuse(spec, 'conflicts', 'a name or a list of names');
  if (!isTexts(spec.requires)) refuse(spec, 'requires', 'a name or a list of names');
  if (implies != null && !isObject(implies)) refuse(spec, 'implies', 'an object of values by name');
  if (!isFlag(deprecated) && !isText(deprecated)) refuse(spec, 'deprecated', 'true or a string');
  if (schema != null && typeof schema['~standard']?.validate !== 'function') {
    refuse(spec, 'schema', 'a Standard Schema');
  }
}

function checkWording({ spec }: Option): void {
  const { helpDefault, extensions } = spec;
  if (!isFlag(spec.secret)) refuse(spec, 'secret', 'true or false');
  if (!isText(spec.prompt)) refuse(spec, 'prompt', 'a string');
  if (helpDefault !== false && !isText(helpDefault))
    refuse(spec, 'helpDefault', 'a string or false');
  if (extensions != null && !isExtensions(extensions)) {
    refuse(spec, 'extensions', 'a list such as [".yaml"]');
  }
}

/** Runs a check of a value in a spec. Its error is reported as an error in that field. */
function checkField(
  option: Option,
  field: 'default' | 'preset' | 'implies' | 'min' | 'max',
  check: () => void,
) {
  try {
    check();
  } catch (error) {
    const fault = faultOf(error);
    const problem =
      fault?.kind === 'invalidValue'
        ? faultMessage({ ...fault, subject: 'none' })
        : (error as Error).message;
    throw specError(option.spec, field, option.spec.secret ? 'is not a valid value' : problem);
  }
}

function checkValueFields(option: Option): void {
  const { spec, type } = option;
  if (spec.delimiter != null) {
    if (!spec.delimiter || !isText(spec.delimiter)) refuse(spec, 'delimiter', 'a text such as ","');
    if (!(collects(type) || isTuple(option)) || !type.takesArg) {
      throw specError(
        spec,
        'delimiter',
        `needs a list of values, such as ${option.form ? 'multiple: true' : '"arrayOfString"'}, or a map`,
      );
    }
  }
  for (const field of ['min', 'max'] as const) {
    if (spec[field] == null) continue;
    if (!isNumeric(type)) throw specError(spec, field, 'needs a number, a count or a duration');
    let bound: unknown;
    checkField(option, field, () => {
      bound = copyValue(option, spec[field]);
    });
    if (typeof bound !== 'number' || Number.isNaN(bound)) refuse(spec, field, 'a number');
  }
  const [min, max] = boundsOf(option);
  if (min > max) throw specError(spec, 'min', 'is more than "max"');
  if (spec.default == null) return;
  if (type.kind === 'map' && !isObject(spec.default)) refuse(spec, 'default', 'an object');
  checkField(option, 'default', () => checkBounds(option, '', copyValue(option, spec.default)));
}

/** Throws if a source could not give an option this value. */
function tryValue(option: Option, value: unknown, from: UseSource): void {
  const values = new Values(undefined, true);
  readData(option, '', value, from, values);
  checkBounds(option, '', values.get(option.key));
}

function checkPreset(option: Option): void {
  const { spec, type } = option;
  if (!type.takesArg) throw specError(spec, 'preset', 'needs a type that takes a value');
  if (!['string', 'number'].includes(typeof spec.preset)) {
    refuse(spec, 'preset', 'a string or a number, as it would be typed');
  }
  if (type.kind) checkField(option, 'preset', () => tryValue(option, spec.preset, 'argv'));
}

function checkReferences(table: OptionTable, option: Option): void {
  const { spec } = option;
  const implied = Object.entries(spec.implies ?? {});
  const references = [
    ['conflicts', listOf(spec.conflicts)],
    ['requires', listOf(spec.requires)],
    ['implies', implied.map(([name]) => name)],
  ] as const;
  for (const [field, names] of references) {
    const unknown = names.find((name) => !findOption(table, name));
    if (unknown !== undefined) throw specError(spec, field, `names no option: "${unknown}"`);
  }
  for (const [name, value] of implied) {
    const target = findOption(table, name) as Option;
    if (target === option) throw specError(spec, 'implies', 'names the option itself');
    const isMilliseconds = target.type.kind === 'duration' && typeof value === 'number';
    if (!target.type.kind || isMilliseconds || (target.form && value === false)) continue;
    checkField(option, 'implies', () => tryValue(target, value, 'implied'));
  }
}

function checkSets(table: OptionTable, field: keyof OptionSets, sets: unknown): void {
  if (!Array.isArray(sets) || !sets.every((set) => isStrings(set) && set.length > 0)) {
    const example = 'such as [["file", "url"]]';
    throw new TypeError(
      `"${field}" must be a list of lists of names, ${example}, not ${show(sets)}`,
    );
  }
  for (const name of sets.flat()) {
    const spec = findOption(table, name)?.spec;
    if (!spec) throw new TypeError(`"${field}" names no option: "${name}"`);
    if (field === 'oneOf' && (spec.required || (spec.default ?? false) !== false)) {
      throw specError(spec, spec.required ? 'required' : 'default', 'cannot be used in "oneOf"');
    }
  }
}

/** Gives a copy of the sets, for the parser to keep. */
export function checkRules(table: OptionTable, { oneOf, anyOf }: OptionSets): OptionSets {
  for (const option of table.withRules ?? []) {
    checkKinds(option);
    // A custom type may read fields of these names in its own way.
    if (option.type.kind) {
      checkWording(option);
      checkValueFields(option);
    }
    if (option.spec.preset != null) checkPreset(option);
  }
  for (const option of table.withRules ?? []) checkReferences(table, option);
  checkSets(table, 'oneOf', oneOf ?? []);
  checkSets(table, 'anyOf', anyOf ?? []);
  return { oneOf: oneOf?.map((set) => [...set]), anyOf: anyOf?.map((set) => [...set]) };
}
