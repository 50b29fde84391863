// Real shells in a terminal, with the script of `spec` loaded.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { completionScript } from '@cmdstack/completion';
import { afterAll, beforeAll, expect } from 'vitest';
import {
  atHome,
  has,
  powershell,
  scratch,
  toolPath,
  until,
} from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';
import { FILES, spec } from './spec.js';

const PROGRAM = `#!/bin/sh
if [ "$1" = __complete ]; then shift; exec node "$HOME/callback.mjs" "$@"; fi
printf '%s\\0' "$@" > "$HOME/draft" && mv "$HOME/draft" "$HOME/args"
`;
const CALLBACK = `import { answerCallback } from '${new URL('../dist/index.js', import.meta.url)}';
import { spec } from '${new URL('spec.js', import.meta.url)}';
console.log('stray output'); console.error('noise');
process.stdout.write(await answerCallback(spec, process.argv.slice(2)));
`;

const BASH =
  'PS1="ready> "; set -u; shopt -s failglob nocasematch; alias mt=my-tool; source ~/script';
const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
const ZSH = 'PS1="ready> "; setopt nounset; bindkey -e; alias mt=my-tool';
const bash = ['bash', '--noprofile', '-i'];

export const SHELLS = [
  ['bash', bash, { '.bashrc': BASH }],
  [
    'bash beside bash-completion',
    bash,
    { '.bashrc': `source ${BASH_COMPLETION}; ${BASH}` },
    BASH_COMPLETION,
  ],
  [
    'zsh, sourced',
    ['zsh', '-d', '-i'],
    { '.zshrc': `${ZSH}; setopt rcquotes; source ~/script; unsetopt rcquotes` },
  ],
  [
    'zsh, from fpath',
    ['zsh', '-d', '-i'],
    { '.zshrc': `${ZSH}; fpath+=~/functions; autoload -U compinit; compinit -u -D` },
  ],
  [
    'fish',
    ['fish', '-i'],
    {
      '.config/fish/config.fish':
        'function fish_prompt; echo "ready> "; end; set fish_autosuggestion_enabled 0; alias mt my-tool; source ~/script',
      '.local/share/fish/generated_completions/.keep': '',
    },
  ],
];

export const BASH_IN_ZSH = [
  "bash's script in zsh",
  ['zsh', '-d', '-i'],
  {
    '.zshrc':
      'PS1="ready> "; bindkey -e; autoload -U compinit bashcompinit; compinit -u -D; bashcompinit; source ~/script',
  },
];

export const NUSHELL = [
  'nushell',
  [toolPath('@nushell/linux-x64/bin/nu')],
  {
    '.config/nushell/config.nu': `$env.config.show_banner = false; $env.config.show_hints = false
      $env.PROMPT_COMMAND = 'ready'; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '> '
      $env.config.completions.external.completer = {|spans| [{value: 'theirs'}] }
      source ~/script`,
  },
];

export const POWERSHELL = [
  'PowerShell',
  [powershell(), '-NoLogo'],
  {
    '.config/powershell/Microsoft.PowerShell_profile.ps1': `function prompt { 'ready> ' }
      Set-PSReadLineOption -PredictionSource None -EditMode Emacs -BellStyle None
      Get-Content -Raw ~/script | Invoke-Expression`,
  },
];

export function isInstalled([, [program], , needs]) {
  return has('tmux') && has(program) && (!needs || existsSync(needs) || has(needs));
}

/** A home folder with the script of `spec` for a shell, the program, and files to complete in `work`. */
export function homeFor(dialect, files) {
  const script = completionScript(spec, { shell: dialect, aliases: ['mt'] });
  const work = Object.fromEntries(FILES.map((name) => [`work/${name}`, '']));
  // It stands for a program that has no completion of its own.
  const programs = { 'bin/my-tool': PROGRAM, 'bin/plain': PROGRAM, 'callback.mjs': CALLBACK };
  return scratch({ ...work, ...programs, ...files, script, 'functions/_my-tool': script });
}

/** Opens a shell for a suite. `dialect` is the shell that the script is written for. */
export function useShell([, command, rcFiles], dialect = command[0], files = {}) {
  const shell = {};
  beforeAll(async () => {
    shell.home = homeFor(dialect, { ...rcFiles, ...files });
    const cwd = join(shell.home, 'work');
    shell.terminal = openTerminal(command, { cwd, env: { ...atHome(shell.home), D: cwd } });
    await shell.terminal.shows('ready>');
  });
  afterAll(() => shell.terminal.close());

  /** Starts on a clear screen, whatever the last test left. */
  shell.fresh = async () => {
    shell.terminal.type('\x05\x15\x0c');
    await shell.terminal.shows(/^ready>$/);
  };

  /** Types keys and Enter, and gives the arguments that the program then gets. */
  shell.argsAfter = async (keys, type = (all) => shell.terminal.type(all)) => {
    const { home, terminal } = shell;
    const file = join(home, 'args');
    rmSync(file, { force: true });
    await shell.fresh();
    await type(`${keys}\r`);
    await until(() => existsSync(file), terminal.screen).catch((error) => {
      terminal.type('\x03');
      throw error;
    });
    await terminal.shows(/^ready> [\s\S]*\nready>$/);
    expect([existsSync(join(home, 'work/ran')), terminal.screen()]).toEqual([
      false,
      expect.not.stringMatching(/noise|stray|_cmdstack|not found/),
    ]);
    return readFileSync(file, 'utf8').replaceAll(home, '~').split('\0').slice(0, -1);
  };
  return shell;
}
