// The errors for wrong words. Without `strict`, their text is dashdash's.

import { OptionParseError } from '../errors/parse-error.js';
import type { Option, OptionTable } from '../spec/option-table.js';
import { cutOptionWord, isTuple, type Piece } from '../spec/option-word.js';
import { redact } from '../text/redact.js';
import { suggest } from '../text/suggest.js';
import { visible } from '../text/visible.js';
import { flagOf } from '../types/option-spec.js';
import type { Values } from '../values/values.js';

function nearFlags({ byName }: OptionTable, name: string): string[] {
  const listed = byName
    .entries()
    .filter(([, option]) => !option.spec.hidden)
    .map(([each]) => each);
  return suggest(name, listed).map(flagOf);
}

/** A group of short options, less what follows the letter of a secret one. */
function withoutSecret({ byName }: OptionTable, word: string): string {
  const at = word.split('').findIndex((letter) => byName.get(letter)?.spec.secret);
  return at < 0 || at === word.length - 1 ? word : `${word.slice(0, at + 1)}***`;
}

export function unknownOption(table: OptionTable, word: string, { flag }: Piece<Option>) {
  const isLong = word.startsWith('--');
  const group = !isLong && word.length > 2 ? ` in "${withoutSecret(table, word)}" group` : '';
  // The whole of a group is compared, as "-verbose" is a long option short of a dash.
  const suggestions = nearFlags(table, isLong ? flag.slice(2) : word.slice(1));
  const message = `unknown option: "${flag}"${group}`;
  return new OptionParseError('UnknownOption', flag, message, suggestions);
}

export function unexpectedValue(flag: string, value: string, maySet: boolean) {
  const message = maySet
    ? `${flag} takes no value, or else true or false: "${flag}=${value}"`
    : `argument given to "${flag}" option that does not take one: "${flag}=${value}"`;
  return new OptionParseError('UnexpectedValue', flag, message);
}

export function missingValue(
  { byName }: OptionTable,
  option: Option,
  flag: string,
  next: string | undefined,
  strict: boolean,
) {
  const { spec, most } = option;
  if (isTuple(option)) {
    return new OptionParseError(
      'MissingValue',
      flag,
      `${flag} needs ${most} values: ${spec.helpArg}`,
    );
  }
  const problem = strict ? `${flag} needs a value` : `do not have enough args for "${flag}" option`;
  const mayShow =
    next !== undefined && !spec.secret && !cutOptionWord(next, byName).at(-1)?.option?.spec.secret;
  const joined = `${flag}${flag.startsWith('--') ? '=' : ''}${next}`;
  const hint = mayShow ? ` (if "${next}" is the value, write "${joined}")` : '';
  return new OptionParseError('MissingValue', flag, problem + hint);
}

export function misprint({ byName }: OptionTable, word: string, name: string) {
  const shown = byName.get(name)?.spec.secret ? word.replace(/=.*/s, '=***') : word;
  const message = `unknown option: "${shown}" (its dash is not a hyphen; type "${flagOf(name)}")`;
  return new OptionParseError('UnknownOption', shown, message, [flagOf(name)]);
}

/** An error with no secret in it, and under `strict` no character that cannot be seen. */
export function fitToShow(error: unknown, { secrets, strict }: Values): unknown {
  if (!(error instanceof Error)) return secrets ? redact(String(error), secrets) : error;
  const concealed = secrets ? redact(error.message, secrets) : error.message;
  // A new one is made, as the stack and the fields of the old hold its message too.
  if (!(error instanceof OptionParseError)) {
    return concealed === error.message ? error : new Error(concealed);
  }
  const message = strict ? visible(concealed) : concealed;
  if (message === error.message) return error;
  return new OptionParseError(error.code, error.option, message, error.suggestions);
}
