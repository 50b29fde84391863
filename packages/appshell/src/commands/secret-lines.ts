import { findSecrets, hasSecrets, scopeAlone, toolOf } from '@cmdstack/cmdln/internal';
import type { CommandTable } from './command-table.js';

export type HistoryPolicy = 'file' | 'memory' | 'none';

/**
 * Decides where history keeps a line. A line that gives a `secret` is not kept. If there are
 * secrets, a line that cannot be parsed may hold one, so it is kept only in memory.
 */
export async function historyPolicy(
  table: CommandTable,
  commands: readonly string[][],
  hasComment: boolean,
): Promise<HistoryPolicy> {
  const hasSecretCommand = table.all().some(({ secret }) => secret);
  let isUnread = hasComment && hasSecretCommand;
  for (const typed of commands.filter((words) => words.length > 0)) {
    const expanded = table.asRun(typed);
    const isAlias = expanded[0] === 'alias' && expanded.length > 2;
    const words = isAlias ? table.asRun(expanded.slice(2)) : expanded;
    const command = table.get(words[0] as string);
    if (command?.secret) return 'none';
    isUnread ||= !command && hasSecretCommand;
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

/** A statement that starts with a command's name may be that command, with no prefix or in the wrong case. */
export async function statementPolicy(table: CommandTable, text: string): Promise<HistoryPolicy> {
  const [first = '', ...others] = text.trim().split(/\s+/);
  const name = table.all().find((each) => each.name.toLowerCase() === first.toLowerCase())?.name;
  const policy = name && (await historyPolicy(table, [[name, ...others]], false));
  return policy === 'none' ? 'memory' : 'file';
}
