import type { CommandSpec } from '@cmdstack/completion';
import { argsOf, compareArgs } from './compare-args.js';
import { compareOptions, passedDown, type Side } from './compare-options.js';
import { compareConfig, compareEffect } from './compare-surroundings.js';
import { breaking, breakingIf, type Finding, missingFrom, safe } from './finding.js';

export interface Change extends Finding {
  /** The words that call the command, in the old version. */
  readonly command: string;
}

const wordsOf = ({
  name,
  aliases = [],
  hiddenAliases = [],
  deprecatedAliases = [],
}: CommandSpec) => [name, ...aliases, ...hiddenAliases, ...deprecatedAliases];

function selectedBy(
  { commands = [], abbreviate }: CommandSpec,
  word: string,
): CommandSpec | undefined {
  const exact =
    commands.find(({ name }) => name === word) ??
    commands.find((each) => wordsOf(each).includes(word));
  if (exact || !abbreviate) return exact;
  const [only, other] = commands.filter(
    ({ name, aliases = [], hidden }) =>
      !hidden && [name, ...aliases].some((each) => each.startsWith(word)),
  );
  return other ? undefined : only;
}

/** Whether the command does something without a subcommand. */
function runsAlone(spec: CommandSpec): boolean {
  return !spec.commands || spec.interspersed !== false || argsOf(spec).length > 0;
}

/** A pipe gets the columns with no header, so a script goes by their places. */
function* compareColumns(
  { tableColumns: old }: CommandSpec,
  { tableColumns: now = [] }: CommandSpec,
): Generator<Finding> {
  for (const [index, key] of (old ?? []).entries()) {
    if (!now.includes(key)) yield breaking(`the column ${key} is gone`);
    else if (now[index] !== key) yield breaking(`the column ${key} has moved`);
  }
  for (const key of missingFrom(old, now)) yield safe(`the column ${key} is new`);
}

function* compareJson(old: CommandSpec, now: CommandSpec): Generator<Finding> {
  if (old.givesData && now.givesData && Boolean(old.jsonArray) !== Boolean(now.jsonArray))
    yield breaking(`under --json, a stream is ${now.jsonArray ? 'now' : 'no longer'} one array`);
}

function* compareChoosing(old: CommandSpec, now: CommandSpec): Generator<Finding> {
  if (runsAlone(old) && !runsAlone(now) && !now.defaultCommand)
    yield breaking('it now needs a command');
  if (old.runsExternal && !now.runsExternal) yield breaking('it no longer runs other programs');
  const defaultOf = (spec: CommandSpec, word?: string) =>
    word === undefined ? undefined : selectedBy(spec, word);
  if (
    defaultOf(now, old.defaultCommand) !== defaultOf(now, now.defaultCommand) ||
    (old.defaultCommand && !now.defaultCommand)
  ) {
    const change = `the default command changed from ${old.defaultCommand ?? 'none'} to ${now.defaultCommand ?? 'none'}`;
    yield breakingIf(old.defaultCommand !== undefined, change);
  }

  for (const command of old.commands ?? []) {
    const later = selectedBy(now, command.name);
    if (!later) yield breaking(`the command ${command.name} is gone`);
    else if (later.deprecatedAliases?.includes(command.name))
      yield safe(`the command ${command.name} is renamed to ${later.name}`);
    const starts = wordsOf(command).flatMap((word) =>
      [...word].map((_, at) => word.slice(0, at + 1)),
    );
    const lost = [...new Set(starts)].filter(
      (word) => selectedBy(old, word) === command && selectedBy(now, word) !== later,
    );
    for (const word of later ? lost : [])
      yield breaking(`"${word}" no longer selects the command ${command.name}`);
  }
  const fallback = defaultOf(old, old.defaultCommand);
  const tookWords =
    argsOf(old).length > 0 || (fallback && (argsOf(fallback).length > 0 || fallback.commands));
  for (const word of (now.commands ?? [])
    .flatMap(wordsOf)
    .filter((each) => !selectedBy(old, each))) {
    yield breakingIf(
      tookWords,
      `the command ${word} is new${tookWords ? ', and that word was an arg' : ''}`,
    );
  }
  if (now.abbreviate && !old.abbreviate && now.commands?.length)
    yield breakingIf(tookWords, 'commands can now be abbreviated');
}

/** What reads the words that name no command. A command that has become a group leaves them to its default. */
function successorOf(old: CommandSpec, now: Side): Side {
  const { spec, inherited } = now;
  const fallback =
    spec.defaultCommand === undefined ? undefined : selectedBy(spec, spec.defaultCommand);
  if (!fallback || !runsAlone(old) || old.defaultCommand) return now;
  const options = [...(spec.options ?? []), ...(fallback.options ?? [])];
  return successorOf(old, { spec: { ...fallback, options }, inherited });
}

function* compareCommands(command: string, old: Side, now: Side): Generator<Change> {
  const successor = successorOf(old.spec, now);
  const findings = [
    ...compareChoosing(old.spec, now.spec),
    ...compareOptions(old, successor),
    ...compareArgs(old.spec, successor.spec),
    ...compareColumns(old.spec, successor.spec),
    ...compareJson(old.spec, successor.spec),
    ...compareConfig(old.spec, now.spec),
    ...compareEffect(old.spec, now.spec),
  ];
  for (const { kind, change } of findings) yield { kind, command, change };
  for (const spec of old.spec.commands ?? []) {
    const later = selectedBy(now.spec, spec.name);
    if (!later) continue;
    yield* compareCommands(
      `${command} ${spec.name}`,
      { spec, inherited: passedDown(old) },
      { spec: later, inherited: passedDown(now) },
    );
  }
}

/** The changes to a tool's command line, the breaking ones first. Help text is no change. */
export function changesOf(old: CommandSpec, now: CommandSpec): Change[] {
  const changes = [
    ...compareCommands(
      old.name,
      { spec: old, inherited: new Map() },
      { spec: now, inherited: new Map() },
    ),
  ];
  return changes.sort((a, b) => Number(b.kind === 'breaking') - Number(a.kind === 'breaking'));
}
