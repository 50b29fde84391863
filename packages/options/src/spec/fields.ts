// The fields of a spec, in one table. The lists of fields that the checks and the types use follow from it.

import type { OptionSpec } from '../types/option-spec.js';
import { collects, isNumeric, type RegisteredType } from '../types/registry.js';
import { isExtensions, isText } from './check-spec.js';

export interface Field {
  /** What may have it after a usage key: an option and an arg, only an option, or neither, as the key says it. */
  readonly of: 'value' | 'option' | 'key';
  /** Whether `rules/` checks and applies it. A parse with no such field skips those steps. */
  readonly isRule?: true;
  /** Whether a value applies to an option of this type. In a list of specs, any other is the program's own. */
  readonly fits?: (value: unknown, type: RegisteredType) => boolean;
}

function isBound(value: unknown, type: RegisteredType): boolean {
  return isNumeric(type) && (typeof value === 'string' || typeof value === 'number');
}

const FIELDS = {
  name: { of: 'key' },
  names: { of: 'key' },
  negatable: { of: 'key' },
  help: { of: 'key' },
  helpArg: { of: 'key' },

  type: { of: 'value' },
  default: { of: 'value' },
  choices: { of: 'value' },
  min: { of: 'value', isRule: true, fits: isBound },
  max: { of: 'value', isRule: true, fits: isBound },
  delimiter: {
    of: 'value',
    isRule: true,
    fits: (value, type) => isText(value) && collects(type) && type.takesArg,
  },
  schema: { of: 'value', isRule: true },
  secret: { of: 'value', isRule: true },
  prompt: { of: 'value', isRule: true, fits: isText },
  helpDefault: { of: 'value', isRule: true, fits: (value) => value === false || isText(value) },
  complete: { of: 'value' },
  completionType: { of: 'value' },
  extensions: { of: 'value', isRule: true, fits: isExtensions },

  preset: { of: 'option', isRule: true },
  env: { of: 'option' },
  required: { of: 'option' },
  conflicts: { of: 'option', isRule: true },
  requires: { of: 'option', isRule: true },
  implies: {
    of: 'option',
    isRule: true,
    fits: (value) => typeof value === 'object' && !Array.isArray(value),
  },
  deprecated: { of: 'option', isRule: true },
  global: { of: 'option' },
  helpWrap: { of: 'option' },
  hidden: { of: 'option' },
} as const satisfies Record<keyof OptionSpec, Field>;

export type FieldOf<Owner extends Field['of']> = {
  [Name in keyof OptionSpec]-?: (typeof FIELDS)[Name]['of'] extends Owner ? Name : never;
}[keyof OptionSpec];

const ROWS = Object.entries(FIELDS) as [keyof OptionSpec, Field][];

export function fieldsWhere(test: (field: Field) => unknown): (keyof OptionSpec)[] {
  return ROWS.filter(([, field]) => test(field)).map(([name]) => name);
}

const RULES = new Set<string>(fieldsWhere(({ isRule }) => isRule));

export function hasRules(spec: OptionSpec, { kind }: RegisteredType): boolean {
  for (const name in spec) if (RULES.has(name) && Reflect.get(spec, name) != null) return true;
  return kind === 'duration' || kind === 'map';
}

/**
 * Removes each field that does not apply to the option's type, such as `min` on a string option. A
 * program may keep fields of its own on the specs in its lists, and some have names that we use too.
 */
export function withoutForeignFields(spec: OptionSpec, type: RegisteredType): OptionSpec {
  const foreign = ROWS.filter(
    ([name, { fits }]) => fits && spec[name] != null && !fits(spec[name], type),
  );
  if (foreign.length === 0) return spec;
  return { ...spec, ...Object.fromEntries(foreign.map(([name]) => [name, undefined])) };
}
