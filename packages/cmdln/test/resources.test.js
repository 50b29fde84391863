import { setTimeout as sleep } from 'node:timers/promises';
import { command, lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { echo, run, seen, toolOf } from './keyed-tools.js';

/** A resource that writes what happens to it in `log`. */
const logged = (log, name, settings) =>
  resource({
    open: () => log.push(`open ${name}`) && name,
    close: () => log.push(`close ${name}`),
    ...settings,
  });

const api = resource({
  options: { '--token <token>': { required: true, secret: true }, '--url <url>': { default: 'u' } },
});

test('each is opened once, only if it is named, and closed in reverse', async () => {
  const log = [];
  const a = logged(log, 'a');
  const [b, c, unused] = ['b', 'c', 'unused'].map((name) => logged(log, name, { deps: { a } }));
  const around = (name) => async (_, next) => {
    log.push(name);
    await next();
    log.push(`/${name}`);
  };
  const go = command({
    deps: { b, c },
    around: around('own'),
    run: ({ deps }) => void log.push(deps),
  });
  await run(toolOf({ go }, { resources: [unused], around: around('tool') }), 'go');
  expect(log).toEqual([
    'tool',
    'open a',
    'open b',
    'open c',
    'own',
    { b: 'b', c: 'c' },
    '/own',
    'close c',
    'close b',
    'close a',
    '/tool',
  ]);
});

test.each([
  'go --help',
  '--version',
  'go --token t --nope',
  'go --token t',
  'go a',
  'go a --token t -n x',
])('"%s" opens nothing', async (line) => {
  const log = [];
  const count = resource({ options: { '-n <n>': { type: 'integer' } } });
  const go = echo({ deps: { first: logged(log, 'first'), api, count }, args: { '<a>': '' } });
  const { stdout, stderr } = await run(toolOf({ go }, { version: '1' }), line);
  expect([log, stdout + stderr]).toEqual([[], expect.stringMatching(/Usage|^1|error/)]);
});

test('a listed resource takes its options anywhere, and is required only where it is needed', async () => {
  const db = lazy({}, async () => ({
    default: tool({ commands: { go: echo({ deps: { api } }) } }),
  }));
  const cli = toolOf({ db, login: echo() }, { resources: [resource({ deps: { api } })] });
  for (const line of [
    '--token t db go',
    'db --token t go',
    'db go --token t',
    '--token s db go --token t',
  ]) {
    expect(await seen(cli, line)).toEqual({
      opts: {},
      args: {},
      deps: { api: { token: 't', url: 'u' } },
    });
  }
  expect((await run(cli, 'login')).status).toBe(0);
  expect((await run(cli, 'login --url x')).status).toBe(0);
  expect((await run(cli, 'db go')).stderr).toContain(
    't db go: error: missing required option: "--token"',
  );
});

test('an option has one variable and one config key, in lazy and nested commands too', async () => {
  const group = () =>
    lazy({}, async () => ({ default: tool({ commands: { go: echo({ deps: { api } }) } }) }));
  const cli = toolOf(
    { a: group(), b: group(), other: echo() },
    { envPrefix: 'T', config: { url: 'c' } },
  );
  const env = { T_TOKEN: 't' };
  expect((await run(cli, 'other')).stderr).toBe('');
  for (const line of ['a go', 'b go'])
    expect((await seen(cli, line, { env })).deps.api).toEqual({ token: 't', url: 'c' });
  expect((await run(cli, 'a go -h')).stdout).toContain('T_TOKEN for --token');
  expect((await run(toolOf({ a: group() }, { config: { ulr: 'c' } }), 'a go')).stderr).toContain(
    'unknown config key',
  );
});

test('a missing value is asked for before anything is opened', async () => {
  const asked = resource({ options: { '--user <name>': { required: true, prompt: 'User' } } });
  const { stdout } = await run(toolOf({ go: echo({ deps: { asked } }) }), 'go', {
    answers: ['ann'],
  });
  expect(JSON.parse(stdout).deps.asked).toEqual({ user: 'ann' });
});

const fail = (message) => () => Promise.reject(new Error(message));

test.each([
  ['a later open fails', { open: fail('no open') }, () => 0, 1, ['no open']],
  ['the handler fails', {}, fail('no run'), 1, ['no run']],
  ['a close fails', { close: fail('no close') }, () => 0, 1, ['no close']],
  ['both fail', { close: fail('no close') }, fail('no run'), 1, ['no run', 'no close']],
  ['a close fails after a status', { close: fail('no close') }, () => 3, 3, ['no close']],
])('all is closed when %s', async (_, settings, handler, status, errors) => {
  const log = [];
  const go = command({ deps: { a: logged(log, 'a'), b: logged([], 'b', settings) }, run: handler });
  const stderr = errors.map((message) => `t go: error: ${message}\n`).join('');
  expect([await run(toolOf({ go }), 'go'), log]).toEqual([
    { status, stdout: '', stderr },
    ['open a', 'close a'],
  ]);
});

test('all is closed after an abort, also what opens late', async () => {
  const log = [];
  const controller = new AbortController();
  const slow = logged(log, 'slow', { open: () => sleep(50, controller.abort()) });
  const go = command({ deps: { a: logged(log, 'a'), slow }, run: () => log.push('run') });
  expect((await run(toolOf({ go }), 'go', { signal: controller.signal })).status).toBe(130);
  await expect.poll(() => log.toSorted()).toEqual(['close a', 'close slow', 'open a']);
});

test('it stays open until the last item of a stream, and close defaults to disposal', async () => {
  const log = [];
  const a = resource({ open: () => ({ [Symbol.asyncDispose]: async () => log.push('a') }) });
  const b = resource({ open: () => ({ [Symbol.dispose]: () => log.push('b') }) });
  async function* items() {
    yield await sleep(5, 1);
    log.push('last');
  }
  await run(toolOf({ go: command({ deps: { a, b }, run: items, format: String }) }), 'go');
  expect(log).toEqual(['last', 'b', 'a']);
});

test('runs at once each have their own', async () => {
  const slow = resource({
    deps: { api },
    open: ({ deps }) => sleep(deps.api.token % 7, deps.api.token),
  });
  const cli = toolOf({ go: echo({ deps: { slow } }) });
  const tokens = Array.from({ length: 30 }, (_, n) => String(n));
  const results = await Promise.all(tokens.map((token) => seen(cli, `go --token ${token}`)));
  expect(results.map(({ deps }) => deps.slow)).toEqual(tokens);
});

test('a fake is neither opened nor closed, and requires nothing', async () => {
  const log = [];
  const client = logged(log, 'client', { deps: { api } });
  const { deps } = await seen(toolOf({ go: echo({ deps: { client } }) }), 'go', {
    fakes: [client.fake('fake')],
  });
  expect([deps, log]).toEqual([{ client: 'fake' }, []]);
});

test('a clash of names is an error that names both', async () => {
  const other = resource({ options: { '-u, --url <u>': '' } });
  const own = { options: { '--url': '' } };
  expect(() => echo({ deps: { api, other } })).toThrow(
    '"--url <url>" of resource "api" clashes with "-u, --url <u>" of resource "other"',
  );
  expect(() => echo({ deps: { api }, ...own })).toThrow(
    '"--url" of the command clashes with "--url <url>" of resource "api"',
  );
  const global = { options: { '--url': { global: true } } };
  expect(() => toolOf({ go: echo({ deps: { api } }) }, global)).toThrow(
    '"--url <url>" of resource "api" clashes with "--url" of the tool',
  );
  const cli = toolOf(
    { go: lazy({}, async () => ({ default: echo({ deps: { other } }) })) },
    global,
  );
  expect((await run(cli, 'go')).stderr).toContain('clashes with');
});

test("a tool's own run has resources and data", async () => {
  const cli = tool({
    deps: { api },
    resources: [api],
    run: ({ deps }) => [deps.api],
    table: ['url'],
  });
  expect((await run(cli, '--token t --url x')).stdout).toBe('x\n');
  expect(await seen(cli, '--token t --json --fields url')).toEqual([{ url: 'u' }]);
});

test('a complete function sees config, and opens a resource that is then closed', async () => {
  const log = [];
  const client = logged(log, 'client', {
    deps: { api },
    open: ({ deps }) => `${deps.api.token}@${deps.api.url}`,
  });
  const complete = async (_, { open, opts }) => [
    await open(client),
    `n${opts.limit}`,
    `u${opts.url}`,
  ];
  const go = echo({
    options: { '--limit <n>': '' },
    args: { '<site>': { complete } },
    deps: { client },
  });
  const cli = toolOf({ go }, { config: async () => ({ url: 'c', go: { limit: 3 } }) });
  const { stdout } = await run(cli, '__complete go --token t --limit=4 t');
  expect([stdout, log]).toEqual(['\ncmdstack:t@c\t\ncmdstack.end\n', ['close client']]);
  expect((await run(cli, '__complete go --token t n')).stdout).toContain('cmdstack:n3');
  expect((await run(cli, '__complete go --token t u')).stdout).toContain('cmdstack:uc');
});

test('a complete function opens a resource once, however often it asks, and does not finish it', async () => {
  const log = [];
  const db = logged(log, 'db', { finish: () => log.push('finish') });
  const complete = (_, { open }) => Promise.all([open(db), open(db)]);
  const { stdout } = await run(
    toolOf({ go: echo({ args: { '<a>': { complete } } }) }),
    '__complete go d',
  );
  expect([stdout, log]).toEqual([expect.stringContaining('cmdstack:db'), ['open db', 'close db']]);
});

test('two resources each get their own words', async () => {
  const [a, b] = ['--a <x>', '--b <x>'].map((key) => resource({ options: { [key]: '' } }));
  const { deps } = await seen(toolOf({ go: echo({ deps: { a, b } }) }), 'go --a 1 --b 2');
  expect(deps).toEqual({ a: { a: '1' }, b: { b: '2' } });
});
