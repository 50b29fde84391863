// Turns an object of usage keys into the specs of args.

import { IS_ARG } from '../spec/check-spec.js';
import { FORM, type Form, formOf } from '../spec/form.js';
import type { OptionSpec } from '../types/option-spec.js';
import { findType } from '../types/registry.js';
import { applyType, asList, checkKeys, fieldsOf, keyError, type Writable } from './fields.js';
import { camelCase } from './read-key.js';

export interface KeyedArg extends Omit<OptionSpec, 'names'> {
  readonly name: string;
  readonly variadic: boolean;
  readonly afterDashes: boolean;
}

/** The name, between brackets that must match. */
const ARG = /^(-- +)?[<[]([^<>[\]]+)[>\]]$/;

function wrongKey(usage: string): TypeError {
  const forms = '<name>, [name], <names...>, [names...] or -- [words...]';
  return keyError('arg', usage, `write one of ${forms}`);
}

/** The arg that a key alone made, with the fields that follow the key. */
function withFields(arg: KeyedArg, form: Writable<Form>, value: unknown): KeyedArg {
  const { usage } = form;
  const { desc, type: given, parse, ...fields } = fieldsOf('arg', usage, value);
  const type = given ?? 'string';
  const hasDefault = fields.default !== undefined;
  if (arg.required && hasDefault) {
    throw keyError('arg', usage, `an arg with a "default" is optional; write it in [brackets]`);
  }
  if (!arg.variadic && findType(type)?.kind === 'map') {
    throw keyError('arg', usage, 'a map takes many words; write a key such as [pairs...]');
  }
  if (arg.variadic && hasDefault) fields.default = asList(fields.default, type, false);
  form.parse = parse;
  return { ...fields, ...arg, type: applyType(form, type), help: desc } as KeyedArg;
}

function argOf(usage: string, value: unknown): KeyedArg {
  const [, dashes = '', label] = ARG.exec(usage) ?? [];
  const required = usage[dashes.length] === '<';
  if (label === undefined || required !== usage.endsWith('>')) throw wrongKey(usage);
  const variadic = label.length > 3 && label.endsWith('...');
  if (dashes && !variadic) throw wrongKey(usage);
  const name = variadic ? label.slice(0, -3) : label;
  const words = name === name.toUpperCase() ? name.toLowerCase() : name;
  const form: Form = {
    usage,
    key: camelCase(words.replaceAll('_', '-').replaceAll(' ', '-')),
    isOptional: false,
    most: 1,
    negates: false,
    isList: variadic,
    isPath: false,
    group: undefined,
  };
  const afterDashes = dashes !== '';
  const arg = { name, type: 'string', help: value as string, required, variadic, afterDashes };
  Object.assign(arg, { [FORM]: form, [IS_ARG]: true });
  return typeof value === 'string' ? arg : withFields(arg, form, value);
}

function checkKeysDiffer(args: readonly KeyedArg[]): void {
  const forms = args.map(formOf) as Form[];
  const twin = forms.find(({ key }, index) => forms.findIndex((each) => each.key === key) < index);
  if (twin) throw keyError('arg', twin.usage, `another arg gives "${twin.key}" too; rename one`);
}

/** @throws {TypeError} saying what to write, if a key or a field is wrong. */
export function argsFromKeys(keys: object): KeyedArg[] {
  checkKeys('arg', keys, '<file>');
  const args = Object.keys(keys).map((usage) => argOf(usage, Reflect.get(keys, usage)));
  if (args.length > 1) checkKeysDiffer(args);
  return args;
}
