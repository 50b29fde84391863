import type { OptionSpec as Description } from '@cmdstack/completion';
import { isStrings } from '../spec/check-spec.js';
import type { Form } from '../spec/form.js';
import { isOption, type Option, type OptionTable, optionTable } from '../spec/option-table.js';
import { isTuple } from '../spec/option-word.js';
import { otherVariablesOf } from '../spec/other-variables.js';
import { listOf, namesOf, type OptionEntry } from '../types/option-spec.js';
import { collects } from '../types/registry.js';
import { placeholderOf, relatedFlags } from './flags.js';
import { describedDefault, shownBound, shownDefault } from './shown-values.js';

/** `undefined` for what JSON cannot hold. */
function asData(value: unknown): unknown {
  if (value === undefined) return undefined;
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}

/** The default as a user could give it. With `parse` a user gives text, so no other value will do. */
function defaultData(option: Option): unknown {
  const data = asData(shownDefault(option));
  return !option.form?.parse || option.form.isJson || isStrings([data].flat(2)) ? data : undefined;
}

function describeForm({ key, most, negates, isPath, group }: Form): Description['form'] {
  return {
    key,
    ...(most > 0 && { words: most === Infinity ? 'many' : most }),
    ...(negates && { negates }),
    ...(isPath && { path: true }),
    ...(group && { group }),
  };
}

function completionTypeOf({ spec, form }: Option): string {
  if (form?.isJson) return 'none';
  return form?.isPath ? 'file' : spec.type;
}

function describe(table: OptionTable, option: Option): Description {
  const { spec, type } = option;
  const { complete, schema } = spec;
  const nameOf = (flag: string) => flag.replace(/^--?/, '');
  const related = (names: string | readonly string[] | undefined) =>
    names && relatedFlags(table, names).map(nameOf);
  const json = option.form?.isJson;
  const oldEnv = otherVariablesOf(spec)?.filter(({ gives }) => gives !== 'nothing');
  const fields = {
    names: [...namesOf(spec)],
    takesArg: type.takesArg,
    valueType: !json && type.kind,
    json,
    list: type.array,
    optionalValue: option.takes === 'optional',
    form: option.form && describeForm(option.form),
    delimiter: (collects(type) || isTuple(option)) && type.kind && spec.delimiter,
    help: spec.help,
    helpArg: placeholderOf(spec),
    hidden: spec.hidden,
    secret: spec.secret,
    global: spec.global,
    negatable: spec.negatable,
    required: spec.required,
    deprecated: spec.deprecated,
    deprecatedAliases: option.form?.oldNames?.length && [...option.form.oldNames],
    deprecatedEnv: oldEnv?.length && oldEnv.map(({ name }) => name),
    default: describedDefault(option),
    env: spec.env && [...listOf(spec.env)],
    conflicts: related(spec.conflicts),
    requires: related(spec.requires),
    implies: related(spec.implies && Object.keys(spec.implies)),
    choices: spec.secret ? undefined : spec.choices?.map(String),
    completionType:
      type.takesArg && (spec.completionType || type.completionType || completionTypeOf(option)),
    extensions: isStrings(spec.extensions) && [...spec.extensions],
    ...(typeof complete === 'function' ? { dynamic: true } : { complete: asData(complete) }),
  };
  // For these, 0, false and an empty text are values.
  const values = {
    defaultValue: defaultData(option),
    forAgents: option.form?.forAgents === false ? false : undefined,
    preset: spec.secret || spec.preset == null ? undefined : String(spec.preset),
    min: shownBound(option, 'min'),
    max: shownBound(option, 'max'),
  };
  const description = Object.fromEntries([
    ...Object.entries(fields).filter(([, value]) => value),
    ...Object.entries(values).filter(([, value]) => value !== undefined),
  ]);
  // Not enumerable, so that the description survives JSON and structuredClone.
  if (typeof complete === 'function') {
    Object.defineProperty(description, 'complete', { value: complete, configurable: true });
  }
  if (schema && !spec.secret) Object.defineProperty(description, 'schema', { value: schema });
  return description as unknown as Description;
}

export function describeSpecs(options: readonly OptionEntry[]): Description[] {
  const table = optionTable(options);
  return table.entries.filter(isOption).map((option) => describe(table, option));
}
