import { type AnyTool, toolOf, visible } from '@cmdstack/cmdln/internal';
import { Shell } from './shell.js';
import {
  FOR_TOOL,
  type OwnSettings,
  type RunSettings,
  type ShellSettings,
} from './spec/settings.js';

export function toolShell(cli: AnyTool, settings: ShellSettings): Shell {
  const prompt = settings.prompt ?? `${cli.name}> `;
  const own: OwnSettings = { ...settings, prompt, [FOR_TOOL]: toolOf(cli).definition };
  return new Shell(own);
}

/** What `runLoop` and `shellCommand` both do: mounts a tool, reads an rc file, and runs the shell. */
export async function runToolShell(
  shell: Shell,
  cli: AnyTool,
  optionWords: readonly string[],
  rcFile: string | undefined,
  settings: RunSettings,
): Promise<number> {
  shell.mount(cli, { optionWords }).addStandardCommands().addExtraCommands();
  try {
    if (rcFile !== undefined) await shell.readrc(rcFile, { signal: settings.signal });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === 'write') throw error;
    shell.stderr.write(`warning: ${visible((error as Error).message)}\n`);
  }
  return shell.run(settings);
}
