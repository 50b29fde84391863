// The option types by name: ours, and those that a program adds.

import type { ValueType } from '@cmdstack/completion';
import { processWide } from '../copies/shared.js';
import type { OptionType } from './option-type.js';
import { parseDate } from './parse-date.js';
import { parseDuration } from './parse-duration.js';
import {
  parseBool,
  parseCount,
  parseInteger,
  parseNumber,
  parsePair,
  parsePositiveInteger,
  parseString,
} from './parse-scalars.js';
import type { AllTypes } from './type-names.js';

/** A `parseArg` that ignores the option, which then need not be made. */
type ParseAlone = (option: unknown, optstr: string, arg: string) => unknown;

export interface RegisteredType extends OptionType {
  /** Which of our types it is, or is a list of. A program's own has neither of these fields. */
  readonly kind: ValueType | undefined;
  readonly parseAlone: ParseAlone | undefined;
}

// A project that has us under the name `dashdash` as well as under our own has two copies of this
// module. A type added through either must reach the parsers of both.
const customTypes = processWide('customOptionTypes', new Map<string, RegisteredType>());

function registered(type: OptionType, kind?: ValueType): RegisteredType {
  const { takesArg, helpArg, parseArg, array, arrayFlatten, completionType } = type;
  const shown = {
    takesArg,
    helpArg,
    parseArg,
    array,
    arrayFlatten,
    default: type.default,
    completionType,
  };
  // Not enumerable, as `getOptionType` gives this object out.
  const hidden = { kind: { value: kind }, parseAlone: { value: kind && parseArg } };
  return Object.defineProperties(shown, hidden) as RegisteredType;
}

function builtIn(
  kind: ValueType,
  parseArg: ParseAlone,
  helpArg?: string,
  fields?: Partial<OptionType>,
): RegisteredType {
  return registered({ takesArg: helpArg !== undefined, helpArg, parseArg, ...fields }, kind);
}

const LIST = { array: true };
const NO_FILES = { completionType: 'none' };

const builtInTypes = new Map<string, RegisteredType>([
  ['bool', builtIn('bool', parseBool)],
  ['string', builtIn('string', parseString, 'ARG')],
  ['number', builtIn('number', parseNumber, 'NUM')],
  ['integer', builtIn('integer', parseInteger, 'INT')],
  ['positiveInteger', builtIn('positiveInteger', parsePositiveInteger, 'INT')],
  ['date', builtIn('date', parseDate, 'DATE')],
  ['count', builtIn('count', parseCount, undefined, { default: 0 })],
  ['duration', builtIn('duration', parseDuration, 'DURATION', NO_FILES)],
  ['map', builtIn('map', parsePair, 'KEY=VALUE', NO_FILES)],
  ['arrayOfBool', builtIn('bool', parseBool, undefined, LIST)],
  ['arrayOfString', builtIn('string', parseString, 'ARG', LIST)],
  ['arrayOfNumber', builtIn('number', parseNumber, 'NUM', LIST)],
  ['arrayOfInteger', builtIn('integer', parseInteger, 'INT', LIST)],
  ['arrayOfPositiveInteger', builtIn('positiveInteger', parsePositiveInteger, 'INT', LIST)],
  // dashdash's help says INT for a list of dates, and ours is the same text.
  ['arrayOfDate', builtIn('date', parseDate, 'INT', LIST)],
]);

export function findType(name: string): RegisteredType | undefined {
  return (customTypes.size > 0 ? customTypes.get(name) : undefined) ?? builtInTypes.get(name);
}

export function typeNames(): string[] {
  return [...new Set([...builtInTypes.keys(), ...customTypes.keys()])];
}

const NUMERIC_TYPES: readonly unknown[] = [
  'number',
  'integer',
  'positiveInteger',
  'count',
  'duration',
];

/** Whether its values can have bounds. */
export function isNumeric({ kind }: RegisteredType): boolean {
  return NUMERIC_TYPES.includes(kind);
}

const listTypes = new WeakMap<RegisteredType, RegisteredType>();

/** The type of a list of such values. A type that collects its values already stays as it is. */
export function listType(item: RegisteredType): RegisteredType {
  if (collects(item)) return item;
  const type = listTypes.get(item) ?? registered({ ...item, array: true }, item.kind);
  listTypes.set(item, type);
  return type;
}

/** Whether each use of such an option adds to its value, as for a list or a map. */
export function collects(type: RegisteredType | undefined): boolean {
  return type?.array === true || type?.kind === 'map';
}

/** The option type of this name, if there is one. */
export function getOptionType(name: keyof AllTypes): OptionType;
export function getOptionType(name: string): OptionType | undefined;
export function getOptionType(name: string): OptionType | undefined {
  return findType(name);
}

/** Adds an option type, or replaces one, for every parser made after this in the process. */
export function addOptionType(type: OptionType): void {
  function demand(field: keyof OptionType, kind: string, isNeeded: boolean): void {
    if (typeof type?.[field] === kind || (!isNeeded && type[field] == null)) return;
    throw new TypeError(`option type "${type?.name}": "${field}" must be a ${kind}`);
  }
  demand('name', 'string', true);
  demand('takesArg', 'boolean', true);
  demand('helpArg', 'string', type.takesArg);
  demand('parseArg', 'function', true);
  demand('array', 'boolean', false);
  demand('arrayFlatten', 'boolean', false);
  customTypes.set(type.name as string, registered(type));
}
