// Config that outlives a change to the tool: old names, and plugins that are not installed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configCommand, configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { echo, toolOf } from './keyed-tools.js';

const USERS = '.config/t/config.json';
const PROJECT = '.trc.json';
const NOT_INSTALLED = 'a-plugin-that-is-not-installed';

const options = {
  '--region <name>': { deprecatedAliases: ['--area'] },
  '--tag <tag>': '',
  '--cover.dir <dir>': { deprecatedAliases: ['--cov.dir'] },
};

function session(files, projectKeys, settings) {
  const api = resource({
    options: { '--db <name>': '', '--host <name>': { deprecatedAliases: ['--server'] } },
  });
  const post = echo({ deprecatedAliases: ['send'], options });
  const commands = {
    post,
    db: lazy({ deprecatedAliases: ['database'] }, async () => ({
      default: tool({ commands: { post, ping: echo({ deps: { api } }) } }),
    })),
    plugin: lazy({ optional: true }, () => Promise.reject(missingModule())),
    other: echo({}),
    config: configCommand({ writable: true }),
  };
  const cli = toolOf(commands, { config: configFile({ name: 't', projectKeys }), ...settings });
  const texts = Object.entries(files).map(([name, each]) => [
    name,
    typeof each === 'string' ? each : JSON.stringify(each),
  ]);
  const home = scratch(Object.fromEntries(texts));
  const run = (line) => runCli(cli, line.split(' '), { cwd: home, env: { HOME: home } });
  async function seen(line) {
    const { stdout, stderr } = await run(line);
    const { opts: { cover, ...opts } = {}, deps } = JSON.parse(stdout || '{}');
    return [{ ...opts, ...cover, ...deps?.api }, stderr];
  }
  return { run, seen, text: () => readFileSync(join(home, USERS), 'utf8') };
}

function missingModule() {
  const message = `Cannot find package '${NOT_INSTALLED}' imported from ${import.meta.filename}`;
  return Object.assign(new Error(message), { code: 'ERR_MODULE_NOT_FOUND' });
}

const oldSection = (key, name) =>
  `warning: ${PROJECT}: the section "${key}" is deprecated: use "${name}"\n`;
const oneWarning = (text) =>
  expect.stringMatching(new RegExp(`^warning: \\.trc\\.json: .*${text}.*\\n$`));

test.each([
  ['post', { send: { tag: 'a' } }, { tag: 'a' }, oldSection('send', 'post')],
  [
    'post',
    { send: { tag: 'a', region: 'x' }, post: { tag: 'b' } },
    { tag: 'b', region: 'x' },
    oldSection('send', 'post'),
  ],
  ['post', '{ "Send": { "tag": 1.10 } }', { tag: '1.10' }, oldSection('Send', 'post')],
  ['db post', { db: { send: { tag: 'a' } } }, { tag: 'a' }, oldSection('db.send', 'post')],
  [
    'db post',
    { database: { post: { tag: 'a', region: 'x' } }, db: { post: { tag: 'b' } } },
    { tag: 'b', region: 'x' },
    oldSection('database', 'db'),
  ],
  ['other', { send: { tag: 'a' }, database: {} }, {}, ''],
  ['post', { post: { area: 'x' } }, { region: 'x' }, oneWarning('"post.area"')],
  ['post', { post: { area: 'x', region: 'y' } }, { region: 'y' }, oneWarning('"post.area"')],
  ['post', { post: { cov: { dir: 'x' } } }, { dir: 'x' }, oneWarning('"post.cov.dir"')],
  ['db ping', { server: 'x' }, { host: 'x' }, oneWarning('"server"')],
])('%s reads %j', async (line, values, opts, warning) => {
  expect(await session({ [PROJECT]: values }).seen(line)).toEqual([opts, warning]);
});

test.each([
  [{ area: 'x' }, { region: null }, {}],
  [{ region: 'x' }, { area: null }, {}],
  [{ region: 'x' }, { Region: null }, {}],
  [{ area: null }, { region: 'x' }, { region: 'x' }],
  [{}, { region: null, area: 'x' }, { region: 'x' }],
])("null clears a weaker file's key under any name: %j, %j", async (weak, strong, opts) => {
  const { seen } = session({ [USERS]: { post: weak }, [PROJECT]: { post: strong } });
  expect((await seen('post'))[0]).toEqual(opts);
});

test('an error names the key as its file has it', async () => {
  const { stderr } = await session({ [PROJECT]: { send: { tga: 'a' } } }).run('post');
  expect(stderr).toContain('.trc.json: unknown key "send.tga"');
});

test('an old section works in an object too', async () => {
  expect(await session({}, undefined, { config: { send: { tag: 'a' } } }).seen('post')).toEqual([
    { tag: 'a' },
    'warning: the section "config.send" is deprecated: use "post"\n',
  ]);
});

test.each([
  [{ post: { region: 'weak', tag: 'a' } }, { send: { area: 'strong' } }],
  [{ send: { area: 'weak', tag: 'a' } }, { post: { region: 'strong' } }],
])('over %j, the stronger file wins with %j', async (users, project) => {
  const [opts] = await session({ [USERS]: users, [PROJECT]: project }).seen('post');
  expect(opts).toEqual({ region: 'strong', tag: 'a' });
});

test.each([
  [['post.region'], 'post', { send: { area: 'x' } }],
  [['send.area'], 'post', { post: { region: 'x' } }],
  [['post'], 'post', { send: { region: 'x' } }],
  [['db.post.region'], 'db post', { database: { send: { area: 'x' } } }],
])('projectKeys %j lets %s read %j', async (keys, line, values) => {
  const { seen, run } = session({ [PROJECT]: values }, keys);
  expect(await run('other')).toMatchObject({ status: 0, stderr: '' });
  expect((await seen(line))[0]).toEqual({ region: 'x' });
});

test.each([
  [{ send: { area: 'x' } }, 'send.area'],
  [{ send: { cov: { dir: 'x' } } }, 'send.cov.dir'],
  [{ server: 'x' }, 'server'],
  [{ send: null }, 'send'],
])('an old name in %j does not get past projectKeys', async (values, key) => {
  const { stderr } = await session({ [PROJECT]: values }, ['post.tag']).run('post');
  expect(stderr).toContain(`a project file may not set "${key}"`);
});

test.each([
  [
    '{ "post": { "area": "x", "tag": "a" } }',
    'set post.region y',
    '{ "post": { "region": "y", "tag": "a" } }',
  ],
  [
    '{ "post": { "area": "x", "region": "x" } }',
    'set post.region y',
    '{ "post": { "region": "y" } }',
  ],
  [
    '{ "send": { "area": "x", "tag": "a" } }',
    'set send.area y',
    '{ "post": { "region": "y", "tag": "a" } }',
  ],
  ['{ "send": { "tag": "a" }, "post": {} }', 'set post.tag y', '{ "post": {"tag": "y"} }'],
  [
    '{ "post": { "cov": { "dir": "x" } } }',
    'set post.cover.dir y',
    '{ "post": { "cover": { "dir": "y" } } }',
  ],
  ['{ "send": { "area": "x" }, "post": { "region": "x" } }', 'unset post.region', '{}'],
])('in %s, %s leaves no old name', async (before, words, after) => {
  const { run, text } = session({ [USERS]: before });
  expect((await run(`config ${words}`)).status).toBe(0);
  expect(text()).toBe(after);
});

test.each([
  ['no-store', false],
  ['skip-cache', false],
  ['store', true],
])('set %s true stores %s for a renamed --no- flag', async (key, cache) => {
  const flag = { '--no-cache': { deprecatedAliases: ['--no-store', '--skip-cache'] } };
  const { run, text } = session({}, undefined, { options: flag });
  await run(`config set ${key} true`);
  expect(JSON.parse(text())).toEqual({ cache });
});

test.each([undefined, ['plugin.depth', 'post']])(
  'the section of a plugin that is not installed is left alone, with projectKeys %j',
  async (keys) => {
    const { run } = session({ [PROJECT]: { plugin: { depth: 1 } }, [USERS]: { host: 'h' } }, keys);
    expect(await run('other')).toMatchObject({ status: 0, stderr: '' });
    expect(await run('config set post.tag a')).toMatchObject({ status: 0, stderr: '' });
    expect(await run('config --fields key')).toEqual({
      status: 0,
      stdout: 'post.tag\nhost\n',
      stderr: '',
    });
    expect((await run('config set plugin.depth 2')).stderr).toContain(NOT_INSTALLED);
    expect((await run('config unset --project plugin.depth')).status).toBe(0);
  },
);

test("a resource's option may have the name of a lazy group", async () => {
  expect(await session({ [PROJECT]: { db: 'main' } }).seen('other')).toEqual([{}, '']);
  expect(await session({ [PROJECT]: { db: 'main' } }).seen('db ping')).toEqual([
    { db: 'main' },
    '',
  ]);
  expect((await session({ [PROJECT]: { other: 1 } }).run('post')).stderr).toContain(
    '"other" is not an object',
  );
});
