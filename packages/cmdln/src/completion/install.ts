// Prints a completion script, or writes it where its shell looks for it.

import { type AnyShell, completionScript, type WriterSettings } from '@cmdstack/completion';
import { quoted } from '@cmdstack/options/internal';
import type { Io } from '../model/context.js';
import { CliError } from '../model/errors.js';
import type { AnyTool } from '../model/run-settings.js';
import { type Env, homeOf, userFolders } from '../process/system.js';
import { SHELLS } from './command-help.js';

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
  throw new CliError(`cannot tell which shell you use; name one of ${SHELLS.join(', ')}`, {
    usage: true,
  });
}

interface Target {
  readonly file: string;
  /** The rc file that must have `line`, unless the shell finds the script by itself. */
  readonly rc?: { readonly file: string; readonly line: string; readonly advice: string };
  readonly note?: string | undefined;
}

const fs = () => process.getBuiltinModule('node:fs');

function textOf(file: string): string | undefined {
  try {
    return fs().readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

const posixWord = (text: string) =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

function targetOf(shell: AnyShell, name: string, env: Env, home: string): Target {
  const { join } = process.getBuiltinModule('node:path');
  const folder = (kind: 'config' | 'data') => userFolders(kind, env, home)[0] as string;
  switch (shell) {
    case 'bash': {
      const own =
        env.BASH_COMPLETION_USER_DIR?.split(':')[0] || join(folder('data'), 'bash-completion');
      const file = join(own, 'completions', name);
      const profiles = ['.bash_profile', '.bash_login', '.profile'].map((each) => join(home, each));
      const profile = profiles.find((each) => fs().existsSync(each)) ?? (profiles[0] as string);
      const note = textOf(profile)?.includes('.bashrc')
        ? undefined
        : `A login shell, as on macOS, reads ${profile} and not ~/.bashrc, so add the line there too.`;
      const advice = 'Unless you have the bash-completion package, add this line to';
      return {
        file,
        rc: { file: join(home, '.bashrc'), line: `. ${posixWord(file)}`, advice },
        note,
      };
    }
    case 'zsh': {
      const file = join(env.ZDOTDIR || home, '.zfunc', `_${name}`);
      const rc = join(env.ZDOTDIR || home, '.zshrc');
      return {
        file,
        rc: { file: rc, line: `source ${posixWord(file)}`, advice: 'Add this line to the end of' },
      };
    }
    case 'fish':
      return { file: join(folder('config'), 'fish', 'completions', `${name}.fish`) };
    case 'nushell': {
      const isApple = process.platform === 'darwin' && !env.XDG_CONFIG_HOME;
      const config = isApple ? join(home, 'Library/Application Support') : folder('config');
      return { file: join(config, 'nushell', 'autoload', `${name}.nu`) };
    }
    case 'powershell': {
      const own =
        process.platform === 'win32'
          ? join(home, 'Documents', 'PowerShell')
          : join(folder('config'), 'powershell');
      const file = join(own, 'completions', `${name}.ps1`);
      const line = `. '${file.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
      const rc = join(own, 'Microsoft.PowerShell_profile.ps1');
      return {
        file,
        rc: { file: rc, line, advice: 'Add this line to your $PROFILE, which is usually' },
      };
    }
  }
}

/** Gives what to tell the user. It replaces only a script that we wrote. */
function installScript(shell: AnyShell, name: string, script: string, env: Env): string {
  const { basename, dirname } = process.getBuiltinModule('node:path');
  const home = homeOf(env);
  if (!home) throw new CliError('cannot install the script, as HOME is not set');
  if (basename(name) !== name)
    throw new CliError(`cannot install a script for ${quoted(name)}, which is no file name`);

  const { file, rc, note } = targetOf(shell, name, env, home);
  const exists = fs().lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  if (
    exists &&
    !/^# \w+ completion for .*, generated by cmdstack\.$/m.test(textOf(file)?.slice(0, 1000) ?? '')
  ) {
    throw new CliError(`${file} exists, and is not a script that this command wrote`, {
      code: 'EEXIST',
      hint: 'Move it away, and run this again.',
    });
  }
  fs().mkdirSync(dirname(file), { recursive: true });
  fs().writeFileSync(file, script);

  const isNeeded = rc && !textOf(rc.file)?.split(/\r?\n/).includes(rc.line);
  const steps = isNeeded
    ? [`${rc.advice} ${rc.file}:`, '', `    ${rc.line}`, '', ...(note ? [note] : [])]
    : [];
  return [`Wrote ${file}.`, ...steps, `Tab completes ${name} in each new ${shell}.`, ''].join('\n');
}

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
