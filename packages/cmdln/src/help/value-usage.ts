import type { OptionSpec } from '@cmdstack/completion';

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
