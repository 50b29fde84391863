// Turns an object of usage keys into the list of specs that the parser reads.

import { isFlag } from '../spec/check-spec.js';
import { FORM, type Form, formOf } from '../spec/form.js';
import { isTuple } from '../spec/option-word.js';
import type { OptionEntry, OptionSpec } from '../types/option-spec.js';
import { collects, findType } from '../types/registry.js';
import { asList, checkKeys, fieldsOf, isOurs, keyError } from './fields.js';
import { type KeyParts, readKey, readOldNames } from './read-key.js';

type Draft = { -readonly [Field in keyof OptionSpec]: OptionSpec[Field] };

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

function specOf(usage: string, value: unknown): Draft {
  const parts = readKey(usage);
  const { key, names, helpArg, isOptional, most, negates } = parts;
  const {
    desc,
    type: given,
    parse,
    multiple,
    group,
    deprecatedAliases,
    forAgents,
    ...fields
  } = fieldsOf('option', usage, value);
  const isPath = isOurs('path', given);
  const isJson = isOurs('json', given);
  const type = isPath || isJson ? 'string' : (given ?? (helpArg === undefined ? 'bool' : 'string'));
  if (given !== undefined) checkType(usage, type, given, parts);
  if (!isFlag(forAgents)) throw keyError('option', usage, '"forAgents" must be true or false');
  if (fields.preset != null && !isOptional) {
    throw keyError('option', usage, '"preset" needs an optional value; write [value] in the key');
  }
  if (parse && helpArg === undefined) {
    throw keyError('option', usage, `"parse" needs a value; write "${usage} <value>"`);
  }
  const isList = multiple === true || most === Infinity;
  const oldNames = deprecatedAliases == null ? undefined : readOldNames(usage, deprecatedAliases);
  const spec = fields as Draft & { [FORM]: Form };
  spec.names = names;
  spec.type = type;
  spec[FORM] = {
    usage,
    key,
    isOptional,
    most,
    negates,
    isList,
    isPath,
    group,
    parse: isJson ? JSON.parse : parse,
    isJson,
    forAgents,
    oldNames,
  };
  if (isList && spec.default !== undefined)
    spec.default = asList(spec.default, type, isTuple({ most }));
  if (desc) spec.help = desc;
  if (helpArg !== undefined) spec.helpArg = helpArg;
  if (parts.negatable) spec.negatable = true;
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

function checkTogether(forms: readonly Form[]): void {
  for (const a of forms) {
    for (const b of forms) {
      const isInside = b.key[a.key.length] === '.' && b.key.startsWith(a.key);
      if (a !== b && (isInside || a.key === b.key)) checkShared(a, b);
    }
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
  const specs = Object.keys(keys).map((usage) => specOf(usage, Reflect.get(keys, usage)));
  const forms = specs.map(formOf) as Form[];
  checkTogether(forms);
  forms.forEach(({ key, negates }, index) => {
    const isAlone = negates && !forms.some((other) => other.key === key && !other.negates);
    if (isAlone) (specs[index] as Draft).default ??= true;
  });
  return specs;
}
