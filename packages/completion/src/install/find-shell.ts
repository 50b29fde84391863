// Tells which shell the user has.

import type { AnyShell } from '../scripts/completion-script.js';
import { SHELLS } from '../scripts/completion-script.js';
import { InstallError } from './install-error.js';
import type { Env } from './user-folders.js';

const BY_PROGRAM: Readonly<Record<string, AnyShell>> = {
  bash: 'bash',
  zsh: 'zsh',
  fish: 'fish',
  nu: 'nushell',
  pwsh: 'powershell',
  powershell: 'powershell',
};

function shellNamed(program: string | undefined): AnyShell | undefined {
  const name = program?.trim().replace(/^.*[/\\]|^-|\.exe$/g, '') ?? '';
  return Object.hasOwn(BY_PROGRAM, name) ? BY_PROGRAM[name] : undefined;
}

/** The program that started this one, if that was from a terminal and the system tells. */
function parentProgram(env: Env): string | undefined {
  if (env !== process.env || !process.stdin.isTTY || process.platform === 'win32') return undefined;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return (
    spawnSync('ps', ['-o', 'comm=', '-p', String(process.ppid)], { encoding: 'utf8' }).stdout ??
    undefined
  );
}

/** The shell that the user is typing in, or else their login shell. */
export function findShell(env: Env): AnyShell {
  const usual = process.platform === 'win32' ? 'powershell' : undefined;
  const shell = shellNamed(parentProgram(env)) ?? shellNamed(env.SHELL) ?? usual;
  if (shell) return shell;
  throw new InstallError(
    'UnknownShell',
    `cannot tell which shell you use; name one of ${SHELLS.join(', ')}`,
  );
}

/** What `--completion VALUE WORDS...` asks for. After `install`, one word may name the shell. */
export function readCompletionOption(
  value: unknown,
  words: readonly string[],
): { shell: AnyShell | undefined; install: boolean; local: boolean } {
  const local = value === 'install-local';
  const install = local || value === 'install';
  const named = install ? words.join(' ') : value;
  const shell = SHELLS.find((each) => each === named);
  if (shell || !install || words.length === 0) return { shell, install, local };
  throw new InstallError(
    'UnknownShell',
    `shell is not one of ${SHELLS.join(', ')}: ${JSON.stringify(named)}`,
  );
}
