import { displayWidth } from '@cmdstack/cmdln/internal';
import { ImproperUsage } from '../errors/shell-errors.js';
import type { CommandTable } from './command-table.js';
import { aliasLine, type Commands } from './help.js';

function expansionOf({ aliases }: CommandTable, name: string): readonly string[] {
  const words = aliases.get(name);
  if (words) return words;
  throw new Error(`no such alias: "${name}"`);
}

/** The work of `alias [NAME [WORDS...]]`. */
export function alias(commands: Commands, [name, ...words]: readonly string[]): void {
  const { shell, table } = commands;
  if (name === undefined) {
    shell.write([...table.aliases].map((entry) => aliasLine(commands, ...entry)).join(''));
  } else if (words.length === 0) {
    const full = table.nameFor(name) ?? name;
    shell.write(
      aliasLine(commands, full, expansionOf(table, table.aliases.has(full) ? full : name)),
    );
  } else {
    if (name === '') throw new ImproperUsage('an alias needs a name');
    table.aliases.set(name, words);
    shell.aliasWidth = Math.max(shell.aliasWidth, displayWidth(name));
  }
}

/** The work of `unalias NAMES...`. If one is wrong, none is removed. */
export function unalias(table: CommandTable, names: readonly string[]): void {
  if (names.length === 0) throw new ImproperUsage();
  for (const name of names) expansionOf(table, name);
  for (const name of names) table.aliases.delete(name);
}
