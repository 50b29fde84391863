// The value of a usage key: a description, or an object with that and further fields.

import { isFlag, isText } from '../spec/check-spec.js';
import { fieldsWhere } from '../spec/fields.js';
import { collects, findType } from '../types/registry.js';
import type { OptionFields } from './key-types.js';
import { BRACKETS, FIELD_ADVICE, rejectUnknownFields } from './mistakes.js';

const ARG_FIELDS = ['desc', 'parse', ...fieldsWhere(({ of }) => of === 'value')];
const FLAG_FIELDS = [
  'multiple',
  'group',
  'deprecatedAliases',
  'forAgents',
  ...fieldsWhere(({ of }) => of === 'option'),
];

const KNOWN = { arg: new Set(ARG_FIELDS), option: new Set([...ARG_FIELDS, ...FLAG_FIELDS]) };

const ADVICE = { option: FIELD_ADVICE, arg: { ...FIELD_ADVICE, required: BRACKETS } };

type What = keyof typeof KNOWN;

export function keyError(what: What, usage: string, problem: string): TypeError {
  return new TypeError(`${what} "${usage}": ${problem}`);
}

/** Throws unless `keys` is an object of usage keys. */
export function checkKeys(what: What, keys: unknown, example: string): void {
  if (typeof keys === 'object' && keys !== null && !Array.isArray(keys)) return;
  throw new TypeError(
    `"${what}s" must be an object of usage keys, such as { '${example}': 'Its help.' }`,
  );
}

export function fieldsOf(what: What, usage: string, value: unknown): OptionFields {
  if (typeof value === 'string') return { desc: value };
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw keyError(
      what,
      usage,
      'its value must be a description, or an object such as { desc, type }',
    );
  }
  rejectUnknownFields(`${what} "${usage}"`, value, KNOWN[what], ADVICE[what]);
  const { desc, type, parse, multiple, group } = value as OptionFields;
  if (!isText(desc) || !isText(group) || !isText(type))
    throw keyError(what, usage, '"desc", "group" and "type" must be strings');
  if (!isFlag(multiple)) throw keyError(what, usage, '"multiple" must be true or false');
  if (parse !== undefined && typeof parse !== 'function')
    throw keyError(what, usage, '"parse" must be a function');
  if (parse && type !== undefined)
    throw keyError(what, usage, 'give "parse" or "type", and not both');
  if (isOurs('json', type) && ('choices' in value || 'delimiter' in value))
    throw keyError(what, usage, 'type "json" has no "choices" or "delimiter"; give it a "schema"');
  if (type?.startsWith('arrayOf') && findType(type)?.kind) {
    const list = what === 'arg' ? '<names...> in the key' : 'multiple: true';
    throw keyError(what, usage, `"type" is that of one item; for a list, write ${list}`);
  }
  return value;
}

/** To the parser, our `path` and `json` are strings with a form. A program's own type of that name wins. */
export function isOurs(name: 'path' | 'json', type: string | undefined): boolean {
  return type === name && !findType(type);
}

/**
 * The default of a list. One item is a list of one; for a tuple, that item is a list itself. True and
 * false stay, as they stand for the flag alone and for its `--no-` form.
 */
export function asList(value: unknown, type: string, isTuple: boolean): unknown {
  if (value == null || typeof value === 'boolean' || collects(findType(type))) return value;
  if (!Array.isArray(value)) return [value];
  return isTuple && !value.every(Array.isArray) ? [value] : value;
}
