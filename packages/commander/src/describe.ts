// Turns a commander program into the description that completion and the manuals read.

import type { ArgSpec, CommandSpec } from '@cmdstack/completion';
import { DESCRIBING, type Describing } from '@cmdstack/completion/internal';
import type { Command } from './commander-types.js';
import { asCommand, findCommand, isPositional } from './commander-types.js';
import {
  compact,
  describeArguments,
  describeOptions,
  headingOf,
  namesTakenBy,
  plain,
} from './describe-values.js';
import { binNameOf } from './program-name.js';
import type { CommanderProgram, CompletionSettings } from './settings.js';
import type { Sources } from './value-sources.js';
import { sourcesOf } from './value-sources.js';

/** Where `addCompletion` keeps its settings, and what it must do before the program is read. */
export const ADDED = Symbol.for('cmdstack.commander');

export interface Added {
  readonly settings: CompletionSettings;
  prepare(): void;
  /** Whether commander has named the program for its script. */
  isUnnamed?: boolean;
}

/** Set while `cmdstack docs` or `cmdstack diff` imports the program. */
export function describing(): Describing | undefined {
  return Reflect.get(globalThis, DESCRIBING);
}

function summaryOf(command: Command): string {
  return plain(command.summary()) || (plain(command.description()).split('\n')[0] as string);
}

/** With subcommands and no action, commander reports any other word as an unknown command. */
function takesArgs({ commands, _actionHandler, _defaultCommandName }: Command): boolean {
  return !_defaultCommandName && (commands.length === 0 || Boolean(_actionHandler));
}

function argsOf(command: Command, sources: Sources): ArgSpec[] {
  const declared = describeArguments(command, sources);
  if (command._executableHandler && declared.length === 0)
    return [{ name: 'args', variadic: true }];
  return takesArgs(command) ? declared : [];
}

/** commander's help command is not among `commands`, and only its help shows it. */
function describeHelp(help: Command, siblings: readonly Command[]): CommandSpec {
  const complete = siblings.map((each) => ({ value: each.name(), description: summaryOf(each) }));
  return { name: help.name(), summary: summaryOf(help), args: [{ name: 'command', complete }] };
}

/** A parent that is not positional takes the subcommands' names out first, and a command then never sees them. */
function stopsAtSubcommand(command: Command | null): boolean {
  return !command || (isPositional(command) && stopsAtSubcommand(command.parent));
}

function describeCommand(
  command: Command,
  path: readonly string[],
  taken: readonly string[],
  sources: Sources,
): CommandSpec {
  const options = describeOptions(command, taken, sources);
  const below = stopsAtSubcommand(command)
    ? taken
    : [...taken, ...command.options.flatMap(namesTakenBy)];
  const visible = command.createHelp().visibleCommands(command);
  const listed = command.commands.filter((each) => visible.includes(each));
  const children = command.commands.map((child) => ({
    ...describeCommand(child, [...path, child.name()], below, sources),
    // A command named `*` is the older way to write a default one.
    ...((!listed.includes(child) || child.name() === '*') && { hidden: true }),
  }));
  const help = visible
    .filter((each) => !listed.includes(each))
    .map((each) => describeHelp(each, listed));
  const summary = summaryOf(command);
  const description = plain(command.description());
  const args = argsOf(command, sources);
  const texts = [description, ...[...options, ...args].map((each) => each.help ?? '')];
  const spec = compact<CommandSpec>({
    name: path.at(-1),
    summary,
    help:
      description.startsWith(summary) && !command.summary()
        ? description.slice(summary.length).trim()
        : description,
    usage: [plain([...path, command.usage()].join(' '))],
    version: command.version(),
    aliases: command.aliases(),
    helpGroup: headingOf(command.helpGroup?.()),
    options,
    args,
    allowsExcessArgs: takesArgs(command) && command._allowExcessArguments,
    keepsLineBreaks: texts.some((text) => text.includes('\n')),
    commands: [...children, ...help],
    defaultCommand:
      command._defaultCommandName ?? (!command._actionHandler && findCommand(command, '*')?.name()),
    allowsUnknownOptions: command._allowUnknownOption || command._executableHandler,
  });
  return command._passThroughOptions ? { ...spec, interspersed: false } : spec;
}

/**
 * Describes a commander program as plain data, for `manPages`, `markdown` and `completionScript`. Without
 * `settings`, it uses those that were given to `addCompletion`.
 *
 * @throws {TypeError} if a key of `values` names nothing.
 */
export function describe(program: CommanderProgram, settings?: CompletionSettings): CommandSpec {
  const command = asCommand(program, 'describe');
  const added: Added | undefined = Reflect.get(command, ADDED);
  added?.prepare();
  const chosen = settings ?? added?.settings ?? {};
  const script = describing()?.script ?? (added?.isUnnamed ? process.argv[1] : undefined);
  const binName =
    added?.isUnnamed || !command.name() ? binNameOf(script, chosen.aliases) : undefined;
  const name = chosen.name ?? binName ?? (command.name() || 'program');
  return describeCommand(command, [name], [], sourcesOf(command, chosen));
}
