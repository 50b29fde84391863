// A `table` that is a function of the first row.
import { expect, test, vi } from 'vitest';
import { run, screen } from './keyed-tools.js';
import { using } from './lifetimes.js';

const ROWS = [
  { id: 1, 'count(*)': 20 },
  { id: 2, extra: 'x' },
];

const FORMS = {
  list: (rows) => () => rows,
  generator: (rows) =>
    function* () {
      yield* rows;
    },
  stream: (rows) =>
    async function* () {
      yield* rows;
    },
};

const query = (handler, table = Object.keys) => using({}, handler, { table, jsonArray: true });

test.each(Object.keys(FORMS))("the columns follow from a %s's first row", async (form) => {
  const table = vi.fn(Object.keys);
  const cli = query(FORMS[form](ROWS), table);
  expect((await run(cli, 'go')).stdout).toBe('1\t20\n2\t\n');
  expect(table.mock.calls).toEqual([[ROWS[0]]]);
  expect((await run(cli, 'go --fields count(*),id')).stdout).toBe('20\t1\n\t2\n');
  expect(JSON.parse((await run(cli, 'go --json')).stdout)).toEqual(ROWS);
  expect(JSON.parse((await run(cli, 'go --json --fields count(*)')).stdout)).toEqual([
    { 'count(*)': 20 },
    { 'count(*)': null },
  ]);
  const stdout = screen();
  await cli.run(['go'], { stdout });
  expect(stdout.text).toBe('ID  COUNT(*)\n1   20\n2\n');
});

test.each(Object.keys(FORMS))('an empty %s is no error, whatever --fields says', async (form) => {
  const cli = query(FORMS[form]([]));
  expect(await run(cli, 'go --fields any')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect((await run(cli, 'go --fields any --json')).stdout).toBe('[]\n');
});

test('a field that is no column gets the error that a list of columns gives', async () => {
  const fixed = query(() => ROWS, ['id', 'count(*)']);
  for (const line of ['go --fields id,di', 'go --fields di --json']) {
    const result = await run(query(FORMS.list(ROWS)), line);
    expect(result).toEqual(await run(fixed, line));
    expect(result.stderr).toContain('is not one of id, count(*)');
  }
});

test('each run has columns of its own, which may be objects', async () => {
  const table = (row) => [...Object.keys(row), { key: 'n', value: () => 7, hidden: true }];
  const rows = [{ a: 1 }, { b: 2 }];
  const cli = query(() => rows.shift(), table);
  expect((await run(cli, 'go')).stdout).toBe('1\n');
  expect((await run(cli, 'go --fields n,b')).stdout).toBe('7\t2\n');
});

test('a key from the data cannot act on the terminal', async () => {
  const cli = query(() => ({ '\x1b[2J': 1 }));
  const [stdout, stderr] = [screen(), screen()];
  await cli.run(['go'], { stdout });
  await cli.run(['go', '--fields', 'x'], { stderr, env: { NO_COLOR: '1' } });
  expect(stdout.text + stderr.text).not.toContain('\x1b');
});

test.each([undefined, 'id', [1]])('a function that gives %j is an error', async (columns) => {
  const cli = query(FORMS.list(ROWS), () => columns);
  expect((await run(cli, 'go')).stderr).toContain('"table" must list columns');
});

test('a first row with no columns is a plain error', async () => {
  const { status, stderr } = await run(query(FORMS.list([{}, { id: 1 }])), 'go');
  expect(status).toBe(1);
  expect(stderr).toBe('t go: error: cannot print a table, as its first row has no columns\n');
});

test('the description has --fields, and no columns', async () => {
  const go = (await query(() => ROWS).describe()).commands.find(({ name }) => name === 'go');
  expect(go).toMatchObject({ givesData: true });
  expect(go).not.toHaveProperty('tableColumns');
  const fields = go.options.find(({ names }) => names.includes('fields'));
  expect([fields.choices, fields.completionType]).toEqual([undefined, 'none']);
});
