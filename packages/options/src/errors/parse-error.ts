import { brand } from '../copies/brand.js';

export type ParseErrorCode =
  | 'UnknownOption'
  | 'MissingValue'
  | 'UnexpectedValue'
  | 'InvalidValue'
  | 'MissingOption'
  | 'Conflict'
  | 'UnknownConfigKey';

/** Something wrong in the words, the environment or the config. */
export class OptionParseError extends Error {
  override readonly name = 'OptionParseError';
  readonly code: ParseErrorCode;
  /** The flag, variable or config key at fault, as it was given: `--level`, `LEVEL`, `config.level`. */
  readonly option: string;
  /** What may have been meant. These are not in `message`. */
  readonly suggestions: readonly string[];

  constructor(
    code: ParseErrorCode,
    option: string,
    message: string,
    suggestions: readonly string[] = [],
  ) {
    super(message);
    this.code = code;
    this.option = option;
    this.suggestions = suggestions;
  }
}

brand(OptionParseError, 'OptionParseError');

export function invalidValue(
  label: string,
  problem: string,
  given: string,
  suggestions?: readonly string[],
): OptionParseError {
  const message = `arg for "${label}" ${problem}: "${given}"`;
  return new OptionParseError('InvalidValue', label, message, suggestions);
}
