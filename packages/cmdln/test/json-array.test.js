import { command } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { run, toolOf } from './keyed-tools.js';

function listing(items, { fails = false, ...settings } = {}) {
  async function* pages() {
    yield* items;
    if (fails) throw new Error('no more pages');
  }
  return toolOf({ list: command({ run: pages, format: String, jsonArray: true, ...settings }) });
}

test.each([[[]], [[1]], [[{ a: [1, { b: 'x\ny' }] }, null, 'text']]])(
  'the stream %j gives the text that a list would',
  async (items) => {
    const { stdout } = await run(listing(items), 'list --json');
    expect(stdout).toBe(`${JSON.stringify(items, null, 2)}\n`);
  },
);

test.each([
  [[], '[\n'],
  [[1, 2], '[\n  1,\n  2\n'],
])('after %j and an error, the array is left open', async (items, stdout) => {
  expect(await run(listing(items, { fails: true }), 'list --json')).toMatchObject({
    status: 1,
    stdout,
  });
});

test('a failing status closes it, --fields applies, and people get their rows', async () => {
  const cli = listing([{ a: 1, b: 2 }], {
    format: undefined,
    table: ['a', 'b'],
    exitStatus: () => 3,
  });
  const { status, stdout } = await run(cli, 'list --json --fields b');
  expect([status, JSON.parse(stdout)]).toEqual([3, [{ b: 2 }]]);
  expect((await run(cli, 'list')).stdout).toBe('1\t2\n');
});

test('it needs data', () => {
  expect(() => command({ run() {}, jsonArray: true })).toThrow(
    '"jsonArray" needs "format" or "table"',
  );
});

test.each([
  [true, JSON.parse],
  [false, (text) => JSON.parse(`[${text.trim().split('\n')}]`)],
])('with jsonArray %s, each row is converted by the same rules', async (jsonArray, read) => {
  let reads = 0;
  const rows = [
    { n: 1n },
    { gone: undefined, none: null },
    Object.defineProperty({ hidden: 1 }, 'toJSON', { value: () => 'own' }),
    {
      get reads() {
        return ++reads;
      },
    },
    { id: 1, tags: new Set(['a']) },
    { next() {}, [Symbol.iterator]: () => ['b'].values() },
  ];
  const { stdout } = await run(listing(rows, { jsonArray }), 'list --json');
  expect(read(stdout)).toEqual([
    { n: '1' },
    { none: null },
    'own',
    { reads: 1 },
    { id: 1, tags: ['a'] },
    ['b'],
  ]);
});
