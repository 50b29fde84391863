// The shell's commands as one description, for Tab.

import type { CommandSpec } from '@cmdstack/completion';
import { type Command, type CommandTable, HELP_NAMES } from './command-table.js';

function ownSpec({
  name,
  summary = '',
  hidden = false,
  complete,
  completionType = 'none',
}: Command): CommandSpec {
  return {
    name,
    summary,
    hidden,
    args: [{ name: 'arg', variadic: true, completionType, ...(complete && { complete }) }],
  };
}

/** What can follow `help` and a command's name: its subcommands, or else the name of another. */
function helpTree(
  { name, summary = '', aliases = [], hidden = false, commands }: CommandSpec,
  others: NonNullable<CommandSpec['args']>,
): CommandSpec {
  const below = commands?.filter((each) => each.name !== 'help').map((each) => helpTree(each, []));
  return { name, summary, aliases, hidden, ...(below ? { commands: below } : { args: others }) };
}

export async function shellSpec(table: CommandTable): Promise<CommandSpec> {
  const mounts = table.mounts();
  const tools = new Map(
    await Promise.all(mounts.map(async (mount) => [mount, await mount.describe()] as const)),
  );
  const last = table.lastMount && tools.get(table.lastMount);
  const aliases = [...table.aliases]
    .filter(([name]) => !table.get(name))
    .map(([name, words]) => ({ name, summary: words.join(' ') }));
  const commands = table.all().map((command) => {
    const mounted =
      command.mount &&
      tools.get(command.mount)?.commands?.find(({ name }) => name === command.name);
    return mounted ?? ownSpec(command);
  });
  const listed = [...commands, ...aliases];

  const names = [{ name: 'command', variadic: true, complete: table.listedNames() }];
  const help = {
    abbreviate: table.abbreviates,
    commands: listed.map((spec) => helpTree(spec, names)),
    args: [{ name: 'topic', complete: last?.topics?.map(({ name }) => name) ?? [] }],
  };
  const withHelp = listed.map((spec) =>
    HELP_NAMES.includes(spec.name) ? { ...spec, ...help } : spec,
  );
  const abbreviate = table.abbreviates && last?.abbreviate !== false;
  return { ...last, name: '', abbreviate, commands: withHelp };
}
