import type { OptionSets } from '../spec/name-sets.js';
import { findOption, type Option, type OptionTable } from '../spec/option-table.js';
import { otherVariablesOf } from '../spec/other-variables.js';
import { quoted } from '../text/visible.js';
import { parseDate } from '../types/parse-date.js';
import { parseDuration } from '../types/parse-duration.js';
import {
  flagValue,
  parseInteger,
  parseNumber,
  parsePair,
  parsePositiveInteger,
} from '../types/parse-scalars.js';
import { warn, warnOfOldName } from '../values/finish-error.js';
import type { ParseInput } from '../values/parse-input.js';
import type { Values } from '../values/values.js';

const NEVER_EMPTY: readonly unknown[] = [
  parseNumber,
  parseInteger,
  parsePositiveInteger,
  parseDate,
  parseDuration,
  parsePair,
];

/** `NAME= tool` is the usual way to unset a variable. Only a plain string is meant to be empty. */
function mayBeEmpty(
  table: OptionTable,
  option: Option,
  sets: OptionSets | undefined,
  strict: boolean,
): boolean {
  const { spec, type } = option;
  if (!type.takesArg || NEVER_EMPTY.includes(type.parseArg) || option.form?.isJson) return false;
  const demanded = [sets?.oneOf ?? [], sets?.anyOf ?? []].flat(2);
  if (demanded.some((name) => findOption(table, name) === option)) return false;
  return !(strict && (spec.required || spec.choices || type.array));
}

function strictFlag({ spec }: Option, name: string, text: string, input: ParseInput): boolean {
  const value = flagValue(text);
  if (value !== undefined) return value;
  const given = spec.secret ? '' : `: ${quoted(text)}`;
  warn(input, `${name} is not true or false, and is taken as true${given}`);
  return true;
}

export function readEnv(
  table: OptionTable,
  sets: OptionSets | undefined,
  input: ParseInput,
  values: Values,
): void {
  const { strict } = values;
  const env = input.env ?? process.env;
  for (const [name, option] of table.byEnv?.entries() ?? []) {
    if (values.get(option.key) !== undefined) continue;
    const found = env[name];
    // A function here is a member of Object.prototype, and no variable.
    if (found === undefined || typeof found === 'function' || name === '__proto__') continue;

    const { takesArg, kind } = option.type;
    const text = strict && !takesArg ? String(found).trim() : String(found);
    if (text === '' && !mayBeEmpty(table, option, sets, strict)) continue;
    const gives = otherVariablesOf(option.spec)?.find((other) => other.name === name)?.gives;
    if (gives === 'nothing') {
      const wanted = flagValue(text) === false;
      warn(input, `${name} is ignored; set ${option.spec.env}=${wanted} instead`);
      continue;
    }
    if (gives) warnOfOldName(input, name, option.spec.env + (gives === 'flag' ? '=false' : ''));
    if (takesArg || kind === 'count') {
      values.add(option, name, text, 'env');
      continue;
    }
    const isOn = strict ? strictFlag(option, name, text, input) : text !== '0';
    const givesValue = !option.negated || (option.form?.envGivesValue && gives !== 'flag');
    if (givesValue) values.add(option, name, isOn, 'env');
    else if (isOn) values.add(option, name, false, 'env');
  }
}
