// The checks that every spec gets. Those of the less common fields are in rules/check-rules.ts.

import { show } from '../text/visible.js';
import type { OptionSpec } from '../types/option-spec.js';
import type { OptionType } from '../types/option-type.js';
import { formOf } from './form.js';

/** Marks the spec of a positional arg, so that an error in it does not call it an option. */
export const IS_ARG = Symbol.for('cmdstack.isArg');

export function nounOf(spec: OptionSpec): 'arg' | 'option' {
  return IS_ARG in spec ? 'arg' : 'option';
}

export function specError(spec: OptionSpec, field: keyof OptionSpec, problem: string): TypeError {
  const first = spec.name ?? (Array.isArray(spec.names) ? spec.names[0] : spec.names);
  const name = formOf(spec)?.usage ?? first;
  return new TypeError(`${nounOf(spec)} ${show(name ?? spec)}: "${field}" ${problem}`);
}

export function refuse(spec: OptionSpec, field: keyof OptionSpec, expected: string): never {
  const given = spec.secret && field === 'default' ? '' : `, not ${show(spec[field])}`;
  throw specError(spec, field, `must be ${expected}${given}`);
}

export function isStrings(value: unknown): value is readonly string[] {
  if (!Array.isArray(value)) return false;
  for (let index = 0; index < value.length; index++) {
    if (typeof value[index] !== 'string') return false;
  }
  return true;
}

// As in dashdash, a field that is null is not set.

export function isFlag(value: unknown): boolean {
  return value == null || typeof value === 'boolean';
}

export function isText(value: unknown): boolean {
  return value == null || typeof value === 'string';
}

export function isTexts(value: unknown): boolean {
  return isText(value) || isStrings(value);
}

export function isExtensions(value: unknown): boolean {
  return isStrings(value) && value.every((each) => /^\.[^/\s]+$/.test(each));
}

function checkChoices(spec: OptionSpec, type: OptionType): void {
  const { choices } = spec;
  if (!Array.isArray(choices) || choices.length === 0) refuse(spec, 'choices', 'a list of values');
  if (!type.takesArg) throw specError(spec, 'choices', 'needs a type that takes a value');
  // A default is a value as `parse` gives it, and so is none of the texts.
  if (spec.default == null || formOf(spec)?.parse) return;
  const defaults = spec.type === 'map' ? Object.values(spec.default) : [spec.default].flat(2);
  const isFlagValue = (value: unknown) => typeof value === 'boolean' && formOf(spec);
  if (!defaults.every((value) => choices.includes(value) || isFlagValue(value))) {
    refuse(spec, 'default', `one of ${choices.join(', ')}`);
  }
}

/** Fields that we do not know are allowed: custom types read them. */
export function checkFields(spec: OptionSpec, type: OptionType): void {
  const { name, names, complete } = spec;
  if (!isText(name)) refuse(spec, 'name', 'a string');
  if (names != null && !(isStrings(names) && names.length > 0)) {
    refuse(spec, 'names', 'a list of names');
  }
  if (!name === !names) throw specError(spec, 'name', 'or "names" must be given, and not both');
  if (!isText(spec.help)) refuse(spec, 'help', 'a string');
  if (spec.env && !isTexts(spec.env)) refuse(spec, 'env', 'a name or a list of names');
  if (!isFlag(spec.helpWrap)) refuse(spec, 'helpWrap', 'true or false');
  if (!isFlag(spec.hidden)) refuse(spec, 'hidden', 'true or false');
  if (!isFlag(spec.global)) refuse(spec, 'global', 'true or false');
  if (!isFlag(spec.required)) refuse(spec, 'required', 'true or false');
  if (!isFlag(spec.negatable)) refuse(spec, 'negatable', 'true or false');
  if (spec.negatable && (type.takesArg || !(names ?? [name]).some((each) => each?.[1]))) {
    throw specError(spec, 'negatable', 'needs a long name, and a type that takes no value');
  }
  if (complete != null && typeof complete !== 'function' && !Array.isArray(complete)) {
    refuse(spec, 'complete', 'a list or a function');
  }
  if (spec.choices != null) checkChoices(spec, type);
}
