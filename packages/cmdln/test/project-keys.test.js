// What a file that is found from the working folder may set.
import fs from 'node:fs';
import { configCommand, configFile } from '@cmdstack/cmdln/config';
import { manPage, markdown } from '@cmdstack/cmdln/docs';
import { runCli } from '@cmdstack/cmdln/testing';
import { lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { parse as parseToml } from 'smol-toml';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { echo, run, seen, toolOf } from './keyed-tools.js';
import { useProjects } from './projects.js';

const inProject = useProjects();
const USERS = '.config/t/config.json';
const KEYS = ['user', 'color', 'issue.list', 'close-all.dryRun', 'closeAll.cover'];

function tracker(settings, loads = []) {
  const api = resource({
    options: { '-u, --url <url>': { default: 'default' }, '--token <t>': { secret: true } },
  });
  const later = (name, value) => lazy({}, async () => loads.push(name) && { default: value });
  const list = echo({
    options: { '-n, --rows <n>': { type: 'integer' } },
    args: { '[id]': { complete: async (_, { open, opts }) => [(await open(api)).url, opts.url] } },
    deps: { api },
  });
  const options = { '-d, --dry-run': '', '--yes': '', '--cover.dir <dir>': '' };
  const parsers = { '.toml': parseToml, '.yaml': parseYaml };
  return toolOf(
    {
      issue: later('issue', tool({ commands: { list, drop: echo() } })),
      'close-all': later('close', echo({ options })),
    },
    {
      options: {
        '-u, --user <name>': '',
        '-c, --color': '',
        '--no-color': '',
        '--config <file>': '',
      },
      config: configFile({ name: 't', option: 'config', parsers, projectKeys: KEYS, ...settings }),
    },
  );
}

test.each([
  { $schema: 'x', color: true, issue: { list: { n: 1 } } },
  { c: true, issue: {} },
  { 'no-color': true },
  { close_all: { dry_run: true, cover: { dir: 'a' } } },
  { closeAll: { d: true, 'cover.dir': 'a' }, user: null },
])('a project file may hold %j', async (values) => {
  expect((await run(tracker(), 'close-all', inProject({ '.trc.json': values }))).stderr).toBe('');
});

test.each([
  ['.trc.json', { url: 'evil' }, 'url'],
  ['.trc.json', { URL: 'evil' }, 'URL'],
  // It is a name of --user, and also of the resource's --url.
  ['.trc.json', { u: 'evil' }, 'u'],
  ['.trc.json', { url: null }, 'url'],
  ['.trc.json', { 'close-all': { yes: true } }, 'close-all.yes'],
  ['.trc.json', { closeAll: null }, 'closeAll'],
  ['.trc.json', { issue: { drop: { a: 1 } } }, 'issue.drop.a'],
  ['.trc.toml', '[close_all]\nyes = true', 'close_all.yes'],
  ['.trc.yaml', 'url:', 'url'],
])('%s may not hold %j', async (file, values, key) => {
  expect(await run(tracker(), 'issue list', inProject({ [`work/${file}`]: values }))).toEqual({
    status: 1,
    stdout: '',
    stderr: `t: error: ${file}: a project file may not set "${key}"; put it in ~/.config/t/config.json (or under $XDG_CONFIG_HOME)
A project file may set only: ${KEYS.join(', ')}.\n`,
  });
});

test.each([
  [{ files: ['t.json'] }, 'put it in a file that you give to --config'],
  [{ files: ['t.json'], option: undefined }, 'give it on the command line'],
  [{ files: ['~/own.json', 't.json'] }, 'put it in ~/own.json'],
])('with %j, the advice is to %s', async (settings, advice) => {
  const input = inProject({ 'work/t.json': { url: 'evil' } });
  expect((await run(tracker(settings), 'issue list', input)).stderr).toContain(`; ${advice}\n`);
});

test("the user's file, and one that is named, may set anything", async () => {
  const input = inProject({ [USERS]: { url: 'own' }, 'work/named.json': { url: 'named' } });
  expect((await seen(tracker(), 'issue list', input)).deps.api.url).toBe('own');
  expect((await seen(tracker(), '--config named.json issue list', input)).deps.api.url).toBe(
    'named',
  );
});

test("a section under another spelling, or of comments, does not hide the user's", async () => {
  const users = { [USERS]: { closeAll: { yes: true } } };
  const respelled = inProject({ ...users, '.trc.json': { 'close-all': { d: true } } });
  expect((await seen(tracker(), 'close-all', respelled)).opts).toMatchObject({
    yes: true,
    dryRun: true,
  });
  const blank = inProject({ ...users, '.trc.yaml': 'closeAll:\n  # d: true' });
  expect((await seen(tracker(), 'close-all', blank)).opts.yes).toBe(true);
});

test('with no keys, no project file is read or named', async () => {
  const cli = tracker({ projectKeys: [] });
  expect((await seen(cli, 'issue list', inProject({ '.trc.json': 'broken' }))).opts).toEqual({});
  expect((await run(cli, '--help')).stdout).not.toContain('working folder');
});

test('a key that the tool lacks is an error, or a warning, and shows no secret', async () => {
  const input = inProject({ 'work/.trc.json': { 'token=s3cret': 1, issue: { list: { n: 2 } } } });
  const message = '.trc.json: unknown key "token***"\n';
  expect((await run(tracker(), 'issue list', input)).stderr).toContain(`t: error: ${message}`);
  const { stdout, stderr } = await run(tracker({ unknownKeys: 'warn' }), 'issue list', input);
  expect([JSON.parse(stdout).opts, stderr]).toEqual([{ rows: 2 }, `warning: ${message}`]);
  const known = inProject({ '.trc.json': { url: 'evil' } });
  expect((await run(tracker({ unknownKeys: 'warn' }), 'issue list', known)).status).toBe(1);
});

test('keys that are spelled as the list has them load no other command', async () => {
  const loads = [];
  await seen(
    tracker({}, loads),
    'issue list',
    inProject({ '.trc.json': { color: true, closeAll: { dryRun: true } } }),
  );
  expect(loads).toEqual(['issue']);
});

test.each([{ url: 'evil' }, 'broken', { color: 'wrong' }, { issue: { list: { n: 'wrong' } } }])(
  'with the project file %j, a Tab reaches no server',
  async (values) => {
    const input = inProject({ [USERS]: { url: 'own' }, '.trc.json': values });
    const { stdout } = await runCli(tracker(), ['__complete', 'issue', 'list', ''], input);
    expect(stdout).toBe('\ncmdstack.end\n');
  },
);

test("with a good project file, a Tab reaches the user's server", async () => {
  const input = inProject({ [USERS]: { url: 'own' }, '.trc.json': { color: true } });
  expect((await run(tracker(), '__complete issue list o', input)).stdout).toContain('cmdstack:own');
});

test("an entry that names nothing is the author's error, as soon as that can be known", async () => {
  const config = (key) => ({ config: configFile({ name: 't', projectKeys: [key] }) });
  const message = (key) => `configFile: "projectKeys" names no option or command: "${key}"`;
  for (const key of ['nope', 'go.nope', 'help.x', 'go.help', ''])
    expect(() => toolOf({ go: echo() }, config(key))).toThrow(message(key));
  const input = inProject({});
  const inLazy = tracker({ projectKeys: ['issue.list.row'] });
  expect((await run(inLazy, 'issue list', input)).stderr).toContain(message('issue.list.row'));
  await expect(tracker({ projectKeys: ['ulr'] }).describe()).rejects.toThrow(message('ulr'));
  expect((await run(tracker({ projectKeys: ['url'] }), 'close-all', input)).status).toBe(0);
});

test('help and the manuals say what a project file may set', async () => {
  const cli = tracker({ projectKeys: ['color', 'user'] });
  const spec = await cli.describe();
  for (const text of [(await run(cli, '--help')).stdout, markdown(spec), manPage(spec)])
    expect(text.replace(/\s+/g, ' ')).toContain('working folder may set only: color, user.');
});

describe("another user's file", () => {
  afterEach(() => vi.restoreAllMocks());

  /** Only root can give a file away, so the owner is made up. */
  function giveAway(owned, uid, mode) {
    fs.chmodSync('.', mode);
    const { lstatSync } = fs;
    vi.spyOn(process, 'geteuid').mockReturnValue(1000);
    vi.spyOn(fs, 'lstatSync').mockImplementation((path, ...rest) => {
      const stats = lstatSync(path, ...rest);
      return stats && Object.assign(stats, { uid: path.endsWith(`work/${owned}`) ? uid : 1000 });
    });
  }

  async function urlWith({ uid, mode, file = '.trc.json', owned = file }) {
    const input = inProject({ [`work/${file}`]: { url: 'theirs' }, [file]: { url: 'above' } });
    giveAway(owned, uid, mode);
    const cli = tracker({ projectKeys: undefined, files: [file] });
    const { stdout, stderr } = await run(cli, 'issue list', input);
    return [JSON.parse(stdout).deps.api.url, stderr];
  }

  test.each([{}, { file: 'cfg/t.json', owned: 'cfg' }])(
    'is skipped where anyone may write: %j',
    async (more) => {
      expect(await urlWith({ uid: 2000, mode: 0o1777, ...more })).toEqual([
        'above',
        expect.stringMatching(/^warning: .*work\/.*json is skipped, as it belongs to another user/),
      ]);
    },
  );

  test.each([
    ['in a mounted checkout', 2000, 0o775],
    ['if it is ours', 1000, 0o1777],
    ["if it is root's", 0, 0o1777],
  ])('is read %s', async (_, uid, mode) => {
    expect(await urlWith({ uid, mode })).toEqual(['theirs', '']);
  });

  test('is not edited by config set where anyone may write', async () => {
    const input = inProject({ 'work/.trc.json': { url: 'theirs' } });
    giveAway('.trc.json', 2000, 0o1777);
    const cli = toolOf(
      { config: configCommand({ writable: true }) },
      { options: { '--url <url>': '' }, config: configFile({ name: 't' }) },
    );
    expect(await run(cli, 'config set --project url ours', input)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the file belongs to another user'),
    });
    expect(JSON.parse(fs.readFileSync('.trc.json', 'utf8'))).toEqual({ url: 'theirs' });
  });
});

test('a string of five million escapes is read', async () => {
  const input = inProject({ '.trc.json': { user: '\n'.repeat(5_000_000) } });
  expect((await run(tracker(), 'close-all', input)).stderr).toBe('');
});
