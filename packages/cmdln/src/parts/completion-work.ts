// The work of `completionCommand()`.
import { type AnyShell, completionScript, type WriterSettings } from '@cmdstack/completion';
import '../define/engine.js';
import type { AnyTool } from '../core/tool-face.js';
import { findShell } from '../install/find-shell.js';
import { installScript } from '../install/install-script.js';
import type { Io } from '../spec/run-context.js';

export { completionScript };

export async function printOrInstall(
  { root, stdout, env }: Pick<Io, 'stdout' | 'env'> & { readonly root: AnyTool },
  named: AnyShell | undefined,
  installs: boolean,
  settings: Omit<WriterSettings, 'shell'> | undefined,
): Promise<void> {
  const shell = named ?? (installs ? findShell(env) : 'bash');
  const spec = await root.describe();
  const script = completionScript(spec, { ...settings, shell });
  stdout.write(installs ? installScript(shell, spec.name, script, env) : script);
}
