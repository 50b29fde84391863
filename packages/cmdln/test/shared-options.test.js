import { runCli } from '@cmdstack/cmdln/testing';
import { command, resource } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { echo, toolOf } from './keyed-tools.js';

const shared = resource({ options: { '--all': 'Everything.', '-e, --env <name>': 'Where.' } });
const commands = {
  own: echo({ options: { '--env': 'Its own.' } }),
  user: echo({ deps: { shared } }),
};
const cli = toolOf(commands, {
  resources: [shared],
  envPrefix: 'T',
  config: { own: { env: true } },
});
const result = async (...words) => JSON.parse((await runCli(cli, words)).stdout);
const help = async (tool, ...words) => (await runCli(tool, ['help', ...words])).stdout;

test("after its name, a command's option wins over that of a resource that it does not use", async () => {
  expect((await result('--env', 'x', 'own', '--env')).opts).toEqual({ env: true });
  expect((await result('own')).opts).toEqual({ env: true });
  expect((await result('user', '--env', 'x')).deps.shared).toEqual({ env: 'x' });
});

test('the name still clashes in a command that uses the resource', () => {
  expect(() => echo({ options: { '--env': '' }, deps: { shared } })).toThrow('rename one');
});

test('a shared --all leaves `help --all` alone', async () => {
  expect(await help(cli, '--all')).toMatch(/^Usage:\n {4}t /);
  expect((await result('--all', 'user')).deps.shared).toEqual({ all: true });
});

test("a listed resource's options are global on every page", async () => {
  for (const name of ['own', 'user']) {
    const [own, global] = (await help(cli, name)).split('Global options:');
    expect([own.includes('--all'), global.includes('--all')]).toEqual([false, true]);
  }
});

test('many global options are only named, unless the command requires them', async () => {
  const options = Object.fromEntries([...'abcdefgh'].map((name) => [`--opt-${name}`, 'Text.']));
  const many = resource({ options: { ...options, '--key <key>': { required: true } } });
  const page = await help(toolOf({ go: echo({ deps: { many } }) }, { resources: [many] }), 'go');
  expect(page.split('Global options:\n')[1]).toBe(`      --key KEY   [required]
  --opt-a, --opt-b, --opt-c, --opt-d, --opt-e, --opt-f, --opt-g, --opt-h
  See "t --help" for what they do.
`);
});

test('help shows the declared variables, and states the rule for the others once', async () => {
  const go = command({ options: { '--a': '', '--b': { env: 'B' } }, run() {}, format: String });
  const page = await help(toolOf({ go }, { envPrefix: 'T', resources: [shared] }), 'go');
  expect(page.match(/\[env: .*/g)).toEqual(['[env: B]']);
  expect(page.replaceAll('\n', ' ')).toContain('such as T_GO_A for -a and T_ALL for --all.');
});

test("a command's own flag may follow its name in `help`", async () => {
  const go = echo({ options: { '-f, --force': 'Do it.', '--out <dir>': 'Where.' } });
  const tool = toolOf({ go, group: toolOf({ go }) });
  expect(await help(tool, 'go', '--force')).toBe(await help(tool, 'go'));
  expect(await help(tool, 'group', 'go', '--out', 'x')).toBe(await help(tool, 'group', 'go'));
  for (const words of [['go', '--nope'], ['--force']]) {
    const { status, stderr } = await runCli(tool, ['help', ...words]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`unknown option: "${words.at(-1)}"`),
    ]);
  }
});
