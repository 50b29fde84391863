// Describes the options and the arguments of one command.

import type { ArgSpec, OptionSpec, ValueSpec } from '@cmdstack/completion';
import type { Argument, Command, Option } from './commander-types.js';
import { argumentsOf, flagsOf, isPositional } from './commander-types.js';
import type { Sources } from './value-sources.js';

type Loose<Spec> = { [Field in keyof Spec]: Spec[Field] | undefined | false | '' };

/** A description leaves out what is not set. */
export function compact<Spec>(fields: Loose<Spec>): Spec {
  const isSet = (value: unknown) => (Array.isArray(value) ? value.length > 0 : value);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isSet(value))) as Spec;
}

function asJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

/** A text without its colours. */
export function plain(text: string | undefined): string {
  return process
    .getBuiltinModule('node:util')
    .stripVTControlCharacters(text ?? '')
    .trim();
}

export function headingOf(group: string | undefined): string {
  return plain(group).replace(/:$/, '');
}

function valueFields(value: Argument, showsDefault = true): Loose<ValueSpec> {
  const { description, argChoices, defaultValue, defaultValueDescription } = value;
  return {
    help: plain(description),
    choices: argChoices?.map(String),
    default: showsDefault && plain(defaultValueDescription ?? asJson(defaultValue)),
  };
}

/** The default as data, which `diff` compares. 0 and false are values too. */
function defaultData({ defaultValue, defaultValueDescription }: Argument): ValueSpec {
  try {
    return defaultValueDescription === undefined
      ? { defaultValue: JSON.parse(JSON.stringify(defaultValue)) }
      : {};
  } catch {
    return {};
  }
}

function withSource<Spec extends ValueSpec>(spec: Spec, source: ValueSpec = {}): Spec {
  const { complete } = source;
  if (typeof complete !== 'function')
    return { ...spec, ...compact<ValueSpec>(source), ...(complete && { complete }) };
  // Not enumerable, so that the description survives JSON.
  return Object.defineProperty({ ...spec, dynamic: true }, 'complete', { value: complete });
}

/** A description cannot hold `--x`. */
function namesOf(option: Option): string[] {
  return flagsOf(option).flatMap(
    (flag) => /^(?:--(.{2,})|-([^-]))$/.exec(flag)?.slice(1).join('') ?? [],
  );
}

/** commander accepted a flag such as `-ws` before version 13. */
function singleDashFlagsOf(option: Option): string[] {
  return flagsOf(option).filter((flag) => /^-[^-]./.test(flag));
}

/** What an option takes away from the commands below its own. */
export function namesTakenBy(option: Option): string[] {
  return [...namesOf(option), ...singleDashFlagsOf(option)];
}

function describeOption(
  command: Command,
  option: Option,
  freeNames: (option: Option) => string[],
): Loose<OptionSpec> {
  const { required, optional, variadic, negate, presetArg, envVar, helpGroupHeading } = option;
  const key = option.attributeName();
  // commander relates options by their values, which `--color` and `--no-color` share.
  const holding = (keys: readonly string[]) =>
    command.options.filter((each) => keys.includes(each.attributeName()));
  const namesFor = (options: readonly Option[]) =>
    options.flatMap((each) => freeNames(each).slice(0, 1));
  const takesArg = required || optional;
  // Of `--color` and `--no-color`, only one gives the implied value.
  const implied = Object.entries(option.implied ?? {}).flatMap(([name, value]) =>
    holding([name]).filter((each) => each.negate === (value === false)),
  );
  // As in commander's help, a flag shows only a default of true or false.
  const showsDefault = takesArg || (!negate && typeof option.defaultValue === 'boolean');
  return {
    ...valueFields(option, showsDefault),
    names: freeNames(option),
    takesArg,
    optionalValue: optional,
    list: variadic,
    helpArg: /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(option.flags)?.[1]?.toUpperCase(),
    required: option.mandatory && option.defaultValue === undefined,
    preset: optional && presetArg !== undefined && String(presetArg),
    env: envVar ? [envVar] : [],
    conflicts: namesFor(holding(holding([key]).flatMap(({ conflictsWith = [] }) => conflictsWith))),
    implies: namesFor(implied),
    form: compact<NonNullable<OptionSpec['form']>>({
      key,
      words: takesArg && (variadic ? 'many' : 1),
      negates: negate,
      group: headingOf(helpGroupHeading),
    }),
  };
}

/** `taken` has the names that the commands above read first, wherever they stand. */
export function describeOptions(
  command: Command,
  taken: readonly string[],
  sources: Sources,
): OptionSpec[] {
  // commander's help option is not among `options`, and only its help shows it.
  const visible = command.createHelp().visibleOptions(command);
  const freeNames = (option: Option) => namesOf(option).filter((name) => !taken.includes(name));
  const isGlobal = command.commands.length > 0 && !isPositional(command);
  return [...new Set([...command.options, ...visible])].flatMap((option) => {
    const isHelp = !command.options.includes(option);
    const spec = compact<OptionSpec>({
      ...describeOption(command, option, freeNames),
      singleDashNames: singleDashFlagsOf(option)
        .filter((flag) => !taken.includes(flag))
        .map((flag) => flag.slice(1)),
      hidden: !visible.includes(option),
      global: isGlobal && !isHelp,
      builtIn: isHelp || option.attributeName() === command._versionOptionName,
    });
    return freeNames(option).length > 0
      ? [withSource({ ...spec, ...defaultData(option) }, sources.get(option))]
      : [];
  });
}

export function describeArguments(command: Command, sources: Sources): ArgSpec[] {
  return argumentsOf(command).map((argument) => {
    const { required, variadic } = argument;
    const spec = compact<ArgSpec>({
      name: argument.name(),
      ...valueFields(argument),
      required,
      variadic,
    });
    return withSource({ ...spec, ...defaultData(argument) }, sources.get(argument));
  });
}
