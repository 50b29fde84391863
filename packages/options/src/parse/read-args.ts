// Gives each arg its words, and their value.

import { type Fault, inToolWords } from '../errors/fault.js';
import {
  type ArgSpec,
  argLabel,
  asOption,
  gathers,
  isRequired,
  keyOfArg,
  takesMany,
} from './arg-spec.js';
import { valueReader } from './parse-value.js';

export interface ArgReading {
  /** Makes the error for too many words, or too few. */
  errorFor(fault: Fault): Error;
  /** Gets all that was offered to args that are `secret`. */
  readonly secrets?: unknown[];
}

/** One that takes many leaves a word for each arg after it. */
function shareOut(
  args: readonly ArgSpec[],
  words: readonly string[],
  reading: ArgReading,
): string[][] {
  if (words.length > args.length && !args.some(takesMany)) {
    const value = args.some(({ secret }) => secret) ? undefined : words[args.length];
    const counts = { most: args.length, count: words.length };
    throw reading.errorFor({ kind: 'extraArg', key: '', value, ...counts });
  }
  let at = 0;
  return args.map((arg, index) => {
    const spare = words.length - at - (args.length - 1 - index);
    const count = takesMany(arg) ? Math.max(spare, Number(isRequired(arg))) : 1;
    at += count;
    return words.slice(at - count, at);
  });
}

/** The words for each arg. `dashesAt` is how many came before the `--` that ended the options. */
export function wordsByArg(
  args: readonly ArgSpec[],
  words: readonly string[],
  dashesAt: number | undefined,
  reading: ArgReading,
): string[][] {
  if (!args.at(-1)?.afterDashes) return shareOut(args, words, reading);
  // If an arg ended the options, the parser has left the `--` among the words.
  const end = dashesAt ?? [...words, '--'].indexOf('--');
  const after = words.slice(dashesAt ?? end + 1);
  return [...shareOut(args.slice(0, -1), words.slice(0, end), reading), after];
}

function reviseFault(fault: Fault): Fault {
  return inToolWords(fault, 'arg');
}

function readArg(
  arg: ArgSpec,
  given: readonly unknown[],
  { secrets, errorFor }: ArgReading,
): unknown {
  const label = argLabel(arg);
  if (given.length === 0 && isRequired(arg))
    throw errorFor({ kind: 'missingArg', key: label, isAfterDashes: arg.afterDashes === true });
  const readerWith = (fallback: unknown) =>
    valueReader({ ...asOption(arg), default: fallback }, label, true, { secrets, reviseFault });
  if (gathers(arg)) return readerWith(arg.default ?? (arg.type === 'map' ? {} : []))(given);
  if (!takesMany(arg)) return readerWith(arg.default)(given);
  if (given.length === 0)
    return ((arg.default ?? []) as unknown[]).map((item) => readerWith(item)([]));
  const read = readerWith(undefined);
  return given.map((each) => read([each]));
}

/** The values by key. `given` has the words, or the data, for each arg. */
export function argValues(
  args: readonly ArgSpec[],
  given: readonly unknown[][],
  reading: ArgReading,
): object {
  return Object.fromEntries(
    args.map((arg, index) => [keyOfArg(arg), readArg(arg, given[index] ?? [], reading)]),
  );
}
