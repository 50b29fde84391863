// Where each shell looks for a script, and the line that an rc file needs to load it.

import type { AnyShell } from '../scripts/completion-script.js';
import { type Env, type FolderKind, userFolders } from './user-folders.js';

interface Target {
  readonly file: string;
  /** A file of our own that the shell reads when it starts. */
  readonly startupFile?: string;
  /** The rc file that must have `line`, unless the shell finds the script by itself. */
  readonly rc?: {
    readonly file: string | undefined;
    readonly line: string;
    readonly advice: string;
  };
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

/** bash and fish keep to the Unix folders on Windows too. */
function unixFolder(kind: FolderKind, env: Env, home: string): string {
  return userFolders(kind, env, home).at(-1) as string;
}

/** ZDOTDIR is often set in ~/.zshenv and not exported, so only zsh can tell it. */
function zshFolder(env: Env, home: string): string {
  if (env.ZDOTDIR) return env.ZDOTDIR;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const asking = { env, encoding: 'utf8', input: '', timeout: 5000 } as const;
  const { stdout } = spawnSync('zsh', ['-c', 'print -r -- "ZDOTDIR=${ZDOTDIR-}"'], asking);
  return /ZDOTDIR=(\/.*)\n$/.exec(stdout ?? '')?.[1] ?? home;
}

function bashTarget(name: string, env: Env, home: string, isLocal: boolean): Target {
  const { delimiter, join } = process.getBuiltinModule('node:path');
  const data = unixFolder('data', env, home);
  const own = env.BASH_COMPLETION_USER_DIR?.split(delimiter)[0] || join(data, 'bash-completion');
  const file = join(own, 'completions', name);
  const profiles = ['.bash_profile', '.bash_login', '.profile'].map((each) => join(home, each));
  const profile = profiles.find((each) => fs().existsSync(each)) ?? (profiles[0] as string);
  const note = textOf(profile)?.includes('.bashrc')
    ? undefined
    : `A login shell, as on macOS, reads ${profile} and not ~/.bashrc, so add the line there too.`;
  const rc = join(home, '.bashrc');
  // bash-completion reads the file only at a Tab after the tool's own name.
  const add = isLocal ? 'Add' : 'Unless you have the bash-completion package, add';
  const advice = `${add} this line to ${rc}`;
  return { file, rc: { file: rc, line: `. ${posixWord(file)}`, advice }, note };
}

/** On Windows the profile's folder depends on the version, and on OneDrive. Only PowerShell knows it. */
function powershellTarget(name: string, config: string, home: string): Target {
  const { join } = process.getBuiltinModule('node:path');
  const isWindows = process.platform === 'win32';
  // A script that an earlier release put under Documents is replaced there, as a profile loads it.
  const earlier = join(home, 'Documents/PowerShell/completions', `${name}.ps1`);
  const file =
    isWindows && fs().existsSync(earlier)
      ? earlier
      : join(config, 'powershell/completions', `${name}.ps1`);
  const line = `. '${file.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
  const profile = isWindows
    ? undefined
    : join(config, 'powershell/Microsoft.PowerShell_profile.ps1');
  const advice = `Add this line to the end of your $PROFILE${profile ? `, which is usually ${profile}` : ''}`;
  return { file, rc: { file: profile, line, advice } };
}

export function targetOf(
  shell: AnyShell,
  name: string,
  env: Env,
  home: string,
  isLocal: boolean,
): Target {
  const { join } = process.getBuiltinModule('node:path');
  const config = userFolders('config', env, home)[0] as string;
  switch (shell) {
    case 'bash':
      return bashTarget(name, env, home, isLocal);
    case 'zsh': {
      const folder = zshFolder(env, home);
      const [file, rc] = [join(folder, '.zfunc', `_${name}`), join(folder, '.zshrc')];
      return {
        file,
        rc: {
          file: rc,
          line: `source ${posixWord(file)}`,
          advice: `Add this line to the end of ${rc}`,
        },
      };
    }
    case 'fish':
      return {
        file: join(unixFolder('config', env, home), 'fish', 'completions', `${name}.fish`),
        startupFile: join(
          unixFolder('config', env, home),
          'fish',
          'conf.d',
          `cmdstack-${name}.fish`,
        ),
      };
    case 'nushell': {
      const isMacDefault = process.platform === 'darwin' && config !== env.XDG_CONFIG_HOME;
      const folder = isMacDefault ? join(home, 'Library/Application Support') : config;
      return { file: join(folder, 'nushell', 'autoload', `${name}.nu`) };
    }
    case 'powershell':
      return powershellTarget(name, config, home);
  }
}
