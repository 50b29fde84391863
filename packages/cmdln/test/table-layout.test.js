import { runCli } from '@cmdstack/cmdln/testing';
import { command } from '@cmdstack/cmdln/tool';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { screen, toolOf } from './keyed-tools.js';

async function shown(table, data, { columns = 80, env = { NO_COLOR: '1' } } = {}) {
  const [stdout, stderr] = [screen(columns), screen()];
  const list = command({ run: typeof data === 'function' ? data : () => data, table });
  await toolOf({ list }).run(['list'], { stdout, stderr, env });
  return stdout.text + stderr.text;
}

const STYLED = [
  { key: 'size', label: 'SIZE (MB)', align: 'right' },
  { key: 'state', style: ({ state }) => (state === 'ok' ? undefined : ['red', 'bold']) },
];
const SIZES = [
  { size: 5, state: 'ok' },
  { size: 120, state: 'bad' },
];

test('a column has a label, an alignment and a style on a terminal', async () => {
  expect(await shown(STYLED, SIZES)).toBe('SIZE (MB)  STATE\n        5  ok\n      120  bad\n');
  expect(await shown(STYLED, SIZES, { env: {} })).toContain(
    '120  \x1b[31m\x1b[1mbad\x1b[22m\x1b[39m\n',
  );
});

test('a pipe gets none of those, even with FORCE_COLOR', async () => {
  const cli = toolOf({ list: command({ run: () => SIZES, table: STYLED }) });
  expect((await runCli(cli, ['list'], { env: { FORCE_COLOR: '1' } })).stdout).toBe(
    '5\tok\n120\tbad\n',
  );
});

test('text wraps inside its column', async () => {
  const rows = [{ id: 1, note: 'one two three four five', by: 'ann' }];
  expect(await shown(['id', 'note', 'by'], rows, { columns: 22 })).toBe(
    'ID  NOTE           BY\n1   one two three  ann\n    four five\n',
  );
});

test('rows that cannot wrap become blocks', async () => {
  const url = 'https://example.com/a/long/path';
  const rows = [1, 2].map((id) => ({ id, url, by: 'ann' }));
  const block = (id) => `ID   ${id}\nURL  ${url}\nBY   ann\n`;
  expect(await shown(['id', 'url', 'by'], rows, { columns: 38 })).toBe(`${block(1)}\n${block(2)}`);
});

test('no line is wider than the terminal, and every word is shown, in a stream too', () => {
  const text = fc
    .array(fc.stringMatching(/^[a-z]{1,14}$/), { maxLength: 5 })
    .map((all) => all.join(' '));
  const rows = fc.array(fc.record({ a: text, b: text, c: text }), { minLength: 1, maxLength: 5 });
  const words = (all) => all.match(/[a-z]+/g)?.sort() ?? [];
  return fc.assert(
    fc.asyncProperty(rows, fc.integer({ min: 17, max: 90 }), async (all, columns) => {
      // Other output makes the table print the rows that it holds, so each row is a batch.
      async function* stream({ stdout }) {
        for (const row of all) {
          yield row;
          stdout.write('');
        }
      }
      for (const data of [all, stream]) {
        const output = await shown(['a', { key: 'b', align: 'right' }, 'c'], data, { columns });
        expect(output.split('\n').filter((line) => line.length > columns)).toEqual([]);
        expect(words(output)).toEqual(words(all.flatMap(Object.values).join(' ')));
      }
    }),
  );
});

test('a terminal is told that there are no rows, unless the command failed', async () => {
  expect(await shown(['id'], [])).toBe('No results.\n');
  expect(await shown(['id'], async function* () {})).toBe('No results.\n');
  async function* failing() {
    yield await Promise.reject(new Error('no'));
  }
  expect(await shown(['id'], failing)).toBe('t list: error: no\n');
});

test('only a terminal has the characters escaped that reverse text', async () => {
  const rows = [{ name: 'a\u202egpj.exe' }];
  expect(await shown(['name'], rows)).toBe('NAME\na\\u202egpj.exe\n');
  const cli = toolOf({ list: command({ run: () => rows, table: ['name'] }) });
  expect((await runCli(cli, ['list'])).stdout).toBe('a\u202egpj.exe\n');
});

const ISSUE = {
  id: 7,
  title: 'See https://example.com/a/long/path for more',
  labels: 'bug and docs',
};
const CUT = ['id', { key: 'title', truncate: true }, 'labels'];

test.each([
  [80, `ID  ${'TITLE'.padEnd(44)}  LABELS\n7   ${ISSUE.title}  bug and docs\n`],
  [34, 'ID  TITLE             LABELS\n7   See https://exa…  bug and docs\n'],
  [23, 'ID  TITLE       LABELS\n7   See https…  bug and\n                docs\n'],
  [20, 'ID      7\nTITLE   See https:/…\nLABELS  bug and docs\n'],
])('at %i columns, a column is cut before another is wrapped', async (columns, expected) => {
  expect(await shown(CUT, [ISSUE], { columns })).toBe(expected);
});

test('a cut falls between characters, and a pipe gets the whole value', async () => {
  const table = [{ key: 'a', truncate: true }, 'b'];
  const rows = [{ a: '日本語👩‍💻日本語日本語', b: 'x' }];
  expect(await shown(table, rows, { columns: 13 })).toBe('A           B\n日本語👩‍💻…   x\n');
  const cli = toolOf({ list: command({ run: () => rows, table }) });
  expect((await runCli(cli, ['list'])).stdout).toBe(`${rows[0].a}\tx\n`);
});

test("a stream's later rows are cut to the same columns", async () => {
  async function* issues() {
    yield ISSUE;
    await new Promise((resolve) => setTimeout(resolve, 150));
    yield { ...ISSUE, title: 'x'.repeat(99) };
  }
  expect((await shown(CUT, issues, { columns: 34 })).split('\n').slice(1)).toEqual([
    '7   See https://exa…  bug and docs',
    '7   xxxxxxxxxxxxxxx…  bug and docs',
    '',
  ]);
});

test('a heading is the words of its key', async () => {
  const keys = ['updatedAt', 'user_id', 'HTTPStatus', 'IDs', '_id'];
  expect(await shown(keys, [{}])).toBe('UPDATED AT  USER ID  HTTP STATUS  IDS  _ID\n\n');
});

test('a hidden column is shown only if --fields names it', async () => {
  const table = ['id', { key: 'title', hidden: true }];
  const cli = toolOf({ list: command({ run: () => [ISSUE], table }) });
  const printed = async (...words) => (await runCli(cli, ['list', ...words])).stdout;
  expect(await printed()).toBe('7\n');
  expect(await printed('--fields', 'title,id')).toBe(`${ISSUE.title}\t7\n`);
  expect(JSON.parse(await printed('--json', '--fields', 'title'))).toEqual([
    { title: ISSUE.title },
  ]);
  expect(() => command({ run() {}, table: table.slice(1) })).toThrow('a column that is not hidden');
});

test('a column is cut as far as it may be before another wraps', async () => {
  const row = { title: 'x'.repeat(60), note: 'one two three four five six' };
  const text = await shown([{ key: 'title', truncate: true }, 'note'], [row], { columns: 45 });
  expect(text.split('\n').slice(1)).toEqual([`${'x'.repeat(15)}…  ${row.note}`, '']);
});
