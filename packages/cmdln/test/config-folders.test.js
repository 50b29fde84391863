// Config beside each file: `optsIn()`, `originOf()`, JSON values, and a run's own folder.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Cmdln } from '@cmdstack/cmdln';
import { configFile, optsIn, originOf } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, lazy, resource, sourceOf, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

const options = {
  '--width <n>': { type: 'integer', default: 80 },
  '--rules <json>': { type: 'json' },
  '--cache.dir <dir>': { type: 'path' },
};
const own = { options, args: { '[files...]': '' } };
const shared = { name: 't', envPrefix: 'T', config: configFile({ name: 't' }) };

/** Runs the tool that `define` makes in the folder `work`, and gives what `look` makes of the handler's context. */
async function ask(define, files, look, { words = [], env } = {}) {
  const texts = Object.entries(files).map(([name, values]) => [name, JSON.stringify(values)]);
  const home = scratch({ 'work/.keep': '', ...Object.fromEntries(texts) });
  let found;
  const run = async (context) => {
    found = await look(context, home);
  };
  const result = await runCli(define(run), words, {
    cwd: join(home, 'work'),
    env: { HOME: home, ...env },
  });
  return { ...result, found, home };
}

const single = (settings) => (run) => tool({ ...shared, ...own, run, ...settings });

const FILES = {
  '.config/t/config.json': {
    width: 1,
    rules: { 'max-len': ['error', 80], semi: { a: 1 }, 'no-var': {} },
  },
  'work/.trc.json': { width: 2 },
  'work/pkg/.trc.json': {
    width: 3,
    cache: { dir: 'tmp' },
    rules: { semi: { b: null }, noVar: { c: 1.1 } },
  },
};

test('the project file is searched for from the folder, and replaces a JSON value whole', async () => {
  const look = async ({ opts }) => [opts, await optsIn(opts, 'pkg/src'), await optsIn(opts, '..')];
  const { found, home } = await ask(single(), FILES, look);
  const { rules } = FILES['.config/t/config.json'];
  expect(found).toEqual([
    { width: 2, rules, cache: {} },
    {
      width: 3,
      rules: FILES['work/pkg/.trc.json'].rules,
      cache: { dir: join(home, 'work/pkg/tmp') },
    },
    { width: 1, rules, cache: {} },
  ]);
});

test.each([
  [{}, 3, 'config', 'HOME/work/pkg/.trc.json'],
  [{ env: { T_WIDTH: '4' } }, 4, 'env', 'T_WIDTH'],
  [{ words: ['a.txt', '--width=5'] }, 5, 'argv', undefined],
])('with %j the value is %i, from %s', async (input, width, source, origin) => {
  async function look({ opts }, home) {
    const there = await optsIn(await optsIn(opts, '..'), 'pkg');
    return [there.width, sourceOf(there, 'width'), originOf(there, 'width')?.replace(home, 'HOME')];
  }
  expect((await ask(single(), FILES, look, input)).found).toEqual([width, source, origin]);
});

test('originOf() names a file for each key, and nothing for a default or an object', async () => {
  const look = ({ opts }) => ['width', 'cache.dir', 'rules'].map((key) => originOf(opts, key));
  const { found, home } = await ask(single(), { 'work/.trc.json': { cache: { dir: 'c' } } }, look);
  expect(found).toEqual([undefined, join(home, 'work/.trc.json'), undefined]);
  expect((await ask(single({ config: { width: 1 } }), {}, look)).found).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("they work for a command's, a resource's and each tool's opts", async () => {
  const cache = resource({ options: { '--size <n>': { type: 'integer' } } });
  const define = (run) => {
    const check = command({
      options,
      globals: { '--far <n>': { default: 'x' } },
      deps: { cache },
      run,
    });
    const lint = tool({ options: { '--mode <m>': '' }, commands: { check } });
    const commands = { lint: lazy({}, async () => ({ default: lint })) };
    return tool({ ...shared, options: { '--org <org>': '' }, commands });
  };
  const files = {
    'work/pkg/.trc.json': { org: 'o', size: 1, lint: { mode: 'm', check: { width: 3 } } },
  };
  async function look({ opts, globals, deps }) {
    const all = await Promise.all([opts, deps.cache, globals].map((each) => optsIn(each, 'pkg')));
    const origins = [originOf(all[0], 'width'), originOf(all[1], 'size'), originOf(all[2], 'org')];
    return [...all, new Set(origins)];
  }
  const { found, home, stderr } = await ask(define, files, look, { words: ['lint', 'check'] });
  expect([stderr, ...found]).toEqual([
    '',
    { width: 3, cache: {} },
    { size: 1 },
    { org: 'o', mode: 'm', far: 'x' },
    new Set([join(home, 'work/pkg/.trc.json')]),
  ]);

  const typo = { 'work/pkg/.trc.json': { ogr: 'o' } };
  const failed = await ask(define, typo, ({ opts }) => optsIn(opts, 'pkg'), {
    words: ['lint', 'check'],
  });
  expect(failed.stderr).toContain(`${join('pkg', '.trc.json')}: unknown key "ogr"`);
});

test("a tool's value is gone in a folder whose files do not give it", async () => {
  const define = (run) =>
    tool({
      ...shared,
      options: { '--org <org>': '' },
      commands: { go: tool({ commands: { on: command({ run }) } }) },
    });
  async function look({ globals }) {
    const [there, here] = await Promise.all(['..', '.'].map((folder) => optsIn(globals, folder)));
    return [there, here, sourceOf(here, 'org')];
  }
  const { found } = await ask(define, { 'work/.trc.json': { org: 'o' } }, look, {
    words: ['go', 'on'],
  });
  expect(found).toEqual([{}, { org: 'o' }, 'config']);
});

test("they work for a method's opts", async () => {
  const define = (run) => {
    class Classic extends Cmdln {
      do_check(_name, opts) {
        return run({ opts });
      }
    }
    Classic.prototype.do_check.options = [{ name: 'max-width', type: 'integer' }];
    return new Classic(shared);
  };
  const files = { 'work/pkg/.trc.json': { check: { maxWidth: 3 } } };
  const { found } = await ask(define, files, ({ opts }) => optsIn(opts, 'pkg'), {
    words: ['check', 'a'],
  });
  expect(found).toMatchObject({ max_width: 3, _args: ['a'] });
});

test('projectKeys holds in the other folder', async () => {
  const config = configFile({ name: 't', projectKeys: ['width', 'rules'] });
  const { status, stderr } = await ask(single({ config }), FILES, ({ opts }) =>
    optsIn(opts, 'pkg'),
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('a project file may not set "cache.dir"'),
  ]);
});

test.each([
  ['--config=other.json', 9],
  ['--no-config', 80],
])('%s holds in the other folder', async (word, width) => {
  const settings = {
    options: { ...options, '--config <file>': '', '--no-config': '' },
    config: configFile({ name: 't', option: 'config' }),
  };
  const files = { ...FILES, 'work/other.json': { width: 9 } };
  const { found } = await ask(single(settings), files, ({ opts }) => optsIn(opts, 'pkg'), {
    words: [word],
  });
  expect(found.width).toBe(width);
});

test('a run reads each file once, and each result is its own', async () => {
  async function look({ opts }, home) {
    writeFileSync(join(home, 'work/.trc.json'), '{ broken');
    (await optsIn(opts, 'a')).rules.semi.a = 'changed';
    return optsIn(opts, 'a');
  }
  expect((await ask(single(), FILES, look)).found).toMatchObject({
    width: 2,
    rules: { semi: { a: 1 } },
  });
});

test('a copy of the opts, or a folder that is no text, is an error', async () => {
  await expect(optsIn({ width: 1 }, '.')).rejects.toThrow(
    'optsIn() takes the opts that a tool gave',
  );
  expect(() => originOf({ width: 1 }, 'width')).toThrow(
    'originOf() takes the opts that a tool gave',
  );
  await expect(optsIn({})).rejects.toThrow('optsIn: "folder" must be a string');
});
