// What a config file says is what the command gets, and its errors give no secret away.
import { join } from 'node:path';
import { configFile } from '@cmdstack/cmdln/config';
import { load, YAML11_SCHEMA } from 'js-yaml';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import { expect, test, vi } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { scratch } from '../../../test-support/programs.js';
import { echo, run, seen, toolOf } from './keyed-tools.js';

const go = echo({
  options: {
    '--tag <t>': '',
    '--ids <ids...>': '',
    '--env <pair>': { type: 'map' },
    '--dry-run': '',
    '--ratio <n>': { type: 'number' },
    '--out <dir>': { type: 'path' },
    '--in <dirs...>': { type: 'path' },
  },
});
const login = echo({
  options: { '--token <t>': { secret: true }, '--port <n>': { type: 'integer' } },
});

function withFiles(files, settings, commands = { go }) {
  const folder = scratch(files);
  const parsers = { '.toml': parseToml, '.yaml': parseYaml, ...settings?.parsers };
  const config = configFile({
    files: Object.keys(files).map((name) => join(folder, name)),
    ...settings,
    parsers,
  });
  return Object.assign(toolOf(commands, { config }), { folder });
}

test.each([
  ['{ "tag": 1.10, "ratio": 1.10 }', { tag: '1.10', ratio: 1.1 }],
  ['{ "ids": [1, 1e3, 12345678901234567890] }', { ids: ['1', '1e3', '12345678901234567890'] }],
  ['{ "env": { "A.B": 2.50, "C": true } }', { env: { 'A.B': '2.50', C: 'true' } }],
])('JSON gives a text option a number as it was written: %s', async (section, opts) => {
  expect((await seen(withFiles({ 'a.json': `{ "go": ${section} }` }), 'go')).opts).toEqual(opts);
});

test('each key of a merged map is as its own file has it', async () => {
  const cli = withFiles({
    'a.json': '{"go":{"env":{"A":1.0,"B":1}}}',
    'b.json': '{"go":{"env":{"B":2.0}}}',
  });
  expect((await seen(cli, 'go')).opts).toEqual({ env: { A: '1.0', B: '2.0' } });
});

test.each([
  ['a.json5', '{go:{tag:8080}}', { tag: '8080' }],
  ['a.toml', '[go.env]\nWORKERS = 1\n# was 1.0', { env: { WORKERS: '1' } }],
  ['a.yaml', 'go:\n  env:\n    WORKERS: 1\n    # env was 1.0', { env: { WORKERS: '1' } }],
])('%s gets no warning for %j', async (name, text, opts) => {
  const cli = withFiles({ [name]: text }, { parsers: { '.json5': JSON5.parse } });
  expect((await seen(cli, 'go')).opts).toEqual(opts);
});

test.each([
  ['b.json', '{ "go": { "env": null } }', { tag: 'a' }],
  ['b.json', '{ "go": null }', {}],
  ['b.yaml', 'go:\n  env: null', { tag: 'a' }],
  ['b.yaml', 'go: ~', {}],
])('a null in %s clears what a weaker file has: %j', async (name, text, opts) => {
  const cli = withFiles({
    'a.json': '{ "go": { "tag": "a", "env": { "A": "1" } } }',
    [name]: text,
  });
  expect((await seen(cli, 'go')).opts).toEqual(opts);
});

test.each([
  ['a.yaml', 'go:\n  tag: 01234'],
  ['a.yaml', 'go:\n  tag: 1.10\n  ratio: 1.1'],
  ['a.yaml', 'go:\n  ids:\n    - 0x10'],
  ['a.toml', '[go.env]\nA = 1.10'],
  ['a.toml', '[go]\ntag = 1_000'],
  ['a.toml', '[go]\ntag = 1_000\nratio = 1000'],
])('a text that %s may have changed gets a warning: %j', async (name, text) => {
  expect(await run(withFiles({ [name]: text }), 'go')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*put it in quotes\n$/),
  });
});

test.each([
  [
    'a.json',
    '{ "go": { "tag": 1.5, "ratio": 1.10, "ids": [7], "env": { "A": -2 }, "dryRun": true } }',
  ],
  [
    'a.yaml',
    'go:\n  tag: 1.5 # not 1.50\n  ratio: 1.10\n  ids: [7]\n  env: {A: -2}\n  dry_run: true',
  ],
  ['a.yaml', 'go:\n  tag: 1.5\n  ratio: 1.10\n  ids:\n    - 7\n  env: {A: -2}\n  dryRun: true'],
  ['A.TOML', '[go]\ntag=1.5\nratio = 1.10\nids = [7]\nenv = { A = -2 }\ndry-run = true'],
])('a number that %s leaves as it is reads', async (name, text) => {
  expect((await seen(withFiles({ [name]: text }), 'go')).opts).toEqual({
    tag: '1.5',
    ratio: 1.1,
    ids: ['7'],
    env: { A: '-2' },
    dryRun: true,
  });
});

test('a section with only comments leaves the weaker one', async () => {
  const cli = withFiles({ 'user.yaml': 'go:\n  tag: a', 'project.yaml': 'go:\n  # tag: b' });
  expect((await seen(cli, 'go')).opts).toEqual({ tag: 'a' });
});

test.each([
  ['{ "go": { "tag": "a", "tag": "b" } }', {}, 'a.json: "go.tag" is given twice'],
  [
    '{ "go": { "dry-run": true, "dry_run": false } }',
    {},
    'a.json: "go.dry_run" is ignored, as "go.dry-run" sets the same option',
  ],
  ['{ "go": { "newer": 1 } }', { unknownKeys: 'warn' }, 'a.json: unknown key "go.newer"'],
  ['{ "newer": { "a": 1 } }', { unknownKeys: 'warn' }, 'a.json: unknown key "newer"'],
])('%s gets a warning', async (text, settings, warning) => {
  expect(await run(withFiles({ 'a.json': text }, settings), 'go')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(warning),
  });
});

test('an unknown extension is named as the cause', async () => {
  expect((await run(withFiles({ 'a.yml': 'go: {}' }), 'go')).stderr).toContain(
    'the extension ".yml" is not one of .json, .toml, .yaml',
  );
});

test('a path is relative to the file that gives it', async () => {
  const cli = withFiles({
    'a/c.json': '{ "go": { "out": "x" } }',
    'b/c.json': '{ "go": { "in": ["../y", "~/z", "/w"] } }',
  });
  const env = { HOME: '/home/ann' };
  expect((await seen(cli, 'go', { env })).opts).toEqual({
    out: join(cli.folder, 'a/x'),
    in: [join(cli.folder, 'y'), '/home/ann/z', '/w'],
  });
  expect((await seen(cli, 'go --out x', { env })).opts.out).toBe('x');
});

test.each([
  ['a.yaml', 'login:\n  - token: S3CRET'],
  ['a.yaml', 'login:\n  token:S3CRET'],
  ['a.yaml', 'login: {token:S3CRET}'],
  ['a.yaml', 'token:S3CRET: 1'],
  ['a.yaml', 'login:\n  token: *S3CRET'],
  ['a.yaml', 'login:\n  token: "a\n  S3CRET'],
  ['a.yaml', 'login:\n  token: !S3CRET a'],
  ['a.yaml', 'login:\n  port: 1\n    token S3CRET'],
  ['a.toml', '[login]\ntoken = S3CRET'],
  ['a.toml', 'login = ["S3CRET"]'],
  ['a.json', '{ "login": { "port": { "token": "S3CRET" } } }'],
])('a fault in %s does not show a secret: %j', async (name, text) => {
  const warn = vi.spyOn(process, 'emitWarning');
  const { stderr } = await run(withFiles({ [name]: text }, {}, { login }), 'login');
  expect([stderr, warn.mock.calls]).toEqual([expect.stringContaining(name), []]);
  expect(stderr).not.toContain('S3CRET');
  warn.mockRestore();
});

test.each([
  'login -token S3CRET',
  'login -tokenS3CRET',
  'login --token:S3CRET',
  'login --tokenS3CRET',
  'login --tokn=S3CRET',
  'login token S3CRET',
  'login token=S3CRET',
  'login --token= S3CRET',
  'TOKEN=S3CRET login',
  'login —token=S3CRET',
  'short -token S3CRET',
  'passwd ann -S3CRET',
  'passwd ann --S3CRET',
  'passwd S3CRET ann',
  'passwd ann b S3CRET',
])('"%s" does not show a secret', async (line) => {
  const passwd = echo({ args: { '<user>': { choices: ['ann'] }, '<word>': { secret: true } } });
  const short = echo({ options: { '-t, --token <t>': { secret: true } } });
  const { status, stderr } = await run(toolOf({ login, passwd, short }), line, {
    env: { CMDSTACK_DEBUG: '1' },
  });
  expect([status, stderr]).toEqual([1, expect.not.stringMatching(/3CRET|"-S/)]);
});

test.each([
  ['"config.yaml"', 'a.json: "format" is not one of json, yaml: "config.yaml"'],
  ['"unknown config key: x"', 'a.json: "format" is not one of json, yaml: "unknown config key: x"'],
])(
  'a value that looks like a part of our message is shown as it is: %s',
  async (value, message) => {
    const config = configFile({
      files: [join(scratch({ 'a.json': `{ "format": ${value} }` }), 'a.json')],
    });
    const cli = toolOf(
      { go },
      { config, options: { '--format <f>': { choices: ['json', 'yaml'] } } },
    );
    expect((await run(cli, 'go')).stderr).toContain(message);
  },
);

test('a number keeps its digits if two files spell its section differently', async () => {
  const files = {
    'a.json': '{ "go-on": { "ids": [2.50] } }',
    'b.json': '{ "goOn": { "tag": 1.10, "env": { "A": 1.0 } } }',
  };
  const { opts } = await seen(withFiles(files, {}, { 'go-on': go }), 'go-on');
  expect(opts).toEqual({ tag: '1.10', ids: ['2.50'], env: { A: '1.0' } });
});

// This schema gives dates, as js-yaml 3 and 4 do by default.
const withDates = { parsers: { '.yaml': (text) => load(text, { schema: YAML11_SCHEMA }) } };

test.each([
  ['a.yaml', 'go:\n  tag: 2024-05-06 # or 2024-05-06T00:00:00Z', { tag: '2024-05-06' }],
  ['a.yaml', 'go:\n  tag: 2024-05-06T10:00:00+02:00', { tag: '2024-05-06T10:00:00+02:00' }],
  ['a.yaml', 'go:\n  tag: 2024-05-06 10:00:00', { tag: '2024-05-06 10:00:00' }],
  [
    'a.yaml',
    'go:\n  ids:\n    - 2024-05-06\n    - 2024-05-07',
    { ids: ['2024-05-06', '2024-05-07'] },
  ],
  [
    'a.yaml',
    'go:\n  tag: 2024-05-06\n  env:\n    A: 2024-05-06T00:00:00Z',
    { tag: '2024-05-06', env: { A: '2024-05-06T00:00:00Z' } },
  ],
  [
    'a.toml',
    '[go]\ntag = 2024-05-06\nids = [2024-05-06T10:00:00Z]',
    { tag: '2024-05-06', ids: ['2024-05-06T10:00:00Z'] },
  ],
  ['a.toml', '[go]\ntag = 10:30:00', { tag: '10:30:00' }],
])('a text option gets a date in %s as it was written: %j', async (name, text, opts) => {
  expect((await seen(withFiles({ [name]: text }, withDates), 'go')).opts).toEqual(opts);
});

test('a date whose spelling cannot be told is an error', async () => {
  const cli = withFiles({ 'a.yaml': 'go:\n  ids: [2024-05-06, 2024-05-06T00:00:00Z]' }, withDates);
  expect(await run(cli, 'go')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'a.yaml: "go.ids" was read as a date, which has changed it; put it in quotes',
    ),
  });
});
