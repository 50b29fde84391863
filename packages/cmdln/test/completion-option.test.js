import { existsSync } from 'node:fs';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, completionOption, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

const options = { '--completion [shell]': completionOption() };
const cli = tool({
  name: 't',
  envPrefix: 'T',
  options: { ...options, '--key <key>': { required: true } },
  args: { '<file>': { complete: () => ['found'] } },
  run: ({ args }) => console.log(args.file),
});

test('the words help and completion stay args', async () => {
  for (const word of ['help', 'completion']) {
    const env = { T_COMPLETION: 'bash' };
    expect((await runCli(cli, ['--key=k', word], { env })).stdout).toBe(`${word}\n`);
  }
});

test.each([
  [['--completion', 'zsh'], 'zsh'],
  [['--completion=bash'], 'bash'],
  [['--completion'], 'fish'],
])('%j prints the script for %s, and needs nothing else', async (words, shell) => {
  const result = await runCli(cli, words, { env: { SHELL: '/usr/bin/fish' } });
  expect(result).toEqual({ status: 0, stdout: await cli.completion(shell), stderr: '' });
});

test("the value install writes the script for the user's shell", async () => {
  const HOME = scratch();
  await runCli(cli, ['--completion', 'install'], { env: { HOME, SHELL: 'fish' } });
  expect(existsSync(`${HOME}/.config/fish/completions/t.fish`)).toBe(true);
});

test('a word after install names the shell, and any other word is refused', async () => {
  const env = { HOME: scratch(), SHELL: 'bash' };
  expect(await runCli(cli, ['--completion', 'install', 'csh'], { env })).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining(
      'shell is not one of bash, zsh, fish, nushell, powershell: "csh"',
    ),
  });
  const { stdout } = await runCli(cli, ['--completion', 'install', 'fish'], { env });
  expect(stdout).toContain('in each new fish');
});

test('it is refused in a command', () => {
  expect(() => command({ options, run() {} })).toThrow('belongs in the "options" of a tool()');
});
