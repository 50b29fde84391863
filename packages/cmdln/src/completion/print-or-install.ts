// The work of `completionCommand()` and `completionOption()`.

import { type AnyShell, completionScript, type WriterSettings } from '@cmdstack/completion';
import { findShell, InstallError, installScript } from '@cmdstack/completion/internal';
import type { Io } from '../model/context.js';
import { CliError } from '../model/errors.js';
import type { AnyTool } from '../model/run-settings.js';

export { completionScript };

/** With no shell named, it is the user's. */
export async function printOrInstall(
  { root, stdout, env }: Pick<Io, 'stdout' | 'env'> & { readonly root: AnyTool },
  named: AnyShell | undefined,
  installs: boolean,
  settings: Omit<WriterSettings, 'shell'> | undefined,
): Promise<void> {
  try {
    const shell = named ?? findShell(env);
    const spec = await root.describe();
    const script = completionScript(spec, { ...settings, shell });
    stdout.write(installs ? installScript(shell, spec.name, script, env) : script);
  } catch (error) {
    if (!(error instanceof InstallError)) throw error;
    const { message, code, hint } = error;
    throw new CliError(message, {
      hint,
      usage: code === 'UnknownShell',
      ...(code === 'EEXIST' && { code }),
    });
  }
}

/** The work of `completion [shell] [--install]`, which prints the script for bash unless a shell is named. */
export function runCompletionCommand(
  ...[context, named, installs, settings]: Parameters<typeof printOrInstall>
): Promise<void> {
  return printOrInstall(context, named ?? (installs ? undefined : 'bash'), installs, settings);
}
