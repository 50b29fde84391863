import { join } from 'node:path';
import { configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { changesOf } from '../src/diff/compare-commands.js';
import { kit } from './kit.js';

const dump = ({ opts, args, globals, stdout }) =>
  stdout.write(JSON.stringify({ ...globals, ...opts, ...args }));
const toolWith = (go, top) =>
  tool({ name: 't', commands: { go: command({ run: dump, ...go }) }, ...top });
const described = async (cli) => JSON.parse(JSON.stringify(await cli.describe()));
const changes = async (old, now) => changesOf(await described(old), await described(now));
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

const pick = (...values) => fc.constantFrom(...values);

const value = fc
  .record(
    {
      type: pick('integer', 'number', 'positiveInteger'),
      min: pick(1, 2),
      max: pick(2, 3),
      default: pick(2),
      choices: pick([1, 2], [1, 2, 3]),
    },
    { requiredKeys: [] },
  )
  .map((fields) => (fields.type ? fields : {}));

const optionAt = (names) =>
  fc
    .tuple(
      pick(...names),
      pick('', '', ' <v>', ' [v]', '[=v]', ' <v...>', ' <v> <w>'),
      value,
      pick(
        {},
        {},
        {},
        { required: true },
        { multiple: true },
        { conflicts: 'z' },
        { requires: 'z' },
        { implies: { z: true } },
      ),
    )
    .map(([flags, words, fields, more]) => ({
      [flags + words]: { ...(words && fields), ...more },
    }));

/** The parts of a tool. The new version has one or two of them drawn again. */
const PARTS = {
  a: fc.option(optionAt(['-a, --all', '--all']), { nil: {} }),
  b: fc.oneof(
    optionAt(['-b', '-1, -b']),
    pick({}, { '--[no-]c-d': '' }, { '--no-c-d': '' }, { '--c-d': '', '--no-c-d': '' }),
  ),
  top: pick({}, { '-g': {} }, { '-g': { global: true } }, { '-g <v>': { global: true } }),
  args: fc
    .tuple(pick('', '<x>', '[x]', '[x...]', '<x...>'), value, pick({}, {}, { '-- [y...]': '' }))
    .map(([key, { default: _, ...fields }, more]) => ({ ...(key && { [key]: fields }), ...more })),
  own: pick(
    {},
    {},
    { aliases: ['run'] },
    { interspersedOptions: false },
    { allowUnknownOptions: true },
    { anyOf: [['z']] },
  ),
  others: pick([], ['get'], ['1']),
  tool: pick({}, {}, { abbreviate: true }, { defaultCommand: 'go' }),
};

function build({ a, b, top, args, own, others, tool: settings }) {
  const go = command({ options: { ...a, ...b, '-z': '' }, args, ...own, run: dump });
  const more = others.map((name) => [name, command({ run: () => console.log('{}') })]);
  return tool({
    name: 't',
    options: top,
    commands: { go, ...Object.fromEntries(more) },
    ...settings,
  });
}

test('if nothing is breaking, a line that the old tool accepts gives the same values in the new', async () => {
  const words = pick(
    '1',
    '1',
    '2',
    '3',
    '1.5',
    '-1',
    'x',
    '--',
    '-a',
    '--all',
    '--all=2',
    '-b',
    '-b',
    '-z',
    '-g',
    '--c-d',
    '--no-c-d',
  );
  const line = fc
    .tuple(
      pick(['go'], ['go'], ['go'], ['g'], ['run'], ['-g', 'go'], []),
      fc.array(words, { maxLength: 4 }),
    )
    .map((parts) => parts.flat());
  const redrawn = fc.subarray(Object.keys(PARTS), { minLength: 1, maxLength: 2 });
  let compared = 0;
  const property = fc.asyncProperty(
    fc.record(PARTS),
    fc.record(PARTS),
    redrawn,
    fc.array(line, { minLength: 25, maxLength: 25 }),
    async (parts, others, names, lines) => {
      const [old, now] = [
        parts,
        { ...parts, ...Object.fromEntries(names.map((name) => [name, others[name]])) },
      ].map(build);
      if ((await changes(old, now)).some(({ kind }) => kind === 'breaking')) return;
      for (const each of lines) {
        const before = await runCli(old, each);
        if (before.status !== 0) continue;
        const after = await runCli(now, each);
        expect([each, after.stderr]).toEqual([each, '']);
        expect([each, JSON.parse(after.stdout)]).toMatchObject([each, JSON.parse(before.stdout)]);
        compared++;
      }
    },
  );
  await fc.assert(property, { numRuns: 1000, endOnFailure: true });
  expect(compared).toBeGreaterThan(500);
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
