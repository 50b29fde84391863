// `configCommand({ writable: true })`. What an edit does to the text is in config-edits.test.js.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { Cmdln } from '@cmdstack/cmdln';
import { configCommand, configFile } from '@cmdstack/cmdln/config';
import { describeLoaded, findSecrets, runWords, scopeAlone } from '@cmdstack/cmdln/internal';
import { runCli } from '@cmdstack/cmdln/testing';
import { lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { complete } from '@cmdstack/completion';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { scratch } from '../../../test-support/programs.js';
import { echo, toolOf } from './keyed-tools.js';

const USERS = '.config/t/config.json';
const PROJECT = 'work/.trc.json';

const api = resource({ options: { '--token <t>': { secret: true, schema: z.string().min(4) } } });
const go = echo({
  options: {
    '-n, --rows <n>': { type: 'integer', default: 10, max: 99, desc: 'How many.' },
    '--ratio <n>': { type: 'number' },
    '--tag <tag>': { complete: (_word, { opts }) => [`${opts.org}-${opts.rows}`] },
    '--level <level>': { choices: ['low', 'high'] },
    '--dry-run': '',
    '-v, --verbose': { type: 'count' },
    '--no-cache': '',
    '--proxy <url>': '',
    '--no-proxy': '',
    '--color [when]': '',
    '--wait <time>': { type: 'duration' },
    '--since <date>': { type: 'date' },
    '--out <dir>': { type: 'path' },
    '--in <dirs...>': { type: 'path' },
    '--ids <ids...>': { delimiter: ',', complete: ['one', { value: 'two' }] },
    '--env <pair>': { type: 'map' },
    '--size <w> <h>': { type: 'integer' },
    '--move <from> <to>': { multiple: true },
    '--rules <json>': { type: 'json' },
    '--url <url>': { parse: (text) => new URL(text) },
    '--inner': { hidden: true },
  },
});

function define(settings, commands) {
  const db = tool({ commands: { dump: echo({ options: { '--limit <n>': '' }, deps: { api } }) } });
  return toolOf(
    {
      go,
      db: lazy({}, async () => ({ default: db })),
      config: configCommand({ writable: true }),
      ...commands,
    },
    {
      options: { '--config <file>': '', '--org <org>': '' },
      envPrefix: 'T',
      config: configFile({ name: 't', option: 'config', projectKeys: ['go'], ...settings }),
    },
  );
}

/** A new home with these files, whose runs are in `work/sub`. */
function session(files = {}, settings = {}, commands = {}) {
  const home = scratch({ 'work/sub/.keep': '', ...files });
  const cwd = join(home, 'work/sub');
  const cli = define(settings, commands);
  const run = (line, input) =>
    runCli(cli, Array.isArray(line) ? line : line.split(' '), {
      cwd,
      ...input,
      env: { HOME: home, ...input?.env },
    });
  const read = (name = USERS) => JSON.parse(readFileSync(join(home, name), 'utf8'));
  return { home, cwd, run, read };
}

const QUIET = { status: 0, stdout: '', stderr: '' };

describe('set', () => {
  test.each([
    ['rows', '007', 7],
    ['n', '-5', -5, '--rows=-5'],
    ['ratio', '1.50', 1.5],
    ['ratio', 'Infinity', 'Infinity'],
    ['tag', '007', '007'],
    ['tag', 'true', 'true'],
    ['tag', '', ''],
    ['dryRun', 'yes', true, '--dry-run'],
    ['verbose', '2', 2, '-vv'],
    ['cache', 'off', false, '--no-cache'],
    ['no-cache', 'true', false, '--no-cache'],
    ['no-cache', 'false', true, '--rows=10'],
    ['no-proxy', 'true', false, '--no-proxy'],
    ['color', undefined, true, '--color'],
    ['color', 'never', 'never'],
    ['out', '', ''],
    ['wait', '90s', '90s'],
    ['since', '2025-03-31', '2025-03-31'],
    ['since', '2025-03-31T14:30', new Date('2025-03-31T14:30').toJSON()],
    ['out', '~/logs', '~/logs'],
    ['out', '-', '-'],
    ['ids', 'a,b c', ['a', 'b', 'c']],
    ['ids', 'a', ['a']],
    ['ids', '', []],
    ['env', 'A=1 B=x=y', { A: '1', B: 'x=y' }],
    ['size', '3 4', [3, 4]],
    [
      'move',
      'a b c d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
      '--move a b --move c d',
    ],
    ['rules', '{"max-len":["error",80]}', { 'max-len': ['error', 80] }],
    ['rules', '"1"', '1'],
    ['url', 'http://a.example', 'http://a.example'],
  ])('go.%s %j is stored as %j, and means what the words do', async (key, value, stored, line) => {
    const { run, read } = session();
    const values = value?.split(' ') ?? [];
    const words =
      line?.split(' ') ??
      (key === 'env' ? values.map((pair) => `--env=${pair}`) : [`--${key}`, ...values]);
    const typed = await run(['go', ...words]);
    expect(await run(['config', 'set', `go.${key}`, ...values])).toEqual(QUIET);
    expect(Object.values(read().go)).toEqual([stored]);
    expect(JSON.parse((await run('go')).stdout)).toEqual(JSON.parse(typed.stdout));
  });

  test.each([
    ['go.rws 1', 'unknown config key: "go.rws"\nDid you mean this?\n    go.rows'],
    ['limit 1', 'unknown config key: "limit"\nDid you mean this?\n    db.dump.limit'],
    ['go.help true', 'unknown config key: "go.help"'],
    ['config a.json', 'unknown config key: "config"'],
    ['go.rows many', 'the value of "go.rows" is not an integer: "many"'],
    ['go.rows 100', 'the value of "go.rows" is more than 99'],
    ['go.level hihg', 'is not one of low, high: "hihg"\nDid you mean this?\n    high'],
    ['go.dry-run maybe', 'the value of "go.dry-run" is not true or false'],
    ['go.no-proxy false', 'to turn it on, set "go.proxy"'],
    ['go.no-cache true true', 'takes the value true'],
    ['go.no-cache maybe', 'takes the value true'],
    ['go.env A', 'is not KEY=VALUE'],
    ['go.rules {', 'the value of "go.rules" is not'],
    ['go.rules null', 'unset it instead'],
    ['go.rows', '"go.rows" needs a value'],
    ['go.ids', '"go.ids" needs a value'],
    ['go.tag a b', '"go.tag" takes one value'],
    ['go.size 1', '"go.size" takes 2 values: '],
    ['go.move a b c', '"go.move" takes 2 values at a time: '],
    [
      '--project org x',
      '.trc.json: a project file may not set "org"; put it in ~/.config/t/config.json',
    ],
  ])('%s is refused, and nothing is written', async (words, problem) => {
    const { home, cwd, run } = session();
    const { status, stderr } = await run(`config set ${words}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining(problem)]);
    expect([readdirSync(home), readdirSync(cwd)]).toEqual([['work'], ['.keep']]);
  });

  test('takes the keys of lazy commands and of the tool', async () => {
    const broken = lazy({}, () => Promise.reject(new Error('broken')));
    const { run, read } = session({}, {}, { broken });
    await run('config set db.dump.limit 1');
    await run('config set org acme');
    expect(read()).toEqual({ db: { dump: { limit: '1' } }, org: 'acme' });
    expect((await run('config set other 1')).stderr).toContain('broken');
  });

  test("a path is absolute in the user's file, and relative in the project's", async () => {
    const { home, cwd, run, read } = session({ [PROJECT]: '{}' });
    await run('config set go.out logs');
    expect(read().go.out).toBe(join(cwd, 'logs'));
    expect(await run('config set --project go.in logs .. ../~ ../- /abs ../-a a~')).toEqual(QUIET);
    expect(read(PROJECT).go.in).toEqual(['sub/logs', '.', './~', './-', '/abs', '-a', 'sub/a~']);
    expect(JSON.parse((await run('go')).stdout).opts.in[0]).toBe(join(home, 'work/sub/logs'));
  });

  test('--project makes a file in the working folder if there is none above', async () => {
    const { run, read } = session();
    await run('config set --project go.rows 1');
    expect(read('work/sub/.trc.json')).toEqual({ go: { rows: 1 } });
    const { stderr } = await session({}, { projectKeys: [] }).run('config set --project go.rows 1');
    expect(stderr).toContain('this tool reads no project file');
  });

  test('writes the file that is named, as only that one is read', async () => {
    const { run, read } = session();
    expect(await run('--config a.json config set org a')).toEqual(QUIET);
    await run('config set go.rows 1', { env: { T_CONFIG: 'a.json' } });
    expect(read('work/sub/a.json')).toEqual({ org: 'a', go: { rows: 1 } });
    const { stderr } = await session({}, { name: undefined }).run('config set org a');
    expect(stderr).toContain('no config file of yours to write\nName one with --config.');
  });

  test("a nested tool's key goes in that tool's own file", async () => {
    const own = tool({ commands: { go }, config: configFile({ name: 'own' }) });
    const { run, read } = session({}, {}, { own });
    expect(await run('config set own.go.rows 1')).toEqual(QUIET);
    expect(read('.config/own/config.json')).toEqual({ go: { rows: 1 } });
    await run('config unset own.go.rows');
    expect(read('.config/own/config.json')).toEqual({});
  });

  test.each(['set org a', 'unset org'])(
    '%s refuses TOML, and hides it with no second file',
    async (words) => {
      const { home, run } = session(
        { '.config/t/config.toml': 'org = "b"' },
        { parsers: { '.toml': parseToml } },
      );
      const { status, stderr } = await run(`config ${words}`);
      expect([status, stderr]).toEqual([
        1,
        expect.stringContaining('config.toml: only a JSON file'),
      ]);
      expect(readdirSync(join(home, '.config/t'))).toEqual(['config.toml']);
    },
  );

  test.each([
    [{}, { T_GO_ROWS: '3' }, 'config.json, but T_GO_ROWS overrides it'],
    [
      { 'work/sub/.trc.json': '{ "go": { "n": 2 } }' },
      {},
      'config.json, but .trc.json overrides it',
    ],
    [{ [PROJECT]: '{ "go": null }' }, {}, 'config.json, but is not in effect'],
    [{ [USERS]: '{ "nope": 1 }' }, {}, 'is stored, but the config has a fault: '],
  ])('with %j and %j, it says that the value is not in effect', async (files, env, warning) => {
    const { run, read } = session(files);
    const { status, stderr } = await run('config set go.rows 1', { env });
    expect([status, stderr]).toEqual([0, expect.stringContaining(warning)]);
    expect(read().go).toEqual({ rows: 1 });
  });

  test("an option does not take the place of a command's section", async () => {
    const pick = echo({ deps: { db: resource({ options: { '--db <name>': '' } }) } });
    const { run, read } = session(
      { [USERS]: '{ "db": { "dump": { "limit": 1 } } }' },
      {},
      { pick },
    );
    expect(await session({}, {}, { pick }).run('config set db main')).toEqual(QUIET);
    expect((await run('config set db main')).stderr).toContain("and a command's section");
    await run('config unset db');
    expect(read()).toEqual({ db: { dump: { limit: 1 } } });
  });

  test('a schema gets the value that a run would give it', async () => {
    const options = {
      '--dir <dir>': { type: 'path', schema: z.string().refine((path) => !path.startsWith('~')) },
      '--to <names...>': { delimiter: ',', schema: z.array(z.string()).min(1) },
      '--when [time]': { schema: z.string() },
    };
    const { run } = session({}, {}, { send: echo({ options }) });
    const lines = [['send.dir', '~/a'], ['send.to', ''], ['send.when']];
    const results = await Promise.all(lines.map((words) => run(['config', 'set', ...words])));
    expect(results.map(({ status }) => status)).toEqual([0, 1, 1]);
  });

  test("takes the keys of a classic tool's list of specs", async () => {
    const old = new Cmdln({
      name: 'old',
      options: [{ names: ['max-size', 'm'], type: 'positiveInteger' }],
    });
    const { run, read } = session({}, {}, { old });
    expect(await run('config set old.max_size 3')).toEqual(QUIET);
    expect(read()).toEqual({ old: { 'max-size': 3 } });
  });

  test('all that run at once count', async () => {
    const { run, read } = session();
    const keys = ['rows', 'ratio', 'tag', 'proxy', 'verbose'];
    await Promise.all(keys.map((key) => run(`config set go.${key} 1`)));
    expect(Object.keys(read().go).sort()).toEqual(keys.sort());
  });
});

describe('a secret', () => {
  test.each([
    ['token s3cret', {}],
    ['token', { stdin: 's3cret\r\n' }],
    ['token', { answers: ['s3cret'] }],
  ])('from "%s" and %j is stored for the user alone', async (words, input) => {
    const { home, run, read } = session({ [USERS]: '{}' });
    const { status, stdout, stderr } = await run(`config set ${words}`, input);
    expect([status, stdout + stderr]).toEqual([0, expect.not.stringContaining('s3cret')]);
    expect(read()).toEqual({ token: 's3cret' });
    if (process.platform !== 'win32') expect(statSync(join(home, USERS)).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['get token', 'is a secret'],
    ['set token s3c', 'is not valid'],
    ['set token=s3cret', 'unknown config key: "token***"'],
    ['set token', '"token" needs a value; type it when asked, or pipe it to stdin'],
  ])('is not printed by %s', async (words, problem) => {
    const { status, stdout, stderr } = await session({ [USERS]: '{ "token": "s3cret" }' }).run(
      `config ${words}`,
    );
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining(problem)]);
    expect(stderr).not.toContain('s3c');
  });

  test("is not taken from the next lines of a shell's script", async () => {
    const { home } = session();
    const settings = {
      env: { HOME: home },
      stdin: Readable.from(['next line\n']),
      stderr: new PassThrough(),
    };
    await runWords(define(), ['config', 'set', 'token'], settings, { isSharedStdin: () => true });
    expect(String(settings.stderr.read())).toContain('"token" needs a value');
    expect(existsSync(join(home, USERS))).toBe(false);
  });

  test.each([
    ['config set token s3cret', 'secret'],
    ['config set --project Token s3cret', 'secret'],
    ['config set tokn s3cret', 'unread'],
    ['config set token', undefined],
    ['config set org acme', undefined],
  ])("for a shell's history, %s is %s", async (line, secrecy) => {
    expect(await findSecrets(scopeAlone(define()), line.split(' '))).toBe(secrecy);
  });
});

describe('get', () => {
  const values = {
    tag: '',
    ids: ['a', 'b'],
    env: { A: 1 },
    wait: '90s',
    since: '2025-03-31',
    rules: ['x'],
    url: 'http://a',
  };
  const files = { [USERS]: JSON.stringify({ go: { ...values, size: [1, 2] } }) };

  test.each([
    ['go.rows', '10\n'],
    ['go.tag', '\n'],
    ['go.level', 'low\n'],
    ['go.ids', 'a\nb\n'],
    ['go.ids --json', '[\n  "a",\n  "b"\n]\n'],
    ['go.size', '1\n2\n'],
    ['go.env', 'A=1\n'],
    ['go.wait', '1m30s\n'],
    ['go.since', '2025-03-31T00:00:00.000Z\n'],
    ['go.rules', '["x"]\n'],
    ['go.url', 'http://a/\n'],
    ['go.cache', 'true\n'],
    ['go.no-cache', 'false\n'],
  ])('%s prints %j', async (words, stdout) => {
    const result = await session(files).run(`config get ${words}`, { env: { T_GO_LEVEL: 'low' } });
    expect(result).toEqual({ ...QUIET, stdout });
  });

  test('a key with no value gives status 1', async () => {
    expect(await session().run('config get org')).toEqual({ ...QUIET, status: 1 });
    expect(await session().run('config get org --json')).toEqual({
      ...QUIET,
      status: 1,
      stdout: 'null\n',
    });
  });

  test('a broken file is an error, as no value is then in effect', async () => {
    const { status, stdout, stderr } = await session({ [USERS]: '{' }).run('config get go.rows');
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('not valid JSON')]);
  });
});

describe('unset', () => {
  test.each([
    [USERS, { go: { rows: 'many' } }, 'go.rows'],
    [USERS, { go: { rws: 1 } }, 'go.rws'],
    [USERS, { goneAway: { a: 1 } }, 'gone-away'],
    [USERS, { go: 5 }, 'go'],
    [USERS, { 'go.rows': 5 }, 'go.rows'],
    [PROJECT, { db: { dump: { limit: 1 } } }, '--project db.dump.limit'],
  ])('mends %s, which %j has broken', async (name, values, words) => {
    const { run } = session({ [name]: JSON.stringify(values) });
    expect((await run('go')).status).toBe(1);
    expect(await run(`config unset ${words}`)).toEqual(QUIET);
    expect((await run('go')).status).toBe(0);
  });

  test('inside a value, only the exact name goes', async () => {
    const go = { env: { MY_NAME: 'a' }, rules: { quotes: { style: 1 } } };
    const { run, read } = session({ [USERS]: JSON.stringify({ go }) });
    expect((await run('config unset go.env.my-name')).status).toBe(1);
    expect(await run('config unset go.rules.quotes.style')).toEqual(QUIET);
    expect(read()).toEqual({ go: { ...go, rules: { quotes: {} } } });
  });

  test('a key that is not set is no error, and makes no file', async () => {
    const { home, run } = session();
    expect(await run('config unset org')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('"org" is not set in'),
    });
    expect(existsSync(join(home, '.config'))).toBe(false);
  });

  test.each(['go', 'go.rws'])('%s is an unknown key', async (key) => {
    const { run, read } = session({ [USERS]: '{ "go": { "rows": 1 } }' });
    expect((await run(`config unset ${key}`)).stderr).toMatch(/unknown config key.*go\.rows/s);
    expect(read()).toEqual({ go: { rows: 1 } });
  });
});

test('the group still lists the settings, and offers agents nothing', async () => {
  const { run } = session({ 'work/sub/.trc.json': '{ "go": { "rows": 1 } }' });
  expect(await run('config')).toEqual({ ...QUIET, stdout: 'go.rows\t1\t.trc.json\n' });
  expect(JSON.parse((await run('config --all --json')).stdout).map(({ key }) => key)).toEqual([
    'go.rows',
    'go.verbose',
    'go.cache',
  ]);
  const { commands } = JSON.parse((await run('help config --json')).stdout);
  expect(commands.filter(({ effect }) => effect)).toEqual([]);
  expect(() => configCommand({ writeable: true })).toThrow('writable');
});

test.each([
  ['config get db', ['db.dump.limit']],
  ['config unset to', ['token']],
  ['config set go.in', ['go.in']],
  ['config set go.level ', ['low', 'high']],
  ['config set go.level low ', []],
  ['config set go.dry-run ', ['true', 'false']],
  ['--org acme config set go.tag ', ['acme-10']],
  ['config set go.ids one one,', ['one,one', 'one,two']],
  ['config set go.out HOME/w', ['HOME/work/']],
  ['config set go.rows ', []],
  ['config set nope ', []],
])('Tab after "%s" offers %j', async (line, expected) => {
  const { home } = session();
  const spec = await describeLoaded(scopeAlone(define(), { env: { HOME: home } }));
  const { candidates } = await complete(spec, line.replace('HOME', home));
  expect(candidates.map(({ value }) => value.replace(home, 'HOME'))).toEqual(expected);
});
