// One parse, step by step. Each source fills in only what the sources before it left unset.

import { parseError } from '../errors/parse-error.js';
import { checkValues } from '../rules/check-values.js';
import { readConfig } from '../rules/read-config.js';
import { readNamed } from '../rules/read-data.js';
import { checkRelations, settleRelations } from '../rules/relations.js';
import { isStrings } from '../spec/check-spec.js';
import type { OptionSets } from '../spec/name-sets.js';
import { defaultOf, findOption, type Option, type OptionTable } from '../spec/option-table.js';
import { show } from '../text/visible.js';
import { listOf, mainFlag } from '../types/option-spec.js';
import { finishError } from '../values/finish-error.js';
import type { ParsedOptions, ParseInput } from '../values/parse-input.js';
import { nest } from '../values/result.js';
import { copyValue, Values } from '../values/values.js';
import { processArgv } from './process-argv.js';
import { readEnv } from './read-env.js';
import { WordReader, type WordRules } from './read-words.js';

export function applyDefaults(options: readonly Option[], values: Values): void {
  for (const option of options) {
    if (values.get(option.key) !== undefined) continue;
    values.set(option.key, copyValue(option, defaultOf(option)));
  }
}

function readGiven(table: OptionTable, given: object, values: Values): void {
  for (const [key, value] of Object.entries(given)) {
    const option = findOption(table, key);
    if (option) readNamed(table, option, key, mainFlag(option.spec), value, 'argv', values);
  }
}

function checkRequired(options: readonly Option[], values: Values): void {
  const missing = options.find(({ key }) => !values.labels?.has(key))?.spec;
  if (!missing) return;
  throw parseError('MissingOption', {
    kind: 'missingOption',
    key: mainFlag(missing),
    variables: listOf(missing.env),
  });
}

function sourceOfKey({ byEnv }: OptionTable, { configName = 'config' }: ParseInput, key: string) {
  if (`${key}.`.startsWith(`${configName}.`)) return 'config';
  return byEnv?.get(key) ? 'env' : 'argv';
}

export function parseOptions(
  table: OptionTable,
  rules: WordRules,
  sets: OptionSets | undefined,
  input: ParseInput,
): ParsedOptions {
  // dashdash skips two words of `process.argv`, whatever they are.
  const findsWords = rules.strict && input.slice === undefined;
  const argv = input.argv ?? (findsWords ? processArgv() : process.argv);
  if (!isStrings(argv)) throw new TypeError(`"argv" must be a list of strings, not ${show(argv)}`);
  const slice = input.slice === undefined ? 2 : input.slice | 0;
  const start = slice < 0 ? Math.max(argv.length + slice, 0) : slice;
  const notes = input.internal;
  const labels = notes?.labels ?? ((sets ?? table.required) && new Map());
  const values = new Values(
    labels,
    rules.strict,
    rules.strict ? (input.env ?? process.env) : undefined,
  );

  try {
    const args = new WordReader(table, rules, values, argv, start, input).read();
    if (notes?.given) readGiven(table, notes.given, values);
    if (table.byEnv) readEnv(table, sets, input, values);
    if (input.config != null) readConfig(table, input, values);
    if (sets) settleRelations(table, sets, values);
    if (table.withDefault) applyDefaults(table.withDefault, values);
    if (table.required && !input.partial) checkRequired(table.required, values);
    if (sets && !input.partial) checkRelations(table, sets, values, input);
    if (table.withRules) checkValues(table, values);

    const { opts } = values;
    if (table.nested) nest(table.nested, opts);
    opts._order = values.order;
    opts._args = args;
    return opts as ParsedOptions;
  } catch (error) {
    throw finishError(error, values, notes, (key) => sourceOfKey(table, input, key));
  } finally {
    if (values.secrets) notes?.secrets?.push(values.secrets);
  }
}
