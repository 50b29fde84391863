// Reads a command's args from its words, from an agent's data, or from answers.

import {
  type ArgReading,
  type ArgSpec,
  argLabel,
  argValues,
  asOption,
  faultMessage,
  gathers,
  isRequired,
  keyOfArg,
  OptionParseError,
  takesMany,
  withFault,
  wordsByArg,
} from '@cmdstack/options/internal';
import { UsageError } from '../model/errors.js';
import type { Call } from '../model/records.js';
import type { Run } from '../model/run.js';
import { isInteractive, menusOf } from './questions.js';

export const errorFor: ArgReading['errorFor'] = (fault) =>
  withFault(new UsageError(faultMessage(fault)), fault);

export function valuesOf(
  { secrets }: Run,
  args: readonly ArgSpec[],
  given: readonly unknown[][],
): object {
  try {
    return argValues(args, given, { secrets, errorFor });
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
    : wordsByArg(args, call.words, call.dashesAt, { errorFor });

  const hasQuestion = args.some(({ prompt }, index) => prompt && given[index]?.length === 0);
  const mayAsk = hasQuestion && isInteractive(call.scope);
  return mayAsk ? askForArgs(args, call, given) : valuesOf(run, args, given);
}

function askForArgs(
  args: readonly ArgSpec[],
  call: Call,
  given: unknown[][],
): object | Promise<object> {
  const { run } = call.scope;
  const menus = menusOf(call.scope);
  if (menus) return menus.askForArgs(call, args, given).then(() => valuesOf(run, args, given));

  const missing = args.filter((arg, index) => isRequired(arg) && given[index]?.length === 0);
  if (missing.length === 0 || !missing.every(({ prompt }) => prompt))
    return valuesOf(run, args, given);
  return (async () => {
    const { askForValue } = await import('../terminal/asking.js');
    for (const arg of missing) {
      const answer = await askForValue(run, asOption(arg), argLabel(arg), takesMany(arg));
      given[args.indexOf(arg)] = [answer].flat();
    }
    return valuesOf(run, args, given);
  })();
}
