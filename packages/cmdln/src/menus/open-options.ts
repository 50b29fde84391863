// Which options can still be asked for, and whether any answers could make the line right.

import {
  BaseParser,
  type Fault,
  faultOf,
  formOf,
  keyOfSpec,
  mainFlag,
  type OptionSpec,
} from '@cmdstack/options/internal';
import type { OptionError } from '../model/errors.js';
import { isOption, namesOf, ownerOf } from '../model/options.js';
import type { Parsed } from '../model/records.js';
import { definitionAt } from '../model/scope.js';
import { parseWords } from '../run/parse-words.js';
import type { OptionsToRead } from '../run/questions.js';

export interface OptionsSoFar extends Parsed {
  /** The options to ask for, in order. */
  readonly open: readonly OptionSpec[];
}

function setsOf({ scope, owner }: OptionsToRead) {
  const { oneOf, anyOf } = definitionAt(scope, owner.record);
  return owner.kind === 'resource' ? {} : { oneOf, anyOf };
}

/** Whether a setting such as `conflicts` names this option. */
function isIn(names: string | readonly string[] | undefined, spec: OptionSpec): boolean {
  return [names ?? []]
    .flat()
    .some((name) => name === keyOfSpec(spec) || namesOf(spec).includes(name));
}

/** The options with a `prompt` that nothing has given, less those whose answer would break a rule. */
function openOptions(request: OptionsToRead, { opts }: Parsed): OptionSpec[] {
  const { scope, owner, given } = request;
  const specs = owner.options.filter(isOption).filter((spec) => !ownerOf(spec));
  const lastUse = (spec: OptionSpec) => opts._order.findLast(({ key }) => key === keyOfSpec(spec));
  const isOn = (spec: OptionSpec) => {
    const use = lastUse(spec);
    return use !== undefined && (use.value === false) === Boolean(formOf(spec)?.negates);
  };
  const areRivals = (a: OptionSpec, b: OptionSpec) =>
    isIn(a.conflicts, b) ||
    isIn(b.conflicts, a) ||
    setsOf(request).oneOf?.some((names) => isIn(names, a) && isIn(names, b));
  // A shell has asked for the top tool's options once, when it started.
  const isAskedAlready = owner.kind === 'tool' && !scope.parent && scope.run.host.session;
  const unset = specs.filter(
    (spec) =>
      spec.prompt &&
      (spec.required || !isAskedAlready) &&
      !Object.hasOwn(given, keyOfSpec(spec)) &&
      !lastUse(spec) &&
      !specs.some((other) => isOn(other) && areRivals(spec, other)),
  );
  const canBeOn = (spec: OptionSpec) =>
    isOn(spec) || unset.includes(spec) || (!lastUse(spec) && Boolean(spec.default));
  return unset.filter((spec) =>
    specs.every((other) => !isIn(spec.requires, other) || canBeOn(other)),
  );
}

function mayBeMended(fault: Fault | undefined, open: readonly OptionSpec[]): boolean {
  const isOpen = (flag: string | undefined) => open.some((spec) => mainFlag(spec) === flag);
  if (fault?.kind === 'missingChoice') return fault.flags.some(isOpen);
  return fault?.kind === 'requirement' && isOpen(fault.other);
}

/**
 * Parses the options with the answers so far. It throws if no further answer can make them right. Without
 * `hasAllSources`, an option that is missing may yet come from config.
 */
export function optionsSoFar(request: OptionsToRead, hasAllSources = true): OptionsSoFar {
  const { scope, parser, argv, input, given, owner } = request;
  const parsed = parseWords(scope, parser, argv, { ...input, partial: true }, given);
  const open = openOptions(request, parsed);
  const { strict, interspersed, allowUnknown } = parser;
  const options = owner.options.map((entry) =>
    isOption(entry) && (open.includes(entry) || !hasAllSources)
      ? { ...entry, required: false }
      : entry,
  );
  const lenient = new BaseParser({
    options,
    strict,
    interspersed,
    allowUnknown,
    ...setsOf(request),
  });
  try {
    // The last parse gives the warnings.
    parseWords(scope, lenient, argv, { ...input, stderr: { write() {} } }, given);
  } catch (error) {
    const fault = faultOf((error as OptionError).cause());
    if (hasAllSources ? !mayBeMended(fault, open) : fault?.kind === 'conflict') throw error;
  }
  return { ...parsed, open };
}
