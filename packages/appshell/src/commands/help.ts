import { displayWidth, scopeAlone, shellPage } from '@cmdstack/cmdln/internal';
import { join, quote } from '@cmdstack/tokenizer';
import type { ShellLike } from '../spec/shell-like.js';
import type { Command, CommandTable } from './command-table.js';

export interface Commands {
  readonly shell: ShellLike;
  readonly table: CommandTable;
}

function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(width - displayWidth(text), 0));
}

export function synopsisOf({ prefix }: CommandTable, { name, usage = '' }: Command): string {
  return `${prefix}${name} ${usage}`;
}

function summaryLine({ shell, table }: Commands, command: Command): string {
  const synopsis = synopsisOf(table, command);
  if (!command.summary) return `${synopsis.trimEnd()}\n`;
  return `${pad(synopsis, shell.helpWidth)}  ${shell.helpSeparator} ${command.summary}\n`;
}

export function longHelp(commands: Commands, command: Command): string {
  return summaryLine(commands, command) + (command.help ? `===\n${command.help.trimEnd()}\n` : '');
}

/** An alias as the command that defines it. */
export function aliasLine(
  { shell, table }: Commands,
  name: string,
  words: readonly string[],
): string {
  return `${table.prefix}alias ${pad(quote(name, shell), shell.aliasWidth)}  ${join(words, shell)}\n`;
}

/** Lists all commands. A mounted typed tool supplies the layout. */
function overview(commands: Commands): string {
  const { shell, table } = commands;
  const listed = table.all().filter(({ hidden }) => !hidden);
  const mount = table.lastMount;
  const rows = table
    .all()
    .filter((command) => command.mount !== mount && (!command.hidden || command.isListedForTool))
    .map((command) => ({
      term: synopsisOf(table, command).trimEnd(),
      text: command.summary ?? '',
    }));
  const replaced = mount?.commands
    .filter((command) => table.get(command.name) !== command)
    .map(({ name }) => name);
  const io = { stdout: shell.stdout, env: shell.env };
  const scope = mount && scopeAlone(mount.cli, io, { commandPrefix: table.prefix });
  // The page obeys a `--color` that the shell was started with.
  if (scope) scope.run.words = mount.optionWords;
  const page = scope?.tool.definition.strict && shellPage(scope, rows, replaced ?? []);
  return page ? `${page}\n` : listed.map((command) => summaryLine(commands, command)).join('');
}

/** The work of `help WORDS...`. It returns a promise only if a mounted tool gives the help. */
export function showHelp(commands: Commands, words: readonly string[]): Promise<void> | undefined {
  const { shell, table } = commands;
  const [first, ...others] = words;
  if (first === undefined) {
    shell.write(overview(commands));
    return undefined;
  }

  const name = table.nameFor(first) ?? first;
  const command = table.aliases.has(name) && !table.get(name) ? undefined : table.find(first);
  const isList =
    others.length > 0 &&
    others.every((word) => table.get(word) && !command?.subcommands?.includes(word));
  // The tool has the pages for its commands, their subcommands and its topics.
  if (command?.mount && !isList) return command.mount.run(['help', name, ...others]);

  const texts = words.map((word) => {
    const each = table.nameFor(word) ?? word;
    const alias = table.aliases.get(each);
    if (alias && !table.get(each)) return aliasLine(commands, each, alias);
    return (others.length === 0 ? longHelp : summaryLine)(
      commands,
      table.get(each) ?? table.unknown(word),
    );
  });
  shell.write(texts.join(''));
  return undefined;
}
