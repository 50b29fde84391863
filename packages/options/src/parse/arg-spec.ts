// The specs of positional args: their meaning, and the orders that they may stand in.

import { IS_ARG } from '../spec/check-spec.js';
import type { FieldOf } from '../spec/fields.js';
import { formOf } from '../spec/form.js';
import { keyOf } from '../spec/option-table.js';
import type { OptionSpec } from '../types/option-spec.js';
import { collects, findType } from '../types/registry.js';
import { BaseParser } from './base-parser.js';
import { areSound } from './deferred-parser.js';

type ValueField = Exclude<FieldOf<'value'>, 'type'> | 'help';

/** A positional arg. It is required unless it is `optional`, has a `default` or takes many words. */
export interface ArgSpec extends Pick<OptionSpec, ValueField> {
  /** With `_` for `-`, its key in `args`. */
  readonly name: string;
  /** An option type. Default: `'string'`. */
  readonly type?: OptionSpec['type'];
  readonly optional?: boolean;
  /** Takes the words that the other args leave, as a list. `type`, `choices` and `schema` apply to each. */
  readonly variadic?: boolean;
  /** For the last arg: it takes the words after `--`, as a list, and the others only those before. */
  readonly afterDashes?: boolean;
  /** For an arg that takes many words: whether it needs at least one. */
  readonly required?: boolean;
}

/** Whether it makes one value of many words, as a list or a map does. */
export function gathers(arg: ArgSpec): boolean {
  return formOf(arg)?.isList === true || collects(findType(arg.type ?? 'string'));
}

export function takesMany(arg: ArgSpec): boolean {
  return arg.variadic === true || arg.afterDashes === true || gathers(arg);
}

export function isRequired(arg: ArgSpec): boolean {
  return arg.required ?? !(arg.optional || arg.default !== undefined || takesMany(arg));
}

/** An arg's value is checked, and described, as that of an option. */
export function asOption(arg: ArgSpec): OptionSpec {
  if (IS_ARG in arg) return arg as OptionSpec;
  return { ...arg, type: arg.type ?? 'string', required: isRequired(arg), ...{ [IS_ARG]: true } };
}

export function argLabel(arg: { readonly name: string }): string {
  return arg.name.toUpperCase();
}

/** What is wrong with an arg, or with its place after others. */
function problemOf(arg: ArgSpec, before: readonly ArgSpec[]): string | false {
  const isSingle = !takesMany(arg);
  const many = before.find(takesMany);
  const previous = before.at(-1);
  if (!isSingle && arg.type !== 'map' && !Array.isArray(arg.default ?? [])) {
    return '"default" must be a list, as the arg is variadic';
  }
  if (previous?.afterDashes) return `cannot follow "${previous.name}", which is "afterDashes"`;
  if (arg.afterDashes) return false;
  if (many && !(isSingle && isRequired(arg))) {
    return `must be one required word, as it follows the variadic "${many.name}"`;
  }
  const optional = before.find((each) => !isRequired(each) && !takesMany(each));
  return (
    optional !== undefined &&
    isRequired(arg) &&
    `must be ${formOf(arg) ? 'in [brackets]' : '"optional"'}, as "${optional.name}" before it is`
  );
}

export function checkArgs(args: readonly ArgSpec[]): void {
  if (!Array.isArray(args)) throw new TypeError('"args" must be a list');
  try {
    const options = args.map(asOption);
    if (!areSound(options)) new BaseParser({ options });
  } catch (error) {
    throw new TypeError((error as Error).message);
  }
  // The first arg has no others to stand after.
  args.forEach((arg, index) => {
    if (index === 0 && arg.default === undefined) return;
    const problem = problemOf(arg, args.slice(0, index));
    if (problem) throw new TypeError(`arg "${formOf(arg)?.usage ?? arg.name}": ${problem}`);
  });
}

export function keyOfArg(arg: ArgSpec): string {
  return formOf(arg)?.key ?? keyOf(arg.name);
}
