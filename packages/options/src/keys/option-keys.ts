// Turns an object of usage keys into the list of specs that the parser reads.

import { isFlag } from '../spec/check-spec.js';
import { FORM, type Form, formOf } from '../spec/form.js';
import { isTuple } from '../spec/option-word.js';
import type { OptionEntry, OptionSpec } from '../types/option-spec.js';
import { collects, findType } from '../types/registry.js';
import {
  applyType,
  asList,
  checkKeys,
  FORM_FIELDS,
  fieldsOf,
  keyError,
  type Writable,
} from './fields.js';
import type { OptionFields } from './key-types.js';
import { type KeyParts, readKey, readOldNames } from './read-key.js';

type Draft = Writable<OptionSpec>;

function checkType(
  usage: string,
  type: string,
  given: string,
  { helpArg, most, negates }: KeyParts,
): void {
  const found = findType(type);
  if (negates && type !== 'bool') throw keyError('option', usage, 'a --no- flag has no "type"');
  if (found?.takesArg && helpArg === undefined) {
    throw keyError('option', usage, `type "${given}" needs a value; write "${usage} <value>"`);
  }
  if (found?.takesArg === false && helpArg !== undefined) {
    throw keyError('option', usage, `type "${type}" takes no value; leave out the placeholder`);
  }
  if (collects(found) && isTuple({ most })) {
    throw keyError('option', usage, `type "${type}" needs one placeholder, such as <pairs...>`);
  }
}

/** Moves the fields that a spec in a list cannot have to the form. */
function moveToForm(spec: Draft, form: Writable<Form>, fields: OptionFields): void {
  const { usage } = form;
  const { parse, multiple, group, deprecatedAliases, forAgents } = fields;
  if (!isFlag(forAgents)) throw keyError('option', usage, '"forAgents" must be true or false');
  if (parse && spec.helpArg === undefined) {
    throw keyError('option', usage, `"parse" needs a value; write "${usage} <value>"`);
  }
  form.parse ??= parse;
  form.isList ||= multiple === true;
  form.group = group;
  form.forAgents = forAgents;
  if (deprecatedAliases != null) form.oldNames = readOldNames(usage, deprecatedAliases);
}

/** Gives the spec that a key alone made the fields that follow the key. */
function addFields(spec: Draft, form: Writable<Form>, parts: KeyParts, fields: OptionFields): void {
  let hasFormFields = false;
  for (const field of Reflect.ownKeys(fields)) {
    if (FORM_FIELDS.includes(field)) hasFormFields = true;
    else if (field !== 'desc' && field !== 'type')
      Reflect.set(spec, field, Reflect.get(fields, field));
  }
  if (fields.desc) spec.help = fields.desc;
  if (fields.type != null) {
    spec.type = applyType(form, fields.type);
    checkType(form.usage, spec.type, fields.type, parts);
  }
  if (spec.preset != null && !form.isOptional) {
    throw keyError(
      'option',
      form.usage,
      '"preset" needs an optional value; write [value] in the key',
    );
  }
  if (hasFormFields || Object.getPrototypeOf(fields) !== Object.prototype)
    moveToForm(spec, form, fields);
  if (form.isList && spec.default !== undefined)
    spec.default = asList(spec.default, spec.type, isTuple(form));
}

function specOf(usage: string, value: unknown): Draft {
  const parts = readKey(usage);
  const { key, names, helpArg, isOptional, most, negates } = parts;
  const isList = most === Infinity;
  const form = { usage, key, isOptional, most, negates, isList, isPath: false, group: undefined };
  const spec: Draft = { names, type: helpArg === undefined ? 'bool' : 'string' };
  (spec as Draft & { [FORM]: Form })[FORM] = form;
  if (helpArg !== undefined) spec.helpArg = helpArg;
  if (parts.negatable) spec.negatable = true;
  if (typeof value !== 'string') addFields(spec, form, parts, fieldsOf('option', usage, value));
  else if (value) spec.help = value;
  return spec;
}

/** Two keys may give one value only as `--color` and `--no-color` do. */
function checkShared(a: Form, b: Form): void {
  if (a.key === b.key && a.negates !== b.negates) return;
  const problem =
    a.key === b.key
      ? `"${b.usage}" gives "${a.key}" too; rename one`
      : `"${a.key}" is the object that holds "${b.usage}"; write a key such as "--${a.key}.enabled"`;
  throw keyError('option', a.usage, problem);
}

/** Checks the keys against each other. A `--no-` flag that has no twin is on by default. */
function settleTogether(specs: readonly Draft[]): void {
  const forms = specs.map(formOf) as Form[];
  for (const [index, a] of forms.entries()) {
    for (const b of forms) {
      if (a !== b && (a.key === b.key || b.key.startsWith(`${a.key}.`))) checkShared(a, b);
    }
    const isAlone = a.negates && !forms.some((other) => other.key === a.key && !other.negates);
    if (isAlone) (specs[index] as Draft).default ??= true;
  }
}

/** Each heading stands once, after the options that have none. */
export function underHeadings(specs: readonly OptionSpec[]): readonly OptionEntry[] {
  const groupOf = (spec: OptionSpec) => formOf(spec)?.group;
  if (!specs.some(groupOf)) return specs;
  return [...new Set([undefined, ...specs.map(groupOf)])].flatMap((group): OptionEntry[] => [
    ...(group ? [{ group }] : []),
    ...specs.filter((spec) => groupOf(spec) === group),
  ]);
}

/** @throws {TypeError} saying what to write, if a key or a field is wrong. */
export function optionsFromKeys(keys: object): OptionSpec[] {
  checkKeys('option', keys, '-o, --out <dir>');
  const specs: Draft[] = [];
  const seen = new Set<string>();
  let mayBeRelated = false;
  for (const usage of Object.keys(keys)) {
    const spec = specOf(usage, (keys as Record<string, unknown>)[usage]);
    const { key, negates } = formOf(spec) as Form;
    mayBeRelated ||= negates || seen.has(key) || key.includes('.');
    seen.add(key);
    specs.push(spec);
  }
  if (mayBeRelated) settleTogether(specs);
  return specs;
}
