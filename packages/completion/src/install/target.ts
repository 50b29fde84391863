// Where each shell looks for a script, and the line that an rc file needs to load it.

import type { AnyShell } from '../scripts/completion-script.js';

export type Env = Readonly<Record<string, string | undefined>>;

interface Target {
  readonly file: string;
  /** The rc file that must have `line`, unless the shell finds the script by itself. */
  readonly rc?: { readonly file: string; readonly line: string; readonly advice: string };
  readonly note?: string | undefined;
}

export const fs = () => process.getBuiltinModule('node:fs');

export function textOf(file: string): string | undefined {
  try {
    return fs().readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

const posixWord = (text: string) =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The XDG rules have a variable ignored unless it holds an absolute path. */
function folderIn(env: Env, name: string): string | undefined {
  return [env[name] ?? ''].find(process.getBuiltinModule('node:path').isAbsolute);
}

function windowsFolder(env: Env, name: string): string | undefined {
  return process.platform === 'win32' ? folderIn(env, name) : undefined;
}

export function targetOf(shell: AnyShell, name: string, env: Env, home: string): Target {
  const { join } = process.getBuiltinModule('node:path');
  const folder = (kind: 'config' | 'data') =>
    kind === 'config'
      ? (folderIn(env, 'XDG_CONFIG_HOME') ?? windowsFolder(env, 'APPDATA') ?? join(home, '.config'))
      : (folderIn(env, 'XDG_DATA_HOME') ??
        windowsFolder(env, 'LOCALAPPDATA') ??
        join(home, '.local/share'));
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
