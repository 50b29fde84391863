import type { CommandSpec } from '../spec/spec.js';
import { bashScript } from './bash-script.js';
import { fishScript } from './fish-script.js';
import { nushellScript } from './nushell-script.js';
import { powershellScript } from './powershell-script.js';
import type { ScriptParts } from './script-data.js';
import { dataFor, namesOf, wholeScript } from './settings.js';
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

/** A shell whose script holds the commands and options, and so goes stale when the program changes. */
export type DataShell = keyof typeof WRITERS;

export function isDataShell(shell: string | undefined): shell is DataShell {
  return Object.hasOwn(WRITERS, shell ?? '');
}

export function scriptParts(
  spec: CommandSpec,
  shell: DataShell,
  settings: WriterSettings,
): ScriptParts {
  return WRITERS[shell](dataFor(spec, settings), settings.specExtra ?? '');
}

/** Writes the script that makes a shell complete this command. The same input gives the same text. */
export function completionScript(spec: CommandSpec, settings: WriterSettings = {}): string {
  const { shell = 'bash', includeHidden } = settings;
  if (!SHELLS.includes(shell))
    throw new TypeError(`shell is not one of ${SHELLS.join(', ')}: "${shell}"`);
  if (!isDataShell(shell))
    return CALLBACK_WRITERS[shell](spec.name, namesOf(spec, settings), includeHidden === true);
  return wholeScript(scriptParts(spec, shell, settings));
}
