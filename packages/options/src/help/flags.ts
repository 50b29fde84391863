import { type Form, formOf } from '../spec/form.js';
import { findOption, isOption, type OptionTable } from '../spec/option-table.js';
import { takesOf } from '../spec/option-word.js';
import {
  flagOf,
  listOf,
  mainFlag,
  namesOf,
  type OptionEntry,
  type OptionSpec,
} from '../types/option-spec.js';
import { getOptionType } from '../types/registry.js';

/** The flags of the options that `conflicts` or `requires` names. */
export function relatedFlags(table: OptionTable, names: OptionSpec['conflicts']): string[] {
  return listOf(names).map((name) => {
    const option =
      findOption(table, name) ?? table.entries.filter(isOption).find(({ key }) => key === name);
    return option ? mainFlag(option.spec) : flagOf(name);
  });
}

/** The placeholder for an option's value; `undefined` if it takes none. */
export function placeholderOf(spec: OptionSpec): string | undefined {
  const type = getOptionType(spec.type);
  return type?.takesArg ? spec.helpArg || type.helpArg || 'ARG' : undefined;
}

/** The words after a flag, as help shows them: `FILE`, `[NAME]` or `FILES...`. */
export function valuesText(
  placeholder: string,
  { isOptional, most }: Pick<Form, 'isOptional' | 'most'>,
): string {
  const text = most === Infinity ? `${placeholder}...` : placeholder;
  return isOptional ? `[${text}]` : text;
}

/** How one of an option's names is used: `-f FILE`, `--file=FILE`, `--color[=WHEN]` or `--[no-]color`. */
export function flagUsage(spec: OptionSpec, name: string): string {
  const placeholder = placeholderOf(spec);
  const isLong = name.length !== 1;
  if (placeholder === undefined) return spec.negatable && isLong ? `--[no-]${name}` : flagOf(name);
  const form = formOf(spec);
  if (form && form.most > 0) return `${flagOf(name)} ${valuesText(placeholder, form)}`;
  if (takesOf(spec, getOptionType(spec.type)) === 'optional')
    return `${flagOf(name)}[${isLong ? '=' : ''}${placeholder}]`;
  return `${flagOf(name)}${isLong ? '=' : ' '}${placeholder}`;
}

/** An option as a usage line shows it, such as `[ --file=FILE | -f FILE ]`; `null` for a heading. */
export function synopsisFromOpt(entry: OptionEntry): string | null {
  if ('group' in entry) return null;
  const usages = namesOf(entry)
    .map((name) => flagUsage(entry, name))
    .join(' | ');
  return entry.required ? `( ${usages} )` : `[ ${usages} ]`;
}
