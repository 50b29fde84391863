import { brand } from '../copies/shared.js';
import { type Fault, faultMessage } from './fault.js';

/** The kinds of `OptionParseError`. */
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

// A named field could clash with one of a subclass. This one is not enumerable, as it may hold a secret.
const FAULT = Symbol.for('cmdstack.fault');

/** Gives an error the data that its message was made from. */
export function withFault<Thrown extends object>(error: Thrown, fault: Fault): Thrown {
  Reflect.defineProperty(error, FAULT, { value: fault, configurable: true });
  return error;
}

/** `undefined` for an error that a program has made itself. */
export function faultOf(error: unknown): Fault | undefined {
  return (error as { [FAULT]?: Fault } | undefined)?.[FAULT];
}

export function parseError(
  code: ParseErrorCode,
  fault: Fault,
  suggestions?: readonly string[],
): OptionParseError {
  return withFault(new OptionParseError(code, fault.key, faultMessage(fault), suggestions), fault);
}

export function invalidValue(
  key: string,
  problem: string,
  value: unknown,
  detail?: string,
): OptionParseError {
  return parseError('InvalidValue', { kind: 'invalidValue', key, problem, value, detail });
}
