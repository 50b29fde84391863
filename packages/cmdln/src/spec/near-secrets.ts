import { misprintedName, type OptionSpec, suggest } from '@cmdstack/options/internal';
import { namesOf } from './built-in-options.js';

/** It errs on the side of care: a mistyped line holds the value all the same. */
export function namesOption(word: string, spec: OptionSpec): boolean {
  const name = misprintedName(word) ?? /^--?([^=]+)/.exec(word)?.[1] ?? '';
  const isGroup = /^-[^-]/.test(word);
  const longNames = namesOf(spec).filter((each) => each.length > 1);
  const start = name.replace(/[^\w-].*/s, '');
  return (
    (start.length > 2 && suggest(start, longNames).length > 0) ||
    longNames.some(
      (each) => name.toLowerCase().startsWith(each.toLowerCase()) && name[each.length] !== '-',
    ) ||
    namesOf(spec).some(
      (each) => each === name || (isGroup && each.length === 1 && name.includes(each)),
    )
  );
}
