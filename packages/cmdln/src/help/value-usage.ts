import type { OptionSpec } from '@cmdstack/completion';
import { internal } from '@cmdstack/options';

/** One of an option's names as help and manuals show it: `-c`, `--color` or `--[no-]color`. */
export function shownFlag({ negatable }: OptionSpec, name: string): string {
  return negatable && name.length > 1 ? `--[no-]${name}` : internal.flagOf(name);
}

/** What follows a flag: ` FILE`, or for an optional value `[=WHEN]` or `[KEY]`. */
export function valueUsage(
  { takesArg, optionalValue, helpArg = 'ARG' }: OptionSpec,
  flag: string,
  joiner = ' ',
): string {
  if (!takesArg) return '';
  const isLong = flag.startsWith('--');
  return optionalValue ? `[${isLong ? '=' : ''}${helpArg}]` : `${isLong ? joiner : ' '}${helpArg}`;
}
