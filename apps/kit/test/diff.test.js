import { join } from 'node:path';
import { configFile } from '@cmdstack/cmdln/config';
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { changes, dump, toolWith } from './changes.js';
import { kit } from './kit.js';

const option = (key, fields = {}) => ({ options: { [key]: fields } });
const integer = (fields) => option('-n <n>', { type: 'integer', ...fields });
const pair = (fields, more) => ({ options: { '-a': fields, '-b': {} }, ...more });

test.each([
  [{ aliases: ['g'] }, {}, '"g" no longer selects the command go'],
  [option('-o, --out'), option('--out'), '-o is gone'],
  [option('--[no-]color'), option('--color'), '--no-color is gone'],
  [
    option('-c <c>', { choices: ['a', 'b'] }),
    option('-c <c>', { choices: ['a'] }),
    'the choice "b" of -c is gone',
  ],
  [option('-c <c>'), option('-c <c>', { choices: ['a'] }), '-c now takes only a'],
  [option('-c <c>', { env: 'C' }), option('-c <c>'), 'the variable C is gone'],
  [{ table: ['a', 'b'] }, { table: ['b'] }, 'the column a is gone'],
  [{ table: ['a'] }, { table: ['b', 'a'] }, 'the column a has moved'],
  [{}, option('-c <c>', { required: true }), '-c is new, and required'],
  [
    {},
    { deps: { api: resource(option('--token <t>', { required: true })) } },
    '--token is new, and required',
  ],
  [{ args: { '[a]': '' } }, { args: { '<a>': '' } }, 'the arg A is now required'],
  [{ args: { '[a]': '' } }, {}, 'the arg A is gone'],
  [
    option('-n <n>', { type: 'number' }),
    integer(),
    'the type of -n changed from number to integer',
  ],
  [integer({ max: 9 }), integer({ max: 5 }), 'the max of -n changed from 9 to 5'],
  [
    option('-t <t>', { type: 'duration', min: '59s' }),
    option('-t <t>', { type: 'duration', min: '1m' }),
    'the min of -t changed from "59s" to "1m"',
  ],
  [integer({ default: 1 }), integer({ default: 2 }), 'the default of -n changed from 1 to 2'],
  [option('-c <c>'), option('-c <c...>'), '-c took 1 word, and now takes many words'],
  [pair({}), pair({ conflicts: 'b' }), '-a conflicts with -b now'],
  [pair({}), pair({}, { anyOf: [['a', 'b']] }), 'one of -a, -b is now required'],
])('%j to %j is breaking', async (old, now, change) => {
  expect(await changes(toolWith(old), toolWith(now))).toContainEqual({
    kind: 'breaking',
    command: expect.stringMatching(/^t/),
    change,
  });
});

test.each([
  [{}, { aliases: ['g'], ...option('-c <c>', { default: 'a' }), args: { '[a]': '' } }],
  [option('--dir <d>'), option('--dir, --folder <d>')],
  [option('--[no-]color'), { options: { '--color': '', '--no-color': '' } }],
  [integer({ max: 5, required: true }), option('-n <n>', { type: 'number', max: 9, default: 1 })],
  [{ table: ['a'] }, { table: ['a', 'b'] }],
  [option('--url <u>'), { deps: { api: resource(option('--url <u>')) } }],
  [pair({ conflicts: 'b' }), pair({})],
])('%j to %j is not', async (old, now) => {
  expect(
    (await changes(toolWith(old), toolWith(now))).filter(({ kind }) => kind === 'breaking'),
  ).toEqual([]);
});

test('the status is 1 for a breaking change, which is listed first, and 2 for trouble', async () => {
  const json = async (go) => JSON.stringify(await toolWith(go).describe());
  const cwd = scratch({
    'old.json': await json({ ...option('-a'), args: { '<file>': '' } }),
    'reworded.json': await json({
      desc: 'New.',
      ...option('-a', { desc: 'New.', group: 'G' }),
      args: { '<path>': 'New.' },
    }),
    'new.json': await json({ ...option('-b'), aliases: ['g'], args: { '<file>': '' } }),
    'package.json': '{ "name": "t" }',
    'damaged.json': (await json(option('-a <a>', { choices: ['x'] }))).replace('["x"]', '7'),
  });
  expect(kit('diff old.json reworded.json', cwd)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(kit('diff old.json new.json', cwd)).toMatchObject({
    status: 1,
    stdout: 'breaking\tt go\t-a is gone\nsafe\tt\tthe command g is new\nsafe\tt go\t-b is new\n',
  });
  for (const line of [
    'old.json',
    'old.json gone.js',
    'old.json package.json',
    'damaged.json damaged.json',
  ])
    expect(kit(`diff ${line}`, cwd).status).toBe(2);
});

test('a description of format 1 is still read, and no release has broken its tool', () => {
  const fixtures = join(import.meta.dirname, 'fixtures');
  expect(kit('diff description-1.json ship.js', fixtures)).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

const breaks = async (old, now) =>
  (await changes(old, now)).filter(({ kind }) => kind === 'breaking').map(({ change }) => change);
const withConfig = (settings) => toolWith({}, { config: configFile(settings) });
const grouped = (go) =>
  toolWith(
    {},
    {
      commands: {
        go: tool({ commands: { list: command({ run: dump, ...go }) }, defaultCommand: 'list' }),
      },
    },
  );
const api = resource(option('--url <url>', { default: 'u' }));
const LISTING = { ...option('--all'), table: ['a'] };

test.each([
  [
    toolWith({ args: { '<from>': '', '<to>': '' } }),
    toolWith({ args: { '<to>': '', '<from>': '' } }),
    'the arg FROM has moved',
  ],
  [withConfig({ name: 't' }), toolWith({}), 'the config file .trc.json is no longer read'],
  [
    withConfig({ name: 't' }),
    withConfig({ name: 'u' }),
    'the config file ~/.config/t/config.json is no longer read',
  ],
  [
    withConfig({ name: 't' }),
    withConfig({ name: 't', searchParents: false }),
    'the config file .trc.json above the working folder is no longer read',
  ],
  [toolWith({ effect: 'read' }), toolWith({}), 'it is no longer offered to agents'],
  [toolWith(LISTING), grouped({ table: ['a'] }), '--all is gone'],
])('a change beyond the options is breaking: %#', async (old, now, change) => {
  expect(await breaks(old, now)).toContain(change);
});

test.each([
  ['60s', '1m'].map((text) => toolWith(option('-t <t>', { type: 'duration', default: text }))),
  [toolWith(LISTING), grouped(LISTING)],
  [{}, { deps: { api } }].map((go) => toolWith(go, { resources: [api] })),
  [withConfig({ name: 't' }), withConfig({ name: 't', parsers: { '.toml': JSON.parse } })],
])('a change that keeps every line raises no alarm: %#', async (old, now) => {
  expect(await breaks(old, now)).toEqual([]);
});
