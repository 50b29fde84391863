import { hasSecrets, scopeAlone, secrecyOf, toolOf } from '@cmdstack/cmdln/internal';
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

/**
 * How far a line may be kept. One that gives a mounted tool's `secret` is not kept at all. Where a tool
 * has secrets, a line that could not be read may hold one, and so is kept only in memory.
 */
export async function keepingOf(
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
    const secrecy = mount && (await secrecyOf(scopeAlone(mount.cli), words).catch(() => 'unread'));
    if (secrecy === 'secret') return 'none';
    isUnread ||= secrecy === 'unread';
  }
  for (const { cli } of hasComment ? table.mounts() : [])
    isUnread ||= await hasSecrets(toolOf(cli));
  return isUnread ? 'memory' : 'file';
}
