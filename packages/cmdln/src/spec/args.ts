// What an arg's spec means, and the orders that args may stand in.

import {
  BaseParser,
  collects,
  formOf,
  IS_ARG,
  keyOf,
  type OptionSpec,
  typeOf,
} from '@cmdstack/options/internal';
import type { ArgSpec } from './spec-types.js';

/** Whether it makes one value of many words, as a list or a map does. */
export function gathers(arg: ArgSpec): boolean {
  return collects(typeOf({ ...arg, type: arg.type ?? 'string' }));
}

export function takesMany(arg: ArgSpec): boolean {
  return arg.variadic === true || arg.afterDashes === true || gathers(arg);
}

export function isRequired(arg: ArgSpec): boolean {
  return arg.required ?? !(arg.optional || arg.default !== undefined || takesMany(arg));
}

/** An arg's value is checked, and described, as that of an option. */
export function asOption(arg: ArgSpec): OptionSpec {
  return { ...arg, type: arg.type ?? 'string', required: isRequired(arg), ...{ [IS_ARG]: true } };
}

export function placeholderOf(arg: { readonly name: string }): string {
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
    new BaseParser({ options: args.map(asOption) });
  } catch (error) {
    throw new TypeError((error as Error).message);
  }
  args.forEach((arg, index) => {
    const problem = problemOf(arg, args.slice(0, index));
    if (problem) throw new TypeError(`arg "${formOf(arg)?.usage ?? arg.name}": ${problem}`);
  });
}

export function keyOfArg(arg: ArgSpec): string {
  return formOf(arg)?.key ?? keyOf(arg.name);
}
