// The words of a usage line.

import type { OptionSpec as Description } from '@cmdstack/completion';
import { faultOf, type OptionParseError } from '../errors/parse-error.js';
import { type ArgSpec, argLabel, isRequired, takesMany } from '../parse/arg-spec.js';
import type { OptionSets } from '../spec/name-sets.js';
import { keyOfSpec } from '../spec/option-table.js';
import {
  flagOf,
  isSpec,
  mainFlag,
  namesOf,
  type OptionEntry,
  type OptionSpec,
} from '../types/option-spec.js';
import { describeSpecs } from './describe-options.js';
import { valuesText } from './flags.js';

/** The option that `oneOf` or `anyOf` calls by a name, or by its key. */
export function optionNamed(options: readonly OptionEntry[], name: string): OptionSpec {
  const specs = options.filter(isSpec);
  const hasKey = (spec: OptionSpec) => keyOfSpec(spec) === name;
  return specs.find((spec) => namesOf(spec).includes(name)) ?? (specs.find(hasKey) as OptionSpec);
}

/** One of an option's names as help and manuals show it: `-c`, `--color` or `--[no-]color`. */
export function shownFlag({ negatable }: Description, name: string): string {
  return negatable && name.length > 1 ? `--[no-]${name}` : flagOf(name);
}

/** What follows a flag: ` FILE`, ` [NAME]` or ` FILES...`, or for a value that must be attached `[=WHEN]`. */
export function valueUsage(
  { takesArg, optionalValue, helpArg = 'ARG', form }: Description,
  flag: string,
  joiner = ' ',
): string {
  if (!takesArg) return '';
  const most = form?.words === 'many' ? Infinity : form?.words;
  if (most && (optionalValue || most > 1)) {
    return ` ${valuesText(helpArg, { isOptional: optionalValue === true, most })}`;
  }
  const isLong = flag.startsWith('--');
  return optionalValue ? `[${isLong ? '=' : ''}${helpArg}]` : `${isLong ? joiner : ' '}${helpArg}`;
}

function optionUsage(spec: OptionSpec): string {
  const flag = mainFlag(spec);
  const [description] = describeSpecs([spec]);
  return flag + (description ? valueUsage(description, flag) : '');
}

export function argUsage(arg: ArgSpec): string {
  const usage = (arg.afterDashes ? '-- ' : '') + argLabel(arg) + (takesMany(arg) ? '...' : '');
  return isRequired(arg) ? usage : `[${usage}]`;
}

export function optionsUsage({
  options = [],
  oneOf = [],
  anyOf = [],
}: OptionSets & { readonly options?: readonly OptionEntry[] | undefined }): string[] {
  const specs = options.filter(isSpec);
  const choice = (names: readonly string[]) =>
    `(${names.map((name) => optionUsage(optionNamed(specs, name))).join(' | ')})`;
  return [
    '[OPTIONS]',
    ...specs.filter((spec) => spec.required).map(optionUsage),
    ...oneOf.map(choice),
    ...anyOf.map((names) => `${choice(names)}...`),
  ];
}

export function didYouMean(words: readonly string[]): string {
  return words.length > 0 ? ['Did you mean this?', ...words].join('\n    ') : '';
}

/** The way out for an unknown option that may have been meant as an arg; otherwise empty. */
export function dashesHint(
  error: OptionParseError | undefined,
  args: readonly ArgSpec[] = [],
): string {
  const isUnknown = faultOf(error)?.kind === 'unknownOption' && !error?.suggestions.length;
  // With a secret arg, the message itself says this.
  const applies = isUnknown && args.length > 0 && !args.some(({ secret }) => secret);
  return applies ? 'To give an arg that starts with a dash, put "--" before it.' : '';
}
