// The errors for wrong words.

import { parseError } from '../errors/parse-error.js';
import type { Option, OptionTable } from '../spec/option-table.js';
import { isTuple, splitOptionWord, type WordPart } from '../spec/option-word.js';
import { suggest } from '../text/suggest.js';
import { flagOf } from '../types/option-spec.js';

function nearFlags({ byName }: OptionTable, name: string): string[] {
  const listed = byName
    .entries()
    .filter(([, option]) => !option.spec.hidden && !option.isOld)
    .map(([each]) => each);
  return suggest(name, listed).map(flagOf);
}

/** A group of short options, less what follows the letter of a secret one. */
function withoutSecret({ byName }: OptionTable, word: string): string {
  const at = word.split('').findIndex((letter) => byName.get(letter)?.spec.secret);
  return at < 0 || at === word.length - 1 ? word : `${word.slice(0, at + 1)}***`;
}

export function unknownOption(table: OptionTable, word: string, { flag }: WordPart<Option>) {
  const isLong = word.startsWith('--');
  const group = !isLong && word.length > 2 ? withoutSecret(table, word) : undefined;
  // The whole group is compared, because "-verbose" is probably "--verbose".
  const suggestions = nearFlags(table, isLong ? flag.slice(2) : word.slice(1));
  const inGroup = group && { word: group, isMasked: group !== word };
  return parseError('UnknownOption', { kind: 'unknownOption', key: flag, ...inGroup }, suggestions);
}

export function unexpectedValue(key: string, value: string, takesBoolean: boolean) {
  return parseError('UnexpectedValue', { kind: 'unexpectedValue', key, value, takesBoolean });
}

export function missingValue(
  { byName }: OptionTable,
  option: Option,
  key: string,
  next: string | undefined,
  strict: boolean,
) {
  const { spec, most: count } = option;
  if (isTuple(option))
    return parseError('MissingValue', {
      kind: 'wrongCount',
      key,
      count,
      placeholders: spec.helpArg,
    });
  const mayShow =
    next !== undefined &&
    !spec.secret &&
    !splitOptionWord(next, byName).at(-1)?.option?.spec.secret;
  return parseError('MissingValue', {
    kind: 'missingValue',
    key,
    strict,
    ...(mayShow && { value: next }),
  });
}

export function typographicDash({ byName }: OptionTable, word: string, name: string) {
  const key = byName.get(name)?.spec.secret ? word.replace(/=.*/s, '=***') : word;
  const other = flagOf(name);
  return parseError(
    'UnknownOption',
    { kind: 'typographicDash', key, other, isMasked: key !== word },
    [other],
  );
}
