// What `completion --install` writes, held to real Tabs in bash, zsh and fish.
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { atHome, exec, has, scratch } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';

const TOOL = `import { command, completionCommand, main, tool } from '${new URL('../dist/tool.js', import.meta.url)}';
const { NAME, VERB } = process.env;
const args = { '[site]': { complete: () => [VERB + '-site'] }, '[file]': {} };
const commands = { [VERB]: command({ args, options: { '--force': '' }, run() {} }), completion: completionCommand() };
main(tool({ name: NAME, commands }));`;

/** A version of a tool, which has the one command `verb`. Each start adds a line to ~/starts. */
const program = (name, verb, first = '') => `#!/bin/sh
echo "$*" >> "$HOME/starts"
${first}
NAME=${name} VERB=${verb} exec '${process.execPath}' "$HOME/tool.mjs" "$@"
`;

const BASH_COMPLETION = '. /usr/share/bash-completion/bash_completion';
const SHELLS = [
  ['bash', ['bash', '-i'], '.bashrc', 'PS1="> "; set -u'],
  [
    'zsh',
    ['zsh', '-d', '-i'],
    '.zshrc',
    'PS1="> "; bindkey -e; autoload -U compinit; compinit -u -D',
  ],
  [
    'fish',
    ['fish', '-i'],
    '.config/fish/config.fish',
    'function fish_prompt; echo "> "; end; set fish_autosuggestion_enabled 0',
  ],
].filter(([shell]) => has('tmux') && has(shell));

/** A user's home, in which tools are installed and shells are opened. */
function userOf([shell, command, rcFile, rc], files = {}) {
  const home = scratch({
    'tool.mjs': TOOL,
    'bin/ship': program('ship', 'deliver'),
    'notes.txt': '',
    '.local/share/fish/generated_completions/.keep': '',
    [rcFile]: `${rc}\n`,
    ...files,
  });
  const settings = { cwd: home, env: { ...atHome(home), TMPDIR: home } };
  const addToRc = (line) => appendFileSync(join(home, rcFile), `${line}\n`);
  return {
    home,
    addToRc,
    replace: (text) => writeFileSync(join(home, 'bin/ship'), text),
    starts: () => readFileSync(join(home, 'starts'), 'utf8').split('\n').length - 1,
    isAsking: () => readdirSync(home).some((name) => name.startsWith('tmp.')),
    /** Installs, and follows the advice. */
    install(file, ...flags) {
      const { stdout } = exec(
        join(home, file),
        ['completion', shell, '--install', ...flags],
        settings,
      );
      addToRc(/\n {4}(.*)\n/.exec(stdout)?.[1] ?? '');
      writeFileSync(join(home, 'starts'), '');
    },
    /** Gives a function that types keys on a clear screen, and waits until that is all that it shows. */
    async open() {
      const terminal = openTerminal(command, settings);
      onTestFinished(terminal.close);
      await terminal.shows(/>$/);
      const press = async (keys, line) => {
        terminal.type('\x05\x15\x0c');
        await terminal.shows(/^>$/);
        terminal.type(keys);
        await expect.poll(terminal.screen, { timeout: 20_000 }).toBe(`> ${line}`);
      };
      return Object.assign(press, { type: terminal.type });
    },
  };
}

describe.each(SHELLS)('%s', (...row) => {
  const [shell] = row;

  test('a new shell completes what an upgrade added, and starts the program once', async () => {
    const user = userOf(row);
    user.install('bin/ship');
    user.replace(program('ship', 'deploy'));
    const press = await user.open();
    expect(user.starts()).toBe(0);
    await press('ship de\t', 'ship deploy');
    await press('ship deploy --f\tx no\t', 'ship deploy --force x notes.txt');
    expect(user.starts()).toBe(1);
    await press('ship deploy d\t', 'ship deploy deploy-site');
  });

  test('a notice stays text, and a process that is left running is not waited for', async () => {
    const user = userOf(row);
    user.install('bin/ship');
    const notice = `echo 'touch ran'; printf '$(touch ran)'; echo noise >&2; sleep 60 &`;
    user.replace(`${program('ship', 'deploy', notice).replace('exec ', '')}echo 'touch ran'`);
    await (await user.open())('ship de\t', 'ship deploy');
    expect(existsSync(join(user.home, 'ran'))).toBe(false);
  });

  test('if the program is gone, Tab quietly completes files', async () => {
    const user = userOf(row);
    user.install('bin/ship');
    // bash and zsh have read the loader at the start. fish reads it only for a program that exists.
    rmSync(join(user.home, 'bin/ship'));
    const press = await user.open();
    await press('ship no\t', 'ship notes.txt');
    await press('ship x not\t', 'ship x notes.txt');
  });

  test('if the program goes after the first Tab, files stand in for its function', async () => {
    const user = userOf(row);
    user.install('bin/ship');
    const press = await user.open();
    await press('ship de\t', 'ship deliver');
    rmSync(join(user.home, 'bin/ship'));
    await press('ship deliver no\t', 'ship deliver notes.txt');
  });

  test.each([
    ['fails', 'echo "touch ran"; echo broken >&2; exit 1'],
    ['hangs', 'exec sleep 60'],
  ])('if the program %s, Tab quietly uses the script of the install', async (_, first) => {
    const user = userOf(row);
    user.install('bin/ship');
    user.replace(program('ship', 'deploy', first));
    const press = await user.open();
    await press('ship de\t', 'ship deliver');
    await press('ship deliver --f\tx not\t', 'ship deliver --force x notes.txt');
    expect(user.starts()).toBe(1);
  });

  test('a TMPDIR that does not exist, and words that the program adds, do no harm', async () => {
    const user = userOf(row);
    user.install('bin/ship');
    user.replace(program('ship', 'deploy', 'set -- "$@" --added'));
    user.addToRc(shell === 'fish' ? 'set -x TMPDIR ~/nowhere' : 'export TMPDIR=~/nowhere');
    await (await user.open())('ship de\t', 'ship deploy');
  });

  test('after Ctrl-C during the first Tab, the next one asks again', async () => {
    const user = userOf(row);
    user.install('bin/ship');
    user.replace(program('ship', 'deploy', 'exec sleep 60'));
    const press = await user.open();
    press.type('ship de\t');
    await expect.poll(user.starts, { timeout: 20_000 }).toBe(1);
    user.replace(program('ship', 'deploy'));
    press.type('\x03');
    await expect.poll(user.isAsking, { timeout: 20_000 }).toBe(false);
    // After any completion function, bash holds the signal until it next runs something.
    press.type('\x15\r');
    await press('ship de\t', 'ship deploy');
  });

  test('a program that is only an alias completes', async () => {
    const user = userOf(row, { 'away/ship': program('ship', 'deploy') });
    rmSync(join(user.home, 'bin/ship'));
    user.addToRc('alias ship=~/away/ship');
    if (shell === 'zsh') user.addToRc('setopt completealiases');
    user.install('away/ship');
    await (await user.open())('ship de\t', 'ship deploy');
  });

  const PROJECTS = {
    "it's one/node_modules/.bin/ship": program('ship', 'deploy'),
    "it's one/node_modules/.bin/lint": program('lint', 'detect'),
    "it's one/node_modules/.bin/other": program('other', 'destroy'),
    "it's one/src/plan.txt": '',
    'two/node_modules/.bin/ship': program('ship', 'depart'),
    'two/delta.txt': '',
  };

  test("each project's own version answers after a package manager", async () => {
    const user = userOf(row, PROJECTS);
    user.install('two/node_modules/.bin/ship', '--local');
    user.install("it's one/node_modules/.bin/lint", '--local');
    const press = await user.open();
    const go = (folder) => press(`cd ~/"${folder}"\r\x0c#`, '#');
    await go("it's one");
    expect(user.starts()).toBe(0);
    for (const start of ['npx', 'npx -y', 'pnpm exec', 'pnpm', 'yarn', 'bunx'])
      await press(`${start} ship dep\t--f\t`, `${start} ship deploy --force`);
    await go("it's one/src");
    await press('npx lint de\t', 'npx lint detect');
    await press('npx other des\t#', 'npx other des#');
    expect(user.starts()).toBe(2);
    await press('npx ship deploy d\tpl\t', 'npx ship deploy deploy-site plan.txt');
    await go('two');
    await press('npx ship de\t', 'npx ship depart');
    await press('npx lint de\t', 'npx lint delta.txt');
    await press('ship de\t', 'ship deliver');
  });

  test('a Tab runs only what the package manager would', async () => {
    const user = userOf(row, {
      'node_modules/.bin/ship': program('ship', 'deploy'),
      'below/package.json': '{}',
      'scripted/package.json': '{ "scripts": { "ship": "true" } }',
      'scripted/node_modules/.bin/ship': program('ship', 'depart'),
    });
    user.install('bin/ship', '--local');
    const press = await user.open();
    await press('cd ~/below\r\x0cpnpm exec ship dep\t#', 'pnpm exec ship dep#');
    await press('cd ~/scripted\r\x0cpnpm ship dep\t#', 'pnpm ship dep#');
    expect(user.starts()).toBe(0);
    await press('pnpm exec ship dep\t', 'pnpm exec ship depart');
  });

  const stored = readFileSync(new URL(`fixtures/loader-1.${shell}.txt`, import.meta.url), 'utf8');

  test.each(['before', 'after'])(
    'a stored loader works when it is read %s a new one',
    async (order) => {
      const user = userOf(row, { ...PROJECTS, stored });
      if (order === 'before') user.addToRc('source ~/stored');
      user.install("it's one/node_modules/.bin/lint", '--local');
      if (order === 'after') user.addToRc('source ~/stored');
      const press = await user.open();
      await press('ship de\td\t', 'ship deliver deliver-site');
      await press(`cd ~/"it's one"\r\x0cnpx ship de\t`, 'npx ship deploy');
      await press('npx lint de\t', 'npx lint detect');
      await press('npx other sr\t', 'npx other src/');
    },
  );

  const theirs = {
    bash: 'eval "$(npm completion)"; eval "$(pnpm completion bash)"; set +u',
    zsh: 'eval "$(npm completion)"; pnpm completion zsh > ~/pnpm.zsh; source ~/pnpm.zsh',
    fish: 'pnpm completion fish | source',
  }[shell];

  test.each(['before', 'after'])(
    "npm's and pnpm's own completion works when it is loaded %s ours",
    async (order) => {
      const user = userOf(row, { 'node_modules/.bin/ship': program('ship', 'deploy') });
      if (order === 'before') user.addToRc(theirs);
      user.install('bin/ship', '--local');
      if (order === 'after') user.addToRc(theirs);
      const press = await user.open();
      await press('pnpm exec ship depl\t', 'pnpm exec ship deploy');
      await press('pnpm outd\t', 'pnpm outdated');
      await press('npm outd\t', 'npm outdated');
    },
  );
});

test.runIf(SHELLS[0]?.[0] === 'bash')(
  'what bash-completion loads at a first Tab still serves the other lines',
  async () => {
    const user = userOf(SHELLS[0], {
      'node_modules/.bin/ship': program('ship', 'deploy'),
      '.local/share/bash-completion/completions/yarn': "complete -o nospace -W 'add why' yarn",
    });
    user.addToRc(`set +u; ${BASH_COMPLETION}`);
    user.install('bin/ship', '--local');
    const press = await user.open();
    await press('yarn wh\t#', 'yarn why#');
    await press('yarn ship dep\t', 'yarn ship deploy');
    await press('npx not\t', 'npx notes.txt');
  },
);

test.runIf(has('bash'))('a child bash that inherits PROMPT_COMMAND prints no error', () => {
  const user = userOf(['bash', [], '.bashrc', 'export PROMPT_COMMAND=\'echo "status $?"\'']);
  user.install('bin/ship', '--local');
  const run = (input) => exec('bash', ['-i'], { input, cwd: user.home, env: atHome(user.home) });
  const child = 'bash --norc -i <<<false';
  expect(run(child).stdout).toContain('status 0\nstatus 1\n');
  // This child starts before the first prompt.
  user.addToRc(child);
  expect(run('').stderr).not.toContain('not found');
});

test.runIf(has('fish')).each([
  ['script-1', 'ship deploy d'],
  ['loader-1', 'npx ship deploy d'],
])('the stored file %s still completes, and --install replaces it', (name, line) => {
  const file = '.config/fish/completions/ship.fish';
  const stored = readFileSync(new URL(`fixtures/${name}.fish.txt`, import.meta.url), 'utf8');
  const ship = program('ship', 'deploy');
  const cwd = scratch({
    'tool.mjs': TOOL,
    'bin/ship': ship,
    'node_modules/.bin/ship': ship,
    [file]: stored,
  });
  const settings = { cwd, env: atHome(cwd) };
  const pressing = ['--no-config', '-c', `source ${file}; complete -C '${line}'`];
  expect(exec('fish', pressing, settings).stdout.trim()).toBe('deploy-site');
  expect(exec('ship', ['completion', 'fish', '--install'], settings).status).toBe(0);
  expect(readFileSync(join(cwd, file), 'utf8')).not.toBe(stored);
});
