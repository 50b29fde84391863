import { findSecrets, hasSecrets, scopeAlone, toolOf } from '@cmdstack/cmdln/internal';
import type { CommandTable } from './command-table.js';

/** The words as a mounted tool would get them: with aliases expanded, and the command's whole name. */
function asRun(table: CommandTable, words: string[]): string[] {
  try {
    const [first = '', ...others] = table.expand(words, Infinity);
    return [table.nameFor(first) ?? first, ...others];
  } catch {
    // An ambiguous word or a cycle of aliases stops the line from running, but the line still holds
    // the value.
    return words;
  }
}

/**
 * Decides where history keeps a line. A line that gives a `secret` is not kept. If a tool has
 * secrets, a line that cannot be parsed may hold one, so it is kept only in memory.
 */
export async function historyPolicy(
  table: CommandTable,
  commands: readonly string[][],
  hasComment: boolean,
): Promise<'file' | 'memory' | 'none'> {
  let isUnread = false;
  for (const typed of commands.filter((words) => words.length > 0)) {
    const expanded = asRun(table, typed);
    const isAlias = expanded[0] === 'alias' && expanded.length > 2;
    const words = isAlias ? asRun(table, expanded.slice(2)) : expanded;
    const command = table.get(words[0] as string);
    const mount = command ? command.mount : table.lastMount;
    // If a lazy command cannot be loaded, running it will say so.
    const secrecy =
      mount && (await findSecrets(scopeAlone(mount.cli), words).catch(() => 'unread'));
    if (secrecy === 'secret') return 'none';
    isUnread ||= secrecy === 'unread';
  }
  for (const { cli } of hasComment ? table.mounts() : [])
    isUnread ||= await hasSecrets(toolOf(cli));
  return isUnread ? 'memory' : 'file';
}
