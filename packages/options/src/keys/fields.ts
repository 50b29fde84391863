// The value of a usage key: a description, or an object with that and further fields.

import { isFlag, isText } from '../spec/check-spec.js';
import { fieldsWhere } from '../spec/fields.js';
import type { Form } from '../spec/form.js';
import { collects, findType } from '../types/registry.js';
import type { OptionFields } from './key-types.js';
import { BRACKETS, FIELD_ADVICE, rejectUnknownFields } from './mistakes.js';

const ARG_FIELDS = ['desc', 'parse', ...fieldsWhere(({ of }) => of === 'value')];
const OWN_FIELDS = ['multiple', 'group', 'deprecatedAliases', 'forAgents'];
const FLAG_FIELDS = [...OWN_FIELDS, ...fieldsWhere(({ of }) => of === 'option')];

/** These are kept in the form, as a spec in a list may have fields of the same names. */
export const FORM_FIELDS: readonly PropertyKey[] = ['parse', ...OWN_FIELDS];

export type Writable<Fields> = { -readonly [Field in keyof Fields]: Fields[Field] };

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

/** What is wrong with the fields that say how a word is read. */
function readingProblem(what: What, fields: OptionFields): string | undefined {
  const { type, parse, multiple } = fields;
  if (!isFlag(multiple)) return '"multiple" must be true or false';
  if (parse !== undefined && typeof parse !== 'function') return '"parse" must be a function';
  if (parse && type !== undefined) return 'give "parse" or "type", and not both';
  if (type === 'json' && !findType(type) && (fields.choices ?? fields.delimiter) != null) {
    return 'type "json" has no "choices" or "delimiter"; give it a "schema"';
  }
  if (!type?.startsWith('arrayOf') || !findType(type)?.kind) return undefined;
  const list = what === 'arg' ? '<names...> in the key' : 'multiple: true';
  return `"type" is that of one item; for a list, write ${list}`;
}

export function fieldsOf(what: What, usage: string, value: unknown): OptionFields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw keyError(
      what,
      usage,
      'its value must be a description, or an object such as { desc, type }',
    );
  }
  rejectUnknownFields(`${what} "${usage}"`, value, KNOWN[what], ADVICE[what]);
  const { desc, type, group } = value as OptionFields;
  const problem =
    isText(desc) && isText(group) && isText(type)
      ? readingProblem(what, value)
      : '"desc", "group" and "type" must be strings';
  if (problem) throw keyError(what, usage, problem);
  return value;
}

/**
 * Gives the type that the parser is to read. To it, our `path` and `json` are strings with a form. A
 * program's own type of either name wins.
 */
export function applyType(form: Writable<Form>, type: string): string {
  if ((type !== 'path' && type !== 'json') || findType(type)) return type;
  Object.assign(form, type === 'path' ? { isPath: true } : { isJson: true, parse: JSON.parse });
  return 'string';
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
