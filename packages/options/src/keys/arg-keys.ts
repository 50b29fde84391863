// Turns an object of usage keys into the specs of args.

import { FORM, type Form, formOf } from '../spec/form.js';
import type { OptionSpec } from '../types/option-spec.js';
import { findType } from '../types/registry.js';
import { asList, checkKeys, fieldsOf, isOurs, keyError } from './fields.js';
import { camelCase } from './read-key.js';

export interface KeyedArg extends Omit<OptionSpec, 'names'> {
  readonly name: string;
  readonly variadic: boolean;
  readonly afterDashes: boolean;
}

const ARG = /^(-- +)?(?:<([^<>[\]]+?)(\.\.\.)?>|\[([^<>[\]]+?)(\.\.\.)?])$/;

function argOf(usage: string, value: unknown): KeyedArg {
  const [, dashes, needed, neededDots, optional, optionalDots] = ARG.exec(usage) ?? [];
  const name = needed ?? optional;
  const variadic = (neededDots ?? optionalDots) !== undefined;
  if (name === undefined || (dashes && !variadic)) {
    const forms = '<name>, [name], <names...>, [names...] or -- [words...]';
    throw keyError('arg', usage, `write one of ${forms}`);
  }
  const { desc, type = 'string', parse, ...fields } = fieldsOf('arg', usage, value);
  if (needed && fields.default !== undefined) {
    throw keyError('arg', usage, `an arg with a "default" is optional; write it in [brackets]`);
  }
  if (!variadic && findType(type)?.kind === 'map') {
    throw keyError('arg', usage, 'a map takes many words; write a key such as [pairs...]');
  }
  const words = name === name.toUpperCase() ? name.toLowerCase() : name;
  const isPath = isOurs('path', type);
  const isJson = isOurs('json', type);
  const form: Form = {
    usage,
    key: camelCase(words.replaceAll('_', '-').replaceAll(' ', '-')),
    isOptional: false,
    most: 1,
    negates: false,
    isList: variadic,
    isPath,
    group: undefined,
    parse: isJson ? JSON.parse : parse,
    isJson,
  };
  const spec = {
    name,
    type: isPath || isJson ? 'string' : type,
    help: desc,
    required: needed !== undefined,
  };
  return {
    ...fields,
    ...(variadic &&
      fields.default !== undefined && { default: asList(fields.default, type, false) }),
    ...spec,
    variadic,
    afterDashes: dashes !== undefined,
    [FORM]: form,
  } as KeyedArg;
}

/** @throws {TypeError} saying what to write, if a key or a field is wrong. */
export function argsFromKeys(keys: object): KeyedArg[] {
  checkKeys('arg', keys, '<file>');
  const args = Object.entries(keys).map(([usage, value]) => argOf(usage, value));
  const forms = args.map(formOf) as Form[];
  const twin = forms.find(({ key }, index) => forms.findIndex((each) => each.key === key) < index);
  if (twin) throw keyError('arg', twin.usage, `another arg gives "${twin.key}" too; rename one`);
  return args;
}
