// The work of `shellCommand()`.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { CmdlnError, type CommandContext } from '@cmdstack/cmdln';
import { runToolShell } from './run-tool-shell.js';
import { Shell } from './shell.js';
import type { ShellCommandSettings } from './shell-command.js';

export { internal as linkedTo } from '@cmdstack/cmdln';

type Context = Omit<CommandContext, 'opts' | 'args'>;

/** The stderr of each shell that is open. A command that runs in one has the same. */
const open = new WeakSet<object>();

/**
 * One of the tool's files. The XDG rules have a variable ignored unless it holds an absolute path.
 * On Windows, a file that is already where those rules put it is kept there.
 */
function usualFile(
  { env, root }: Context,
  file: string,
  variable: string,
  usual: string,
  onWindows: string,
): string {
  const under = (folder: string | undefined) =>
    folder && isAbsolute(folder) ? join(folder, root.name, file) : undefined;
  const isWindows = process.platform === 'win32';
  const inHome = join((!isWindows && env.HOME) || homedir(), usual, root.name, file);
  return (
    under(env[variable]) ??
    (isWindows && !existsSync(inHome) ? under(env[onWindows]) : undefined) ??
    inHome
  );
}

export async function openShell(
  context: Context,
  script: string | undefined,
  settings: ShellCommandSettings,
): Promise<number> {
  const { root, rootOptionWords, stdout, stderr, env, signal } = context;
  if (open.has(stderr)) throw new CmdlnError('already in the shell; "source FILE" runs a script');
  const { stdin } = context;
  const { stopOnError, ...others } = settings;
  const shell = new Shell({
    ...others,
    prompt: settings.prompt ?? `${root.name}> `,
    dialect: settings.dialect ?? (process.platform === 'win32' ? 'windows' : undefined),
    historyFile:
      settings.historyFile ??
      usualFile(context, 'history', 'XDG_STATE_HOME', '.local/state', 'LOCALAPPDATA'),
    stdin,
    stdout,
    stderr,
    env,
  });
  const rcFile =
    settings.rcFile ?? usualFile(context, 'rc', 'XDG_CONFIG_HOME', '.config', 'APPDATA');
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
