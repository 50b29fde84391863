import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, onTestFinished, test } from 'vitest';
import { atHome, exec, has, nodes, scratch, start } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';

const CONAN = fileURLToPath(new URL('../dist/conan.js', import.meta.url));
const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));

function home(files) {
  const HOME = scratch({
    'bin/conan': `#!/bin/sh\nexec '${process.execPath}' '${CONAN}' "$@"\n`,
    ...files,
  });
  return { cwd: HOME, env: atHome(HOME) };
}

describe.each(nodes())('on Node %s', (_, node) => {
  const conan = (line, settings) => exec(node, [CONAN, ...line.split(' ')], settings);

  test.each([
    [
      'crush Bob Linda --weapon mattock',
      'Smite Bob with a mattock!\nSmite Linda with a mattock!\n',
    ],
    ['-x smash Bob', 'Smite Bob with a sword! Yarg!\n'],
    ['pulverize -xw spoon Bob', 'Smite Bob with a spoon! Yarg!\n'],
    ['crush', 'No enemies? Yarg!\n'],
    ['see Rexor Thorgrim', 'I see Rexor and Thorgrim driven before me.\n'],
    ['hear', 'I hear their lamentations.\n'],
    ['quest list --status open', 'riddle-of-steel\topen\t3\n'],
    ['quest show wheel-of-pain 2', '2. Keep pushing.\n'],
    ['--version', `${version}\n`],
  ])('conan %s', (line, stdout) => {
    expect(conan(line)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('the weapon can come from the environment, which -v tells', () => {
    expect(conan('-v crush Bob', { env: { CONAN_WEAPON: 'spear' } })).toMatchObject({
      stdout: 'Smite Bob with a spear!\n',
      stderr: '(weapon from env)\n',
    });
  });

  test.each([
    [
      'crsh',
      'conan: error: unknown command: "crsh"\nDid you mean this?\n    crush\nTry "conan --help".\n',
    ],
    [
      'crush --nope',
      'conan crush: error: unknown option: "--nope"\nTo give an arg that starts with a dash, put "--" before it.\nusage: conan crush [OPTIONS] [ENEMIES...]\nTry "conan crush --help".\n',
    ],
  ])('conan %s is explained, with no stack', (line, stderr) => {
    expect(conan(line)).toEqual({ status: 1, stdout: '', stderr });
  });

  test('config gives the weapon, and a mistake in it is named', () => {
    const rc = (crush) => home({ '.conanrc.json': JSON.stringify({ crush }) });
    expect(conan('crush Bob', rc({ weapon: 'axe' })).stdout).toBe('Smite Bob with a axe!\n');
    expect(conan('crush Bob', rc({ wepon: 'axe' })).stderr).toBe(
      'conan: error: .conanrc.json: unknown key "crush.wepon"\nDid you mean this?\n    weapon\n',
    );
  });

  test('a setting and a grudge are there for the next run', () => {
    const settings = home();
    expect(conan('config set crush.weapon spear', settings).status).toBe(0);
    expect(conan('crush Bob', settings).stdout).toBe('Smite Bob with a spear!\n');
    conan('grudge Rexor', settings);
    conan('grudge Bob Rexor', settings);
    expect(conan('grudge', settings).stdout).toBe('Rexor\nBob\n');
  });

  test('a reader that leaves early is no success', async () => {
    const { child, printed, ended } = start(node, [CONAN, 'march', '1000', '--pace=10']);
    await printed('league 1');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 141, stderr: '' });
  });

  test('quests are JSON on request, and abandoning one needs a yes', () => {
    expect(JSON.parse(conan('quest list -s open --json').stdout)).toMatchObject([
      { name: 'riddle-of-steel' },
    ]);
    expect(conan('quest abandon serpent-tower')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--yes'),
    });
    expect(conan('quest abandon serpent-tower --yes').stdout).toBe('Abandoned serpent-tower.\n');
  });

  test('an agent can list and abandon quests', async () => {
    const client = new Client({ name: 'test', version: '1' });
    onTestFinished(() => client.close());
    await client.connect(new StdioClientTransport({ command: node, args: [CONAN, 'mcp'] }));
    await client.callTool({
      name: 'quest_abandon',
      arguments: { quest: 'serpent-tower', yes: true },
    });
    const { structuredContent } = await client.callTool({
      name: 'quest_list',
      arguments: { status: 'done' },
    });
    expect(structuredContent).toMatchObject({ result: [{ name: 'wheel-of-pain' }] });
  });

  test('a march stops cleanly on Ctrl-C', async () => {
    const { child, printed, ended } = start(node, [CONAN, 'march', '--pace=50000']);
    await printed('league 1');
    child.kill('SIGINT');
    expect(await ended).toMatchObject({
      signal: 'SIGINT',
      stdout: expect.stringContaining('Made camp after 0 of 20'),
      stderr: '',
    });
  });

  test('the shell runs its rc file, and then piped lines or a script', () => {
    const settings = home({
      '.config/conan/rc': 'alias hit crush -w "war hammer"',
      orders: 'hit Rexor\nnope\nhear',
    });
    expect(conan('-x shell', { ...settings, input: 'hit Bob' }).stdout).toBe(
      'Smite Bob with a war hammer! Yarg!\n',
    );
    expect(conan('shell -e orders', settings)).toEqual({
      status: 1,
      stdout: 'Smite Rexor with a war hammer!\n',
      stderr: 'orders:2: conan: error: unknown command: "nope"\nTry "help".\n',
    });
    expect(conan('shell nowhere', settings).stderr).toBe(
      'conan shell: error: cannot read "nowhere": no such file or directory\n',
    );
  });
});

test.runIf(has('mandoc'))('the man page passes lint', () => {
  const input = exec(process.execPath, [CONAN, 'man']).stdout;
  expect(input).toContain('.SS "conan quest show"');
  expect(exec('mandoc', ['-T', 'lint'], { input })).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe.runIf(has('tmux'))('on a terminal', () => {
  async function open(command, settings) {
    const terminal = openTerminal(command, settings);
    onTestFinished(terminal.close);
    await terminal.shows(/>$/);
    return terminal;
  }

  const RC_FILES = {
    bash: { '.bashrc': 'PS1="> "' },
    zsh: { '.zshrc': 'PS1="> "; fpath+=~/.zfunc; autoload -U compinit; compinit -u -D' },
    fish: {
      '.config/fish/config.fish': 'function fish_prompt; echo "> "; end',
      '.config/fish/completions/.keep': '',
      '.local/share/fish/generated_completions/.keep': '',
    },
  };
  test.each(Object.keys(RC_FILES).filter(has))(
    'completion works in %s, installed as its help says',
    async (shell) => {
      const settings = home(RC_FILES[shell]);
      const help = exec('conan', ['completion', '--help'], settings).stdout;
      exec(
        'sh',
        [
          '-c',
          `echo >> ~/.bashrc; ${help.split('\n').find((line) => line.includes(`completion ${shell} >`))}`,
        ],
        settings,
      );
      const terminal = await open([shell, '-i'], settings);
      terminal.type('conan cr\t--we\twa\tThu\t\r');
      await terminal.shows('Smite Thulsa Doom with a war hammer!');
      terminal.type('conan qu\tsh\trid\t\r');
      await terminal.shows('1. Ask Crom.');
    },
  );

  test('a quest is picked from a menu, and the shell goes on', async () => {
    const { cwd, env } = home();
    const terminal = await open(['conan', 'shell'], { cwd, env: { ...env, CI: undefined } });
    terminal.type('quest show\r');
    await terminal.shows('wheel-of-pain');
    terminal.type('\x1b[B\r');
    await terminal.shows(/2\. Take the jewel\.\nconan>$/);
    terminal.type('hear\r');
    await terminal.shows('lamentations');
  });

  test('the shell completes, outlives Ctrl-C, and keeps its history', async () => {
    const settings = home();
    const terminal = await open(
      ['sh', '-c', 'trap : INT; conan shell; echo "status $?"; sleep 60'],
      settings,
    );
    terminal.type('quest show ser\t');
    await terminal.shows('serpent-tower');
    terminal.type('\rmarch --pace 2000\r');
    await terminal.shows('league 2');
    terminal.type('\x03');
    await terminal.shows(/Made camp.*\nconan>$/);
    terminal.type('\x04');
    await terminal.shows('status 0');
    expect(readFileSync(join(settings.cwd, '.local/state/conan/history'), 'utf8')).toBe(
      'quest show serpent-tower \nmarch --pace 2000\n',
    );
  });
});
