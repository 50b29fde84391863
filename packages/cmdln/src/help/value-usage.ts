import type { OptionSpec } from '@cmdstack/completion';
import { flagOf, valuesText } from '@cmdstack/options/internal';

/** One of an option's names as help and manuals show it: `-c`, `--color` or `--[no-]color`. */
export function shownFlag({ negatable }: OptionSpec, name: string): string {
  return negatable && name.length > 1 ? `--[no-]${name}` : flagOf(name);
}

/** What follows a flag: ` FILE`, ` [NAME]` or ` FILES...`, or for a value that must be attached `[=WHEN]`. */
export function valueUsage(
  { takesArg, optionalValue, helpArg = 'ARG', form }: OptionSpec,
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
