import { visible } from '@cmdstack/cmdln/internal';
import { unalias } from '../commands/aliases.js';
import type { Command } from '../commands/command-table.js';
import { Failed, ImproperUsage } from '../errors/shell-errors.js';
import { runSession } from './run-session.js';
import type { ShellState } from './shell-state.js';

export function standardCommands({ shell, table, language }: ShellState): Command[] {
  const names = () => table.listedNames();
  const help = {
    usage: '[command...]',
    summary: 'help on all or specific commands',
    complete: names,
    action: (argv: string[]) => shell.doHelp(argv),
  };
  const quit = { summary: 'exit the application', action: (argv: string[]) => shell.doQuit(argv) };
  return [
    {
      name: 'alias',
      usage: '[name [command...]]',
      summary: 'make <name> do <command>, or show aliases',
      help: 'Alone, it lists the aliases. With a name, it shows that one.\nWith a command too, <name> then stands for those words.',
      complete: names,
      action: (argv) => shell.doAlias(argv),
    },
    { name: 'help', ...help },
    { name: 'quit', ...quit },
    { name: '?', ...help },
    // With no prefix to tell them apart, `x = 1` is more likely a statement.
    ...(language && !table.prefix ? [] : [{ name: 'x', ...quit }]),
    // `exit` is hidden, so that it does not change what the abbreviation `e` selects.
    { name: 'exit', ...quit, hidden: true, isListedForTool: true },
  ];
}

/** The work of `history`: a number gives the last so many, `-c` clears, and other words are looked for. */
function showHistory({ shell, history }: ShellState, words: readonly string[]): void {
  const text = words.join(' ');
  if (text === '-c') {
    history.clear();
    return;
  }
  const count = /^\d+$/.test(text) ? Number(text) : undefined;
  const lines = history.entries().flatMap((entry, index) => {
    const shown = visible(entry, '\n\t').replaceAll('\n', '\n       ');
    return count !== undefined || entry.includes(text)
      ? `${String(index + 1).padStart(5)}  ${shown}\n`
      : [];
  });
  shell.write(lines.slice(Math.max(lines.length - (count ?? Infinity), 0)).join(''));
}

export function extraCommands(state: ShellState): Command[] {
  const { table } = state;
  return [
    {
      name: 'unalias',
      usage: 'name...',
      summary: 'remove aliases',
      complete: () => [...table.aliases.keys()],
      action: (argv) => unalias(table, argv.slice(1)),
    },
    {
      name: 'history',
      usage: '[count|text|-c]',
      summary: 'show, search or clear the commands entered',
      action: (argv) => showHistory(state, argv.slice(1)),
    },
    {
      name: 'source',
      usage: 'file',
      summary: 'run the commands in a file',
      completionType: 'file',
      async action([, script, ...others]) {
        if (script === undefined || others.length > 0) throw new ImproperUsage();
        const { status, quit } = await runSession(state, { script });
        if (quit) throw quit;
        if (status !== 0) throw new Failed(status);
      },
    },
  ];
}
