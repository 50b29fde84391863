import { displayWidth, scopeAlone, shellPage, UsageError, visible } from '@cmdstack/cmdln/internal';
import { join, quote } from '@cmdstack/tokenizer';
import { ImproperUsage, LineError } from '../errors/shell-errors.js';
import type { ShellLike } from '../spec/shell-like.js';
import type { Command, CommandTable } from './command-table.js';

function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(width - displayWidth(text), 0));
}

export function synopsisOf({ name, usage = '' }: Command): string {
  return `${name} ${usage}`;
}

function summaryLine({ helpWidth, helpSeparator }: ShellLike, command: Command): string {
  if (!command.summary) return `${synopsisOf(command).trimEnd()}\n`;
  return `${pad(synopsisOf(command), helpWidth)}  ${helpSeparator} ${command.summary}\n`;
}

function longHelp(shell: ShellLike, command: Command): string {
  return summaryLine(shell, command) + (command.help ? `===\n${command.help.trimEnd()}\n` : '');
}

/** The report of an error. A usage error has its command's help after it. */
export function errorText(shell: ShellLike, error: unknown, command: Command | undefined): string {
  const culprit = command && !(error instanceof LineError) ? `${command.name}: ` : '';
  const text = error instanceof Error ? error.message : String(error);
  // An action's own message may keep its colours. Our messages quote the user's input, so they are
  // escaped.
  const message = visible(
    text,
    error instanceof LineError || !/\[[\d;]*m/.test(text) ? '\n\t' : '\n\t\x1b',
  );
  const isUsage = error instanceof ImproperUsage || error instanceof UsageError;
  return `${culprit}error: ${message}\n${isUsage && command ? longHelp(shell, command) : ''}`;
}

/** An alias as the command that defines it. */
export function aliasLine(shell: ShellLike, name: string, words: readonly string[]): string {
  return `alias ${pad(quote(name, shell), shell.aliasWidth)}  ${join(words, shell)}\n`;
}

/** Lists all commands. A mounted typed tool supplies the layout. */
function overview(shell: ShellLike, table: CommandTable): string {
  const listed = table.all().filter(({ hidden }) => !hidden);
  const mount = table.lastMount;
  const rows = table
    .all()
    .filter((command) => command.mount !== mount && (!command.hidden || command.isListedForTool))
    .map((command) => ({ term: synopsisOf(command).trimEnd(), text: command.summary ?? '' }));
  const replaced = mount?.commands
    .filter((command) => table.get(command.name) !== command)
    .map(({ name }) => name);
  const scope = mount && scopeAlone(mount.cli, { stdout: shell.stdout, env: shell.env });
  const page = scope?.tool.definition.strict && shellPage(scope, rows, replaced ?? []);
  return page ? `${page}\n` : listed.map((command) => summaryLine(shell, command)).join('');
}

/** The work of `help WORDS...`. It returns a promise only if a mounted tool gives the help. */
export function showHelp(
  shell: ShellLike,
  table: CommandTable,
  words: readonly string[],
): Promise<void> | undefined {
  const [first, ...others] = words;
  if (first === undefined) {
    shell.write(overview(shell, table));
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
    if (alias && !table.get(each)) return aliasLine(shell, each, alias);
    return (others.length === 0 ? longHelp : summaryLine)(
      shell,
      table.get(each) ?? table.unknown(word),
    );
  });
  shell.write(texts.join(''));
  return undefined;
}
