import { type AnyTool, visible } from '@cmdstack/cmdln/internal';
import type { Shell } from './shell.js';
import type { RunSettings } from './spec/settings.js';
import { toolShells } from './spec/shell-like.js';

/** What `runLoop` and `shellCommand` both do: mounts a tool, reads an rc file, and runs the shell. */
export async function runToolShell(
  shell: Shell,
  cli: AnyTool,
  optionWords: readonly string[],
  rcFile: string | undefined,
  settings: RunSettings,
): Promise<number> {
  toolShells.add(shell);
  shell.mount(cli, { optionWords }).addStandardCommands().addExtraCommands();
  try {
    if (rcFile !== undefined) await shell.readrc(rcFile, { signal: settings.signal });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === 'write') throw error;
    shell.stderr.write(`warning: ${visible((error as Error).message)}\n`);
  }
  return shell.run(settings);
}
