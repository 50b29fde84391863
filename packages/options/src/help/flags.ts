import {
  flagOf,
  listOf,
  mainFlag,
  namesOf,
  type OptionEntry,
  type OptionSpec,
} from '../spec/option-spec.js';
import { findOption, type Option, type OptionTable } from '../spec/option-table.js';
import { getOptionType } from '../types/registry.js';

/** The flags of the options that `conflicts` or `requires` names. */
export function relatedFlags(table: OptionTable, names: OptionSpec['conflicts']): string[] {
  return listOf(names).map((name) => {
    const option: Option | undefined = findOption(table, name);
    return option ? mainFlag(option.spec) : flagOf(name);
  });
}

/** The placeholder for an option's value; `undefined` if it takes none. */
export function placeholderOf(spec: OptionSpec): string | undefined {
  const type = getOptionType(spec.type);
  return type?.takesArg ? spec.helpArg || type.helpArg || 'ARG' : undefined;
}

/** How one of an option's names is used: `-f FILE`, `--file=FILE`, `--color[=WHEN]` or `--[no-]color`. */
export function flagUsage(spec: OptionSpec, name: string): string {
  const placeholder = placeholderOf(spec);
  const isLong = name.length !== 1;
  if (placeholder === undefined) return spec.negatable && isLong ? `--[no-]${name}` : flagOf(name);
  if (spec.preset != null) return `${flagOf(name)}[${isLong ? '=' : ''}${placeholder}]`;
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
