// What a program loads and answers when a script calls it.
import { configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, completionCommand, lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

async function ask(cli, words, settings) {
  const env = { CMDSTACK_COMPLETE: '1', ...settings?.env };
  return (await runCli(cli, ['__complete', ...words], { ...settings, env })).stdout;
}

const site = (name) =>
  command({
    args: {
      '[site]': { complete: () => [`${name}-site`] },
      '[more]': { complete: () => ['more'] },
    },
    options: { '--port <n>': { complete: () => [`${name}-port`] } },
    run() {},
  });

function lazyTool() {
  const loads = [];
  const noted = (name, make, settings) =>
    lazy({ desc: `About ${name}.`, ...settings }, async () => {
      loads.push(name);
      return { default: await make(name) };
    });
  const group = () =>
    tool({
      defaultCommand: 'serve',
      commands: { serve: noted('serve', site), stop: noted('stop', site) },
    });
  const commands = {
    deploy: noted('deploy', site, { aliases: ['d'], deprecatedAliases: ['send'] }),
    logs: noted('logs', site),
    web: noted('web', group),
    broken: noted('broken', () => Promise.reject(new Error('broken'))),
    completion: completionCommand(),
  };
  return { loads, cli: tool({ name: 't', commands }) };
}

const inPowershell = (...words) => [
  '--cmdstack-powershell',
  Buffer.from(['t', ...words].join('\0')).toString('base64'),
];

test.each([
  [['deploy', ''], 'deploy-site', ['deploy']],
  [['d', 'logs', ''], 'more', ['deploy']],
  [['send', ''], 'deploy-site', ['deploy']],
  [['web', 'stop', ''], 'stop-site', ['web', 'stop']],
  [['web', ''], 'serve-site', ['web', 'serve']],
  [['web', '--port', ''], 'serve-port', ['web', 'serve']],
  [['--cmdstack-nushell', 'lo'], 'About logs.', []],
  [['--cmdstack-nushell', 'help', 'lo'], 'About logs.', []],
  [['--cmdstack-nushell', '"logs"', '--p'], '--port', ['logs']],
  [inPowershell("'logs'", '--p'), '--port', ['logs']],
])('%j offers %s, and loads only %j', async (words, offered, loaded) => {
  const { cli, loads } = lazyTool();
  expect(await ask(cli, words)).toContain(offered);
  expect(loads).toEqual(loaded);
});

test('a loader gets a script although a lazy command is broken', async () => {
  const script = await ask(lazyTool().cli, ['--cmdstack-script', 'bash', 'M']);
  expect(script).toContain("'command:stop'");
  expect(script).toContain("'command:send'");
});

test('an optional command that is not installed is left out of the description', async () => {
  const name = 'no-such-plugin';
  const plugin = lazy({ desc: 'A plugin.', optional: true }, () => import(/* @vite-ignore */ name));
  const cli = tool({ name: 't', commands: { plugin, deploy: site('deploy') } });
  expect(JSON.stringify(await cli.describe())).not.toContain('plugin');
  expect((await runCli(cli, ['help', 'plugin', '--json'])).stderr).toContain(name);
});

test("with projectKeys, a resource's option completes before the command's name", async () => {
  const api = resource({ options: { '--zone <z>': { complete: () => ['west'] } }, open() {} });
  const cli = tool({
    name: 't',
    config: configFile({ name: 't', projectKeys: ['zone'] }),
    resources: [api],
    commands: { logs: command({ deps: { api }, run() {} }) },
  });
  expect(await ask(cli, ['--zone', ''], { env: { HOME: scratch() } })).toContain('cmdstack:west');
});

test("a function sees the project file of the run's folder", async () => {
  const cli = tool({
    name: 't',
    config: configFile({ name: 't', projectKeys: ['zone'] }),
    options: { '--zone <z>': '' },
    args: { '[pod]': { complete: (_, { opts }) => [`${opts.zone}-1`] } },
    run() {},
  });
  const cwd = scratch({ '.trc.json': '{ "zone": "east" }' });
  expect(await ask(cli, [''], { cwd, env: { HOME: cwd } })).toContain('cmdstack:east-1');
});

const lint = tool({
  name: 'lint',
  args: { '<files...>': { complete: () => ['found'] } },
  run: ({ args }) => console.log(args.files.join()),
});

test('without the variable, a first word __complete is an arg where it can be one', async () => {
  expect((await runCli(lint, ['__complete', 'a'])).stdout).toBe('__complete,a\n');
  expect(await ask(lint, ['f'])).toContain('cmdstack:found');
});

test('the first script for PowerShell, which set no variable, is still answered', async () => {
  expect((await runCli(lint, ['__complete', ...inPowershell('f')])).stdout).toContain('"found"');
});
