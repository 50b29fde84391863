// Options are matched by their flags, wherever they are declared, so a new name beside the old is safe.
import type { CommandSpec, OptionSpec } from '@cmdstack/completion';
import { flagOf } from '@cmdstack/options/internal';
import { compareValues } from './compare-values.js';
import { breaking, type Finding, missingFrom, safe } from './finding.js';

/** The options that a command accepts, by flag. */
export type Flags = ReadonlyMap<string, OptionSpec>;

/** One version of a command, with the global options that reach it. */
export interface Side {
  readonly spec: CommandSpec;
  readonly inherited: Flags;
}

function flagsOf(option: OptionSpec): string[] {
  const { names, deprecatedAliases = [], singleDashNames = [], negatable } = option;
  const flags = [...names, ...deprecatedAliases].flatMap((name) =>
    negatable && name.length > 1 ? [`--${name}`, `--no-${name}`] : flagOf(name),
  );
  return [...flags, ...singleDashNames.map((name) => `-${name}`)];
}

const labelOf = (option: OptionSpec) =>
  flagOf(option.names.find((name) => name.length > 1) ?? option.names.join());

function byFlag(options: readonly OptionSpec[] = []): [string, OptionSpec][] {
  return options.flatMap((option) =>
    flagsOf(option).map((flag): [string, OptionSpec] => [flag, option]),
  );
}

export function passedDown({ spec, inherited }: Side): Flags {
  return new Map([...inherited, ...byFlag(spec.options?.filter(({ global }) => global))]);
}

function accepted({ spec, inherited }: Side): Flags {
  return new Map([...inherited, ...byFlag(spec.options)]);
}

function wordsOf({ takesArg, optionalValue, form }: OptionSpec): string {
  if (!takesArg) return 'no value';
  const count = form?.words ?? (optionalValue ? 0 : 1);
  if (count === 0) return 'an optional value after "="';
  return `${optionalValue ? 'up to ' : ''}${count} word${count === 1 ? '' : 's'}`;
}

const variablesOf = ({ env = [], deprecatedEnv = [] }: OptionSpec) => [...env, ...deprecatedEnv];

function* compareOption(old: OptionSpec, now: OptionSpec): Generator<Finding> {
  const label = labelOf(old);
  if (wordsOf(old) === wordsOf(now)) yield* compareValues(label, old, now);
  else yield breaking(`${label} took ${wordsOf(old)}, and now takes ${wordsOf(now)}`);
  if (old.preset !== now.preset) yield breaking(`${label} alone now gives ${now.preset ?? 'true'}`);
  for (const name of old.names.filter((each) => now.deprecatedAliases?.includes(each)))
    yield safe(`${flagOf(name)} is renamed to ${labelOf(now)}`);
  const [before, after] = [variablesOf(old), variablesOf(now)];
  for (const name of missingFrom(after, before)) yield breaking(`the variable ${name} is gone`);
  for (const name of missingFrom(before, after)) yield safe(`the variable ${name} is new`);
  if (now.deprecated && !old.deprecated) yield safe(`${label} is now deprecated`);
}

/** Whether agents can call the command, or one below it. */
const hasEffect = ({ effect, commands = [] }: CommandSpec): boolean =>
  effect !== undefined || commands.some(hasEffect);

function* compareOffer(old: OptionSpec, now: OptionSpec): Generator<Finding> {
  const [wasOffered, isOffered] = [old.forAgents !== false, now.forAgents !== false];
  if (wasOffered && !isOffered) yield breaking(`${labelOf(old)} is no longer offered to agents`);
  if (isOffered && !wasOffered) yield safe(`${labelOf(old)} is now offered to agents`);
}

/** The rules of a command, as texts in which each option has the label that `label` gives it. */
function rulesOf(side: Side, label: (option: OptionSpec) => string | undefined) {
  const { options = [], oneOf = [], anyOf = [] } = side.spec;
  const labels = (names: readonly string[] = []) =>
    options.filter((option) => option.names.some((name) => names.includes(name))).map(label);
  const pairs = (field: 'conflicts' | 'requires' | 'implies') =>
    options.flatMap((option) => labels(option[field]).map((other) => [label(option), other]));
  const exclusive = oneOf
    .map(labels)
    .flatMap((set) => set.flatMap((a, at) => set.slice(at + 1).map((b) => [a, b])));
  const known = (set: readonly (string | undefined)[]) =>
    set.filter((each) => each !== undefined).sort();
  return {
    // A new option has no label, because no old command line uses it.
    limits: [
      ...[...pairs('conflicts'), ...exclusive]
        .map(known)
        .flatMap(([a, b]) => (b ? `${a} conflicts with ${b}` : [])),
      ...pairs('requires').flatMap(([a, b = 'a new option']) => (a ? `${a} requires ${b}` : [])),
    ],
    demands: [...oneOf, ...anyOf].map((names) => known(labels(names))),
    implied: pairs('implies').flatMap(([a, b]) => (a && b ? `${a} sets ${b}` : [])),
  };
}

function* compareRules(
  old: Side,
  now: Side,
  formerOf: Map<OptionSpec, OptionSpec>,
): Generator<Finding> {
  const before = rulesOf(old, labelOf);
  const after = rulesOf(now, (option) =>
    formerOf.has(option) ? labelOf(formerOf.get(option) as OptionSpec) : undefined,
  );
  for (const rule of new Set(missingFrom(before.limits, after.limits)))
    yield breaking(`${rule} now`);
  for (const rule of new Set(missingFrom(after.limits, before.limits)))
    yield safe(`${rule} no longer`);
  for (const rule of missingFrom(before.implied, after.implied)) yield breaking(`${rule} now`);
  for (const rule of missingFrom(after.implied, before.implied))
    yield breaking(`${rule} no longer`);
  const required = (old.spec.options ?? [])
    .filter((option) => option.required)
    .map((option) => [labelOf(option)]);
  for (const set of after.demands) {
    const isMet = [...before.demands, ...required].some(
      (met) => missingFrom(set, met).length === 0,
    );
    if (!isMet) yield breaking(`one of ${set.join(', ') || 'some new options'} is now required`);
  }
}

export function* compareOptions(old: Side, now: Side): Generator<Finding> {
  const [before, after] = [accepted(old), accepted(now)];
  // A change that the tool above shares has been reported there.
  const isReportedAbove = (flag: string) =>
    old.inherited.get(flag) === before.get(flag) && now.inherited.get(flag) === after.get(flag);
  const formerOf = new Map<OptionSpec, OptionSpec>();
  const laterOf = new Map<OptionSpec, OptionSpec>();
  for (const [flag, option] of before) {
    const later = after.get(flag);
    if (!later && !isReportedAbove(flag)) yield breaking(`${flag} is gone`);
    if (!later || isReportedAbove(flag)) continue;
    const isPair =
      flag.startsWith('--no-') && Boolean(option.negatable) !== Boolean(later.negatable);
    if (isPair) {
      // `--[no-]color` and the two keys `--color` and `--no-color` are the same to a user.
      if (option.form?.negates && option.defaultValue !== later.defaultValue)
        yield breaking(`the default behind ${flag} changed`);
    } else if (
      (formerOf.get(later) ?? option) !== option ||
      (laterOf.get(option) ?? later) !== later
    ) {
      yield breaking(`${flag} now belongs to another option`);
    } else if (!laterOf.has(option)) {
      formerOf.set(later, option);
      laterOf.set(option, later);
      yield* compareOption(option, later);
      if (hasEffect(old.spec) && hasEffect(now.spec)) yield* compareOffer(option, later);
      // A command that starts to use a listed resource gets its own copy of each global option.
      if (old.spec.options?.includes(option) && option.global && !later.global)
        yield breaking(`${labelOf(option)} is no longer accepted after a command`);
    }
  }
  const hasDigit = [...before.keys()].some((flag) => /^-\d$/.test(flag));
  for (const [flag, option] of after) {
    if (before.has(flag) || isReportedAbove(flag)) continue;
    if (option.required && !formerOf.has(option)) yield breaking(`${flag} is new, and required`);
    else if (old.spec.allowsUnknownOptions)
      yield breaking(`${flag} is new, and was passed on as an arg`);
    else if (/^-\d$/.test(flag) && !hasDigit)
      yield breaking(`${flag} is new, so a negative number is no longer an arg`);
    else yield safe(`${flag} is new`);
  }
  if (old.spec.allowsUnknownOptions && !now.spec.allowsUnknownOptions)
    yield breaking('unknown options are now refused');
  if (
    old.spec.allowsExcessArgs &&
    !now.spec.allowsExcessArgs &&
    !now.spec.args?.some(({ variadic }) => variadic)
  )
    yield breaking('further args are now refused');
  yield* compareRules(old, now, formerOf);
}
