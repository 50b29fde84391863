// Values that follow no flag, such as args.

import { checkValues } from '../rules/check-values.js';
import { readData } from '../rules/read-data.js';
import { type Option, optionTable } from '../spec/option-table.js';
import type { OptionSpec } from '../types/option-spec.js';
import { finishError } from '../values/finish-error.js';
import type { ParseInternals } from '../values/parse-input.js';
import { Values } from '../values/values.js';
import { applyDefaults } from './parse-options.js';

/** Gives a function that reads one value of `spec`, from its words or from data. */
export function valueReader(
  spec: OptionSpec,
  label: string,
  strict: boolean,
  notes?: ParseInternals,
): (given: readonly unknown[]) => unknown {
  const table = optionTable([spec]);
  const option = table.entries[0] as Option;
  return (given) => {
    const values = new Values(table.withRules && new Map(), strict);
    try {
      for (const each of given) {
        if (typeof each !== 'string' || !option.type.takesArg)
          readData(option, label, each, 'argv', values);
        else if (option.isSimple) values.addSimple(option, label, each);
        else values.add(option, label, each, 'argv');
      }
      if (table.withDefault) applyDefaults(table.withDefault, values);
      if (table.withRules) checkValues(table, values);
      return values.get(option.key);
    } catch (error) {
      throw finishError(error, values, notes, () => 'argv');
    } finally {
      if (values.secrets) notes?.secrets?.push(values.secrets);
    }
  };
}

/**
 * Reads words that follow no flag, such as args, as values of `spec`: its `type`, `choices`, bounds,
 * `default` and `schema` apply. Errors call them `label`.
 */
export function parseValue(spec: OptionSpec, label: string, words: readonly string[]): unknown {
  return valueReader(spec, label, false)(words);
}
