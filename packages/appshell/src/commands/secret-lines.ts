import type { CommandTable } from './command-table.js';

/** The words as a mounted tool would get them: with aliases expanded, and the command's whole name. */
function asRun(table: CommandTable, words: string[]): string[] {
  try {
    const [first = '', ...others] = table.expand(words, Infinity);
    return [table.nameFor(first) ?? first, ...others];
  } catch {
    // An ambiguous word or a cycle of aliases stops the line, but it holds the value all the same.
    return words;
  }
}

/** Whether one of a line's commands gives the value of a mounted tool's `secret`. */
export async function givesSecret(
  table: CommandTable,
  commands: readonly string[][],
): Promise<boolean> {
  for (const typed of commands.filter((words) => words.length > 0)) {
    const expanded = asRun(table, typed);
    const isAlias = expanded[0] === 'alias' && expanded.length > 2;
    const words = isAlias ? asRun(table, expanded.slice(2)) : expanded;
    const command = table.get(words[0] as string);
    const mount = command ? command.mount : table.lastMount;
    // If a lazy command cannot be loaded, running it will say so.
    if (await mount?.givesSecret(words).catch(() => false)) return true;
  }
  return false;
}
