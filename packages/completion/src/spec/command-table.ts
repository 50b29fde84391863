import type { ArgSpec, Candidate, CommandSpec, OptionSpec } from './spec.js';
import { toCandidates } from './value-source.js';

type Conflict = readonly [OptionSpec, OptionSpec];

/**
 * What each word means in one command. `complete()` reads it, and the scripts are written from it,
 * so that they cannot disagree on names.
 */
export interface CommandTable {
  /** By every word that selects one. */
  readonly commands: ReadonlyMap<string, CommandSpec>;
  /** By name, the inherited ones too. A flag such as `-kk` keeps its dash here. */
  readonly options: ReadonlyMap<string, OptionSpec>;
  /** What the subcommands inherit. */
  readonly globals: ReadonlyMap<string, OptionSpec>;
  /** The pairs of options that cannot be used together, the inherited ones too, both ways round. */
  readonly rivals: readonly Conflict[];
  /** For each place among the args, those that a word there may be for. */
  readonly args: readonly (readonly ArgSpec[])[];
  /** The same for all the further places. */
  readonly rest: readonly ArgSpec[];
  readonly afterDashes: ArgSpec | undefined;
  /** The table of the default command, which reads any word that this command does not know. */
  readonly byDefault: CommandTable | undefined;
  /** Whether the first arg ends the options. */
  readonly ordered: boolean;
  readonly offeredCommands: readonly Candidate[];
  readonly offeredOptions: readonly Candidate[];
}

export function flagOf(name: string): string {
  if (name.startsWith('-')) return name;
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** The names that are offered. `?` is not: to a shell it is a pattern. */
function listedNames(command: CommandSpec): string[] {
  return command.hidden
    ? []
    : [command.name, ...(command.aliases ?? [])].filter((name) => name !== '?');
}

function abbreviations(commands: readonly CommandSpec[]): [string, CommandSpec][] {
  const owners = new Map<string, CommandSpec | undefined>();
  for (const command of commands) {
    for (const name of listedNames(command)) {
      for (let length = 1; length < name.length; length++) {
        const start = name.slice(0, length);
        const isShared = owners.has(start) && owners.get(start) !== command;
        owners.set(start, isShared ? undefined : command);
      }
    }
  }
  return [...owners].filter((entry): entry is [string, CommandSpec] => entry[1] !== undefined);
}

function commandsByWord({ commands = [], abbreviate }: CommandSpec): Map<string, CommandSpec> {
  const byWord = new Map(abbreviate ? abbreviations(commands) : []);
  for (const command of commands) {
    const { aliases = [], hiddenAliases = [], deprecatedAliases = [] } = command;
    for (const alias of [...aliases, ...hiddenAliases, ...deprecatedAliases])
      byWord.set(alias, command);
  }
  for (const command of commands) byWord.set(command.name, command);
  return byWord;
}

function withNegations({ negatable }: OptionSpec, names: readonly string[] = []): string[] {
  const negated = negatable ? names.filter((name) => name.length > 1) : [];
  return [...names, ...negated.map((name) => `no-${name}`)];
}

function singleDashFlags({ singleDashNames = [] }: OptionSpec): string[] {
  return singleDashNames.map((name) => `-${name}`);
}

function offeredNames(option: OptionSpec): string[] {
  return [...withNegations(option, option.names), ...singleDashFlags(option)];
}

/** Whether this name gives the option. A `--no-` form turns it off. */
export function turnsOn(option: OptionSpec, name: string): boolean {
  const { names, deprecatedAliases = [] } = option;
  return [...names, ...singleDashFlags(option), ...deprecatedAliases].includes(name);
}

function conflictsIn({ options = [], oneOf = [] }: CommandSpec): Conflict[] {
  const named = (names: readonly string[] = []) =>
    options.filter((each) => each.names.some((name) => names.includes(name)));
  const pairs = [
    ...options.flatMap((option) =>
      named(option.conflicts).map((rival): Conflict => [option, rival]),
    ),
    ...oneOf.map(named).flatMap((set) => set.flatMap((a) => set.map((b): Conflict => [a, b]))),
  ];
  return pairs.flatMap(([a, b]): Conflict[] =>
    a === b
      ? []
      : [
          [a, b],
          [b, a],
        ],
  );
}

/** The flags that are not offered once an option is on the line. A `--no-` form turns one off, and so stays. */
export function conflictingFlags({ rivals, options }: CommandTable, given: OptionSpec): string[] {
  const namesOf = (rival: OptionSpec) =>
    [...rival.names, ...singleDashFlags(rival)].filter((name) => options.get(name) === rival);
  return rivals.flatMap(([option, rival]) => (option === given ? namesOf(rival).map(flagOf) : []));
}

/** The fewest and the most words after its flag that an option takes. */
export function wordsOf({
  takesArg,
  optionalValue,
  form,
}: OptionSpec): [least: number, most: number] {
  const most = form?.words ?? Number(takesArg === true && !optionalValue);
  if (most === 'many') return [optionalValue ? 0 : 1, Infinity];
  return [optionalValue ? 0 : most, most];
}

/** From a variadic arg on, a word may be one more of its, or be for an arg after it. */
function argPlaces({
  args: all = [],
  allowsExcessArgs,
}: CommandSpec): Pick<CommandTable, 'args' | 'rest' | 'afterDashes'> {
  const args = all.filter(({ afterDashes }) => !afterDashes);
  // Several are variadic only in a list of completion types, of which the last repeats.
  const first = args.findLastIndex(({ variadic }) => variadic);
  const spare = args[first]?.required ? 1 : 2;
  const excess = allowsExcessArgs ? [{ name: 'args' }] : [];
  return {
    args: args.map((arg, index) =>
      first < 0 || index < first ? [arg] : args.slice(first, index + spare),
    ),
    rest: first < 0 ? excess : args.slice(first),
    afterDashes: all.find(({ afterDashes }) => afterDashes),
  };
}

export function commandTable(
  spec: CommandSpec,
  parent?: Pick<CommandTable, 'globals' | 'rivals'>,
): CommandTable {
  const options = new Map(parent?.globals);
  const globals = new Map(parent?.globals);
  for (const option of spec.options ?? []) {
    for (const name of [
      ...offeredNames(option),
      ...withNegations(option, option.deprecatedAliases),
    ]) {
      options.set(name, option);
      if (option.global) globals.set(name, option);
    }
  }
  const rivals = [...(parent?.rivals ?? []), ...conflictsIn(spec)];
  const fallback = spec.commands?.find(({ name }) => name === spec.defaultCommand);
  const byDefault = fallback && commandTable(fallback, { globals, rivals });
  const commands = (spec.commands ?? []).flatMap((command) =>
    listedNames(command).map((value) => ({ value, description: command.summary ?? '' })),
  );
  const flags = [...options]
    .filter(([name, option]) => !option.hidden && offeredNames(option).includes(name))
    .map(([name, option]) => ({ value: flagOf(name), description: option.help ?? '' }));
  const byWord = commandsByWord(spec);
  // A word that this command knows never reaches its default command, even if it is hidden here.
  const ownFlags = [...options.keys()].map(flagOf);
  const defaultFlags = byDefault?.offeredOptions.filter(({ value }) => !ownFlags.includes(value));
  const defaultCommands = byDefault?.offeredCommands.filter(({ value }) => !byWord.has(value));
  return {
    commands: byWord,
    options,
    globals,
    rivals,
    ...argPlaces(spec),
    ...(byDefault && { args: byDefault.args.slice(0, 1) }),
    byDefault,
    ordered: spec.interspersed === false,
    offeredCommands: toCandidates([...commands, ...(defaultCommands ?? [])]),
    offeredOptions: toCandidates([...flags, ...(defaultFlags ?? [])]),
  };
}
