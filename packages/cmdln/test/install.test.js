// `completion --install`, held to fresh shells.
import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  atHome,
  exec,
  has,
  powershell,
  scratch,
  toolPath,
} from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';

const PROGRAM = `import { command, completionCommand, main, tool } from '${new URL('../dist/tool.js', import.meta.url)}';
const greet = command({ args: { '<who>': { choices: ['Ann'] } }, run: ({ args }) => console.log('Hello', args.who) });
main(tool({ name: 'my-tool', commands: { greet, completion: completionCommand() } }));`;

/** A home with folders of its own choice, whose names need quoting. */
function home(files) {
  const cwd = scratch({
    'tool.mjs': PROGRAM,
    'bin/my-tool': `#!/bin/sh\nexec '${process.execPath}' "$HOME/tool.mjs" "$@"\n`,
    ...files,
  });
  const folders = {
    XDG_CONFIG_HOME: `${cwd}/it's config`,
    XDG_DATA_HOME: `${cwd}/it's data`,
    ZDOTDIR: `${cwd}/it's zsh`,
  };
  return { cwd, env: { ...atHome(cwd), ...folders } };
}

const install = (settings, ...words) =>
  exec('my-tool', ['completion', ...words, '--install'], settings);

const SHELLS = [
  ['bash', ['bash', '-i'], { '.bashrc': 'PS1="> "\n' }],
  [
    'bash',
    ['bash', '-i'],
    { '.bashrc': 'PS1="> "; . /usr/share/bash-completion/bash_completion\n' },
    'alone',
  ],
  ['zsh', ['zsh', '-d', '-i'], { "it's zsh/.zshrc": 'PS1="> "\n' }],
  [
    'fish',
    ['fish', '-i'],
    {
      "it's config/fish/config.fish": 'function fish_prompt; echo "> "; end',
      "it's data/fish/generated_completions/.keep": '',
    },
  ],
  [
    'nushell',
    [toolPath('@nushell/linux-x64/bin/nu')],
    {
      "it's config/nushell/config.nu":
        "$env.config.show_banner = false; $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''",
    },
  ],
  ['powershell', [powershell(), '-NoLogo'], {}],
];

describe.runIf(has('tmux'))('a fresh shell', () => {
  test.each(SHELLS.filter(([, [program]]) => has(program)))(
    '%s completes, once the advice is followed: %#',
    async (...[shell, command, files, isAlone]) => {
      const settings = home(files);
      // bash-completion itself splits this folder's name at a space.
      if (isAlone === 'alone') settings.env.XDG_DATA_HOME = join(settings.cwd, 'data');
      const { stdout } = install(settings, shell);
      const [, rcFile, line] = / (\/.*):\n\n {4}(.*)\n/.exec(stdout) ?? [];
      for (const [name, text] of Object.entries(files))
        expect(readFileSync(join(settings.cwd, name), 'utf8')).toBe(text);
      if (rcFile && isAlone !== 'alone') {
        mkdirSync(dirname(rcFile), { recursive: true });
        appendFileSync(rcFile, `${line}\n`);
        expect(install(settings, shell)).toMatchObject({
          status: 0,
          stdout: expect.not.stringContaining('this line'),
        });
      }
      const terminal = openTerminal(command, settings);
      onTestFinished(terminal.close);
      await terminal.shows(/>$/);
      for (const [keys, shown] of [
        ['my-tool greet A', /t A/],
        ['\t', /t Ann/],
        ['\r', /Hello Ann/],
      ]) {
        terminal.type(keys);
        await terminal.shows(shown);
      }
    },
  );

  test('with no shell named, it is the one that the user is typing in', async () => {
    const settings = home({ '.bashrc': 'PS1="> "' });
    const terminal = openTerminal(
      ['bash', '-c', 'SHELL=/bin/fish my-tool completion --install; sleep 60'],
      settings,
    );
    onTestFinished(terminal.close);
    await terminal.shows('each new bash');
  });
});

test('without a terminal it is the login shell, and a login bash gets its own advice', () => {
  const { cwd, env } = home({ '.bash_profile': '' });
  expect(install({ cwd, env: { ...env, SHELL: '/bin/bash' } }).stdout).toContain(
    `A login shell, as on macOS, reads ${cwd}/.bash_profile`,
  );
  expect(install({ cwd, env: { ...env, SHELL: '/bin/csh' } }).stderr).toContain(
    'name one of bash, zsh, fish, nushell, powershell',
  );
});

test('a file that is not ours is left alone', () => {
  const file = "it's config/fish/completions/my-tool.fish";
  const settings = home({ [file]: 'mine' });
  expect(install(settings, 'fish')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not a script that this command wrote'),
  });
  expect(readFileSync(join(settings.cwd, file), 'utf8')).toBe('mine');
});

test.runIf(has('zsh'))(
  'a ZDOTDIR that is not exported is found, and compinit keeps its dump there',
  () => {
    const { cwd, env } = home({ '.zshenv': 'echo noise; ZDOTDIR=~/dots', 'dots/.zshrc': '' });
    const settings = { cwd, env: { ...env, ZDOTDIR: undefined } };
    expect(install(settings, 'zsh').stdout).toContain(`the end of ${cwd}/dots/.zshrc:`);
    exec('zsh', ['-c', 'source ~/dots/.zfunc/_my-tool'], settings);
    expect(readFileSync(join(cwd, 'dots/.zcompdump'), 'utf8')).toContain('_comps');
  },
);
