// The work of `shellCommand()`.

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { CmdlnError, runOf, userFolders } from '@cmdstack/cmdln/internal';
import type { Context } from '@cmdstack/cmdln/tool';
import { runToolShell, toolShell } from './run-tool-shell.js';
import type { ShellCommandSettings } from './spec/settings.js';

/**
 * The stderr of each open shell. A command that has one of these as its stderr is running inside a
 * shell.
 */
const open = new WeakSet<object>();

/** One of the tool's files. On Windows, one that is already under the home folder is kept there. */
function usualFile(
  { env, root }: Pick<Context, 'env' | 'root'>,
  kind: 'config' | 'state',
  file: string,
): string {
  const home = (process.platform !== 'win32' && env.HOME) || homedir();
  const paths = userFolders(kind, env, home).map((folder) => join(folder, root.name, file));
  return paths.findLast(existsSync) ?? (paths[0] as string);
}

export async function openShell(
  context: Omit<Context, 'opts' | 'args'>,
  script: string | undefined,
  settings: ShellCommandSettings,
): Promise<number> {
  const { root, rootOptionWords, stdout, stderr, env, signal } = context;
  if (open.has(stderr)) throw new CmdlnError('already in the shell; "source FILE" runs a script');
  // After an abort the context's stdin gives errors, and the shell must still see whether lines are left.
  const stdin = (runOf(signal) ?? context).stdin as Context['stdin'];
  const { stopOnError, ...others } = settings;
  const shell = toolShell(root, {
    ...others,
    dialect: settings.dialect ?? (process.platform === 'win32' ? 'windows' : undefined),
    historyFile: settings.historyFile ?? usualFile(context, 'state', 'history'),
    stdin,
    stdout,
    stderr,
    env,
  });
  const rcFile = settings.rcFile ?? usualFile(context, 'config', 'rc');
  const batch = script === '-' || !stdin.isTTY;
  open.add(stderr);
  try {
    return await runToolShell(shell, root, rootOptionWords, rcFile, {
      script: script === '-' ? undefined : script,
      batch,
      stopOnError,
      signal,
    });
  } finally {
    open.delete(stderr);
  }
}
