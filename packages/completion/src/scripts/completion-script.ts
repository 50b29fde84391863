import { withHiddenShown } from '../spec/show-hidden.js';
import type { CommandSpec } from '../spec/spec.js';
import { bashScript } from './bash-script.js';
import { fishScript } from './fish-script.js';
import { nushellScript } from './nushell-script.js';
import { powershellScript } from './powershell-script.js';
import { scriptData } from './script-data.js';
import { zshScript } from './zsh-script.js';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** These ask the program for every Tab, and so hold no data. */
const CALLBACK_WRITERS = { nushell: nushellScript, powershell: powershellScript };

/** The shells other than PowerShell. `AnyShell` has them all. */
export type ShellName = 'bash' | 'zsh' | 'fish' | 'nushell';

/** Every shell that there is a script for. */
export type AnyShell = ShellName | 'powershell';

export const SHELLS = ['bash', 'zsh', 'fish', 'nushell', 'powershell'] as const;

/** The settings of a script for any shell but PowerShell. `WriterSettings` allows that too. */
export interface ScriptSettings {
  /** Default: `'bash'`. */
  readonly shell?: ShellName | undefined;
  /** Further names that get the same completion, such as shell aliases. */
  readonly aliases?: readonly string[] | undefined;
  /** Bash code that defines `complete_TYPE` functions. The other shells ignore it. */
  readonly specExtra?: string | undefined;
  /** Whether hidden commands and options are offered too. */
  readonly includeHidden?: boolean | undefined;
}

/** The settings of `completionScript()`. */
export interface WriterSettings extends Omit<ScriptSettings, 'shell'> {
  /** Default: `'bash'`. */
  readonly shell?: AnyShell | undefined;
}

/** Writes the script that makes a shell complete this command. The same input gives the same text. */
export function completionScript(spec: CommandSpec, settings: WriterSettings = {}): string {
  const { shell = 'bash', aliases = [], specExtra = '', includeHidden } = settings;

  if (!SHELLS.includes(shell))
    throw new TypeError(`shell is not one of ${SHELLS.join(', ')}: "${shell}"`);
  // Names also stand in comment lines, where no quoting could hold a line break.
  const names = [...new Set([spec.name, ...aliases])];
  for (const name of names) {
    if (typeof name !== 'string' || !/^\P{Cc}+$/u.test(name)) {
      throw new TypeError(`a program's name must be one line of text: ${JSON.stringify(name)}`);
    }
  }
  if (shell === 'nushell' || shell === 'powershell')
    return CALLBACK_WRITERS[shell](spec.name, names, includeHidden === true);
  return WRITERS[shell](scriptData(includeHidden ? withHiddenShown(spec) : spec, names), specExtra);
}
