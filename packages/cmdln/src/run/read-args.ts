// Gives each of a command's args its words, and their value.

import type { Fault } from '@cmdstack/options/internal';
import {
  faultMessage,
  inToolWords,
  OptionParseError,
  valueReader,
  withFault,
} from '@cmdstack/options/internal';
import {
  type ArgSpec,
  asOption,
  gathers,
  isRequired,
  keyOfArg,
  placeholderOf,
  takesMany,
} from '../model/args.js';
import { UsageError } from '../model/errors.js';
import type { Call } from '../model/records.js';
import type { Run } from '../model/run.js';

/** The words for each arg. One that takes many leaves a word for each arg after it. */
function shareOut(args: readonly ArgSpec[], words: readonly string[]): string[][] {
  if (words.length > args.length && !args.some(takesMany)) {
    const value = args.some(({ secret }) => secret) ? undefined : words[args.length];
    const fault = {
      kind: 'extraArg',
      key: '',
      value,
      most: args.length,
      count: words.length,
    } as const;
    throw withFault(new UsageError(faultMessage(fault)), fault);
  }
  let at = 0;
  return args.map((arg, index) => {
    const spare = words.length - at - (args.length - 1 - index);
    const count = takesMany(arg) ? Math.max(spare, Number(isRequired(arg))) : 1;
    at += count;
    return words.slice(at - count, at);
  });
}

function wordsByArg(args: readonly ArgSpec[], { words, dashesAt }: Call): string[][] {
  if (!args.at(-1)?.afterDashes) return shareOut(args, words);
  // If an arg ended the options, the parser has left the `--` among the words.
  const end = dashesAt ?? [...words, '--'].indexOf('--');
  const after = words.slice(dashesAt ?? end + 1);
  return [...shareOut(args.slice(0, -1), words.slice(0, end)), after];
}

function reviseFault(fault: Fault): Fault {
  return inToolWords(fault, 'arg');
}

function readArg({ secrets }: Run, arg: ArgSpec, given: readonly unknown[]): unknown {
  const label = placeholderOf(arg);
  if (given.length === 0 && isRequired(arg)) {
    throw new UsageError(
      `missing required arg: "${label}"${arg.afterDashes ? ', after "--"' : ''}`,
    );
  }
  const readerWith = (fallback: unknown) =>
    valueReader({ ...asOption(arg), default: fallback }, label, true, { secrets, reviseFault });
  if (gathers(arg)) return readerWith(arg.default ?? (arg.type === 'map' ? {} : []))(given);
  if (!takesMany(arg)) return readerWith(arg.default)(given);
  if (given.length === 0)
    return ((arg.default ?? []) as unknown[]).map((item) => readerWith(item)([]));
  const read = readerWith(undefined);
  return given.map((each) => read([each]));
}

function valuesOf(run: Run, args: readonly ArgSpec[], given: readonly unknown[][]): object {
  try {
    return Object.fromEntries(
      args.map((arg, index) => [keyOfArg(arg), readArg(run, arg, given[index] ?? [])]),
    );
  } catch (error) {
    throw error instanceof OptionParseError ? new UsageError(error, error.message) : error;
  }
}

/** The values for one arg, when an agent gives them as data. */
function asGiven(arg: ArgSpec, value: unknown): unknown[] {
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return [];
  return Array.isArray(value) && takesMany(arg) && !gathers(arg) ? value : [value];
}

/** It returns a promise only if it has to ask. */
export function readArgs(args: readonly ArgSpec[], call: Call): object | Promise<object> {
  const { run } = call.scope;
  const data = run.host.given?.args;
  const given: unknown[][] = data
    ? args.map((arg) => asGiven(arg, data[keyOfArg(arg)]))
    : wordsByArg(args, call);

  const missing = args.filter((arg, index) => isRequired(arg) && given[index]?.length === 0);
  const canAsk = missing.length > 0 && missing.every(({ prompt }) => prompt) && run.interactive;
  if (!canAsk) return valuesOf(run, args, given);
  return (async () => {
    const { askForValue } = await import('../help/texts.js');
    for (const arg of missing) {
      const answer = await askForValue(run, asOption(arg), placeholderOf(arg), takesMany(arg));
      given[args.indexOf(arg)] = [answer].flat();
    }
    return valuesOf(run, args, given);
  })();
}
