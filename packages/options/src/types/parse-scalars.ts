// The built-in types that read one word. Each has the signature of `parseArg`, so that a custom type
// can use it or build on it.

import { invalidValue } from '../errors/parse-error.js';

/** What a word such as `yes` or `0` says of a flag; `undefined` if it says neither. */
export function flagValue(text: string): boolean | undefined {
  const word = text.trim();
  if (/^(?:1|t|true|y|yes|on)$/i.test(word)) return true;
  return /^(?:0|f|false|n|no|off)$/i.test(word) ? false : undefined;
}

/** The `parseArg` of the type `bool`. */
export function parseBool(_option: unknown, _optstr: string, arg: unknown): boolean {
  return Boolean(arg);
}

/** The `parseArg` of the type `string`. */
export function parseString(_option: unknown, _optstr: string, arg: string): string {
  return arg;
}

/** The `parseArg` of the type `number`. */
export function parseNumber(_option: unknown, optstr: string, arg: string): number {
  const number = Number(arg);
  if (Number.isNaN(number) || (number === 0 && arg.trim() === '')) {
    throw invalidValue(optstr, 'is not a number', arg);
  }
  return number;
}

const INTEGER = /^-?\d+$/;

function exact(number: number, optstr: string, arg: string): number {
  if (Number.isSafeInteger(number)) return number;
  throw invalidValue(optstr, `is too large to hold exactly (the limit is ${2 ** 53 - 1})`, arg);
}

/** The `parseArg` of the type `integer`. */
export function parseInteger(_option: unknown, optstr: string, arg: string): number {
  if (!INTEGER.test(arg)) throw invalidValue(optstr, 'is not an integer', arg);
  return exact(Number(arg), optstr, arg);
}

/** The `parseArg` of the type `positiveInteger`. */
export function parsePositiveInteger(_option: unknown, optstr: string, arg: string): number {
  const number = Number(arg);
  if (!INTEGER.test(arg) || number <= 0) {
    throw invalidValue(optstr, 'is not a positive integer', arg);
  }
  return exact(number, optstr, arg);
}

/** A use of the flag is `true`. A variable or a config key gives the whole number. */
export function parseCount(_option: unknown, optstr: string, arg: string | boolean): number {
  const count = /^\d{1,15}$/.test(String(arg)) ? arg : flagValue(String(arg));
  if (count === undefined) throw invalidValue(optstr, 'is not a count, such as 2', String(arg));
  return Number(count);
}

/** Reads `KEY=VALUE` as a map of one entry. */
export function parsePair(_option: unknown, optstr: string, arg: string): Record<string, string> {
  const equals = arg.indexOf('=');
  if (equals < 1) throw invalidValue(optstr, 'is not KEY=VALUE', arg);
  return { [arg.slice(0, equals)]: arg.slice(equals + 1) };
}
