// The relations between options: `conflicts`, `requires`, `implies`, `oneOf` and `anyOf`.

import { parseError } from '../errors/parse-error.js';
import type { NameSets, OptionSets } from '../spec/name-sets.js';
import { findOption, type Option, type OptionTable } from '../spec/option-table.js';
import { listOf, mainFlag } from '../types/option-spec.js';
import { warn } from '../values/finish-error.js';
import type { ParseInput, UseSource } from '../values/parse-input.js';
import { copyValue, type Values } from '../values/values.js';
import { readNamed } from './read-data.js';

type Conflict = readonly [Option, Option];

const STRONGEST_FIRST: readonly UseSource[] = ['argv', 'env', 'config', 'implied'];

/** Whether it has a value. A flag that was turned off has none, and nor has a count of 0. */
function isOn({ key, type, negated }: Option, values: Values): boolean {
  const value = values.get(key);
  if (negated) return value === false;
  const last = type.array && Array.isArray(value) ? value.at(-1) : value;
  return last !== undefined && last !== false && !(type.kind === 'count' && last === 0);
}

/** The flag, variable or config key that turned it on. A default does not. */
function turnedOnBy(option: Option, values: Values): string | undefined {
  return isOn(option, values) ? values.labels?.get(option.key) : undefined;
}

function optionsNamed(table: OptionTable, names: readonly string[]): Option[] {
  return names.map((name) => findOption(table, name) as Option);
}

function conflictingPairs(table: OptionTable): Conflict[] {
  return (table.withRules ?? []).flatMap((option) =>
    optionsNamed(table, listOf(option.spec.conflicts)).map((rival): Conflict => [option, rival]),
  );
}

function exclusivePairs(table: OptionTable, oneOf: NameSets = []): Conflict[] {
  return oneOf.flatMap((names) =>
    optionsNamed(table, names).flatMap((option, index, all) =>
      all.slice(index + 1).map((rival): Conflict => [option, rival]),
    ),
  );
}

/**
 * Drops each value that conflicts with one from a stronger source. A dropped value does not drop
 * others.
 */
function dropWeaker(pairs: readonly Conflict[], values: Values): void {
  const bothWays = pairs.flatMap(([a, b]): Conflict[] => [
    [a, b],
    [b, a],
  ]);
  const rankOf = ({ key }: Option) =>
    STRONGEST_FIRST.indexOf(values.order.find((use) => use.key === key)?.from as UseSource);
  for (const rank of STRONGEST_FIRST.keys()) {
    for (const [winner, loser] of bothWays) {
      if (!turnedOnBy(winner, values) || !turnedOnBy(loser, values)) continue;
      if (rankOf(winner) !== rank || rankOf(loser) <= rank) continue;
      delete values.opts[loser.key];
      values.labels?.delete(loser.key);
      values.order = values.order.filter(({ key }) => key !== loser.key);
    }
  }
}

function applyImplications(table: OptionTable, values: Values): void {
  // Found first, so that an implied value implies nothing. Of two, the one used later counts.
  const implying = (table.withRules ?? [])
    .filter((option) => option.spec.implies && turnedOnBy(option, values))
    .map((option) => ({ option, at: values.order.findLastIndex(({ key }) => key === option.key) }))
    .map((each) => ({
      ...each,
      rank: STRONGEST_FIRST.indexOf(values.order[each.at]?.from as UseSource),
    }))
    .sort((a, b) => a.rank - b.rank || b.at - a.at);
  for (const { option } of implying) {
    const label = turnedOnBy(option, values) as string;
    for (const [name, value] of Object.entries(option.spec.implies ?? {})) {
      const target = findOption(table, name) as Option;
      if (values.get(target.key) !== undefined) continue;
      const { kind } = target.type;
      if (kind && (kind !== 'duration' || value === false))
        readNamed(table, target, name, label, value, 'implied', values);
      else values.put(target, label, copyValue(target, value), 'implied');
    }
  }
}

/** The step before defaults are applied. dashdash knows no conflicts, so only `strict` settles those. */
export function settleRelations(table: OptionTable, { oneOf }: OptionSets, values: Values): void {
  const conflicting = conflictingPairs(table);
  const exclusive = exclusivePairs(table, oneOf);
  const pairs = values.strict ? [...conflicting, ...exclusive] : exclusive;
  dropWeaker(pairs, values);
  applyImplications(table, values);
  dropWeaker(pairs, values);
}

function rejectTogether(pairs: readonly Conflict[], values: Values): void {
  for (const pair of pairs) {
    const [label, rival] = pair.map((option) => turnedOnBy(option, values));
    if (label && rival) {
      throw parseError('Conflict', { kind: 'conflict', key: label, other: rival });
    }
  }
}

function requireOne(options: readonly Option[], amount: string, values: Values): void {
  if (options.some((option) => turnedOnBy(option, values))) return;
  const flags = options.map(({ spec }) => mainFlag(spec));
  throw parseError('MissingOption', {
    kind: 'missingChoice',
    key: flags[0] as string,
    amount,
    flags,
  });
}

function checkRequires(table: OptionTable, option: Option, values: Values): void {
  const label = turnedOnBy(option, values);
  const needed = listOf(option.spec.requires);
  const missing = optionsNamed(table, needed).find((each, index) => {
    // If the only key is `--no-cache`, requiring `cache` means that `--no-cache` must not be given.
    const wantsOff = each.negated && needed[index] === each.key;
    return isOn(each, values) === wantsOff;
  });
  if (label === undefined || !missing) return;
  const kind = isOn(missing, values) ? 'conflict' : 'requirement';
  throw parseError('MissingOption', { kind, key: label, other: mainFlag(missing.spec) });
}

/** The step after defaults are applied. */
export function checkRelations(
  table: OptionTable,
  { oneOf, anyOf }: OptionSets,
  values: Values,
  input: ParseInput,
): void {
  rejectTogether([...conflictingPairs(table), ...exclusivePairs(table, oneOf)], values);
  for (const names of oneOf ?? []) requireOne(optionsNamed(table, names), 'one', values);
  for (const names of anyOf ?? []) requireOne(optionsNamed(table, names), 'at least one', values);
  for (const option of table.withRules ?? []) {
    checkRequires(table, option, values);
    const { deprecated } = option.spec;
    const use = deprecated && values.order.find(({ key }) => key === option.key);
    const isTwins =
      option.form && use && option.negated !== (use.value === false) && !option.spec.negatable;
    if (!use || use.from === 'implied' || isTwins) continue;
    const advice = deprecated === true ? '' : `: ${deprecated}`;
    warn(input, `"${values.labels?.get(option.key)}" is deprecated${advice}`);
  }
}
