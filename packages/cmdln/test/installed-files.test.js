// The files that `completion --install` writes, and the program's answer to them.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Cmdln, completionCommand as classicCommand } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import {
  command,
  completionCommand,
  completionOption,
  lazy,
  resource,
  tool,
} from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { exec, has, scratch } from '../../../test-support/programs.js';

const deploy = command({ hidden: true, run() {} });
const ship = (settings, name = 'ship') =>
  tool({ name, commands: { deploy, completion: completionCommand(settings) } });
const install = (cli, HOME, line) =>
  runCli(cli, ['completion', '--install', ...line.split(' ')], { env: { HOME } });
const answer = async (cli, shell = 'bash') =>
  (await runCli(cli, ['__complete', '--cmdstack-script', shell, 'M'])).stdout;

test.each([
  [
    'bash',
    '.local/share/bash-completion/completions/ship',
    /^# Bash .*complete -F \w+load -- 'ship' 's'/s,
  ],
  [
    'zsh',
    '.zfunc/_ship',
    /^#compdef ship s\n# Zsh .*compdef \w+load 'ship' 's'.*then \w+load; fi\n$/s,
  ],
  ['fish', '.config/fish/completions/ship.fish', /^# Fish .*for name in 'ship' 's'/s],
])('the loader for %s has the names, and nothing for npx', async (shell, file, pattern) => {
  const home = scratch();
  expect((await install(ship({ aliases: ['s'] }), home, shell)).stdout).toMatch(/new \w+\.\n$/);
  const text = readFileSync(join(home, file), 'utf8');
  expect(text).toMatch(pattern);
  expect(text).not.toContain('bunx');
});

test.runIf(has('shellcheck'))('the loader for bash passes shellcheck', async () => {
  const cwd = scratch();
  await install(ship(), cwd, 'bash --local');
  const file = '.local/share/bash-completion/completions/ship';
  expect(exec('shellcheck', [file], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test("a folder that is created is the user's alone", async () => {
  const home = scratch();
  await install(ship(), home, 'fish');
  expect(statSync(join(home, '.config')).mode & 0o777).toBe(0o700);
});

test('--local always needs a line for bash', async () => {
  const home = scratch();
  expect((await install(ship(), home, 'bash')).stdout).toContain('Unless you have');
  expect((await install(ship(), home, 'bash --local')).stdout).toMatch(
    /\nAdd this line.*also after npx/s,
  );
  expect(
    readFileSync(join(home, '.local/share/bash-completion/completions/ship'), 'utf8'),
  ).toContain('npx');
});

const STARTUP = '.config/fish/conf.d/cmdstack-ship.fish';

test('an install without --local takes that back', async () => {
  const home = scratch();
  await install(ship(), home, 'fish --local');
  expect(readFileSync(join(home, STARTUP), 'utf8')).toContain('npx');
  await install(ship(), home, 'fish');
  expect(existsSync(join(home, STARTUP))).toBe(false);
});

test("a startup file of the user's is kept, and then nothing is written", async () => {
  const home = scratch({ [STARTUP]: 'mine' });
  expect((await install(ship(), home, 'fish --local')).stderr).toContain('Move it away');
  expect(existsSync(join(home, '.config/fish/completions'))).toBe(false);
  await install(ship(), home, 'fish');
  expect(readFileSync(join(home, STARTUP), 'utf8')).toBe('mine');
});

test.each([
  [ship(), 'nushell --local', 'needs bash, zsh or fish'],
  [ship({}, 'npx ship'), 'zsh', 'the "name" setting'],
  [ship({}, 'a/b'), 'zsh', 'no file name'],
])('what cannot work is refused: %#', async (cli, line, message) => {
  expect(await install(cli, scratch(), line)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test('the answer is between the marks, follows the settings, and registers nothing', async () => {
  const text = await answer(ship({ includeHidden: true }));
  expect(text).toMatch(/^\nM\.begin\n# Bash .*list=\('help' 'deploy'.*\nM\.end\n$/s);
  expect(text).not.toContain('complete -F');
});

test.each([
  tool({ name: 't', options: { '--completion [shell]': completionOption() }, run() {} }),
  tool({ name: 't', commands: { tab: lazy({}, async () => ({ default: completionCommand() })) } }),
  new Cmdln({ name: 't', commands: { completion: classicCommand() } }),
])('every way to add completion answers a loader: %#', async (cli) => {
  expect(await answer(cli, 'fish')).toContain('function _cmdstack_t__offer');
});

test('a tool with no completion, or a shell with no loader, gets no script', async () => {
  expect(await answer(tool({ name: 't', commands: { deploy } }))).toBe('\ncmdstack.end\n');
  expect(await answer(ship(), 'nushell')).toBe('\ncmdstack.end\n');
});

test('the option takes install-local', async () => {
  const HOME = scratch();
  const cli = tool({
    name: 'ship',
    options: { '--completion [shell]': completionOption() },
    run() {},
  });
  await runCli(cli, ['--completion', 'install-local'], { env: { HOME, SHELL: 'fish' } });
  expect(existsSync(join(HOME, STARTUP))).toBe(true);
});

test('a resource may have an option --local', async () => {
  const resources = [resource({ options: { '--local': '' }, open() {} })];
  const cli = tool({ name: 'ship', resources, commands: { completion: completionCommand() } });
  expect((await runCli(cli, ['completion'])).stdout).toMatch(/^# Bash/);
});
