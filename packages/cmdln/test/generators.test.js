// A handler that is a generator: its rows as they come, and the status that it returns.
import { Writable } from 'node:stream';
import { runWords } from '@cmdstack/cmdln/internal';
import { CliError } from '@cmdstack/cmdln/tool';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run, screen } from './keyed-tools.js';
import { transaction, using } from './lifetimes.js';

const table = ['id'];

const returning = {
  async: (status) =>
    async function* () {
      yield { id: 1 };
      return status;
    },
  sync: (status) =>
    function* () {
      yield { id: 1 };
      return status;
    },
};

describe.each([
  ['async', 'table', { table }],
  ['async', 'format', { format: ({ id }) => `${id}` }],
  ['sync', 'table', { table }],
  ['sync', 'format', { format: (rows) => [...rows].map(({ id }) => id).join() }],
])('a generator that is %s, with a %s', (kind, _, settings) => {
  test('returns its status, and a failing one rolls back', async () => {
    const log = [];
    const cli = using({ db: transaction(log, 'db') }, returning[kind](3), settings);
    expect(await run(cli, 'go')).toEqual({ status: 3, stdout: '1\n', stderr: '' });
    expect(log).toContain('rollback db');
    const { status, stdout } = await run(cli, 'go --json');
    expect([status, [JSON.parse(stdout)].flat()]).toEqual([3, [{ id: 1 }]]);
  });

  test.each([
    [3, 2, 3],
    [2, 3, 3],
    [0, 2, 2],
    ['done', 2, 2],
    ['7', 0, 0],
    [256, 0, 1],
    [Number.NaN, 0, 1],
  ])('that returns %j, where the data gives %j, has the status %j', async (own, data, status) => {
    const cli = using({}, returning[kind](own), { ...settings, exitStatus: () => data });
    expect((await run(cli, 'go')).status).toBe(status);
  });
});

test('an item, or the last value of another iterator, is no status', async () => {
  let count = 0;
  const counter = {
    [Symbol.asyncIterator]: () => counter,
    next: async () => ({ value: ++count, done: count > 2 }),
  };
  const counting = using({}, () => counter, { format: String });
  expect(await run(counting, 'go')).toMatchObject({ status: 0, stdout: '1\n2\n' });
  function* numbers() {
    yield* [5, 6];
  }
  const first = using({}, numbers, { format: ([number]) => `${number}` });
  expect(await run(first, 'go')).toMatchObject({ status: 0, stdout: '5\n' });
});

test('exitStatus gets the context', async () => {
  const cli = using({}, () => [{ id: 1 }], {
    options: { '--strict': '' },
    table,
    exitStatus: ({ id }, { opts }) => (opts.strict ? id : 0),
  });
  expect([(await run(cli, 'go')).status, (await run(cli, 'go --strict')).status]).toEqual([0, 1]);
});

describe('a synchronous generator with a table', () => {
  const rows = [{ id: 1, more: [2] }, { id: 2 }];
  const listing = (all, failure) =>
    using(
      {},
      function* () {
        yield* all;
        if (failure) throw new CliError(failure);
      },
      { table },
    );

  test('is printed as it comes, in order with other output', async () => {
    function* handler({ stdout }) {
      yield* [{ id: 1 }, { id: 2 }];
      stdout.write('between\n');
      yield { id: 3 };
    }
    expect((await run(using({}, handler, { table }), 'go')).stdout).toBe('1\n2\nbetween\n3\n');
  });

  test.each(['go', 'go --json'])('is stopped when the reader of "%s" leaves', async (line) => {
    const stdout = Object.assign(screen(), { isTTY: false });
    let isClosed = false;
    function* endless() {
      try {
        for (let id = 0; id < 1e6; id++) {
          if (stdout.text !== '') stdout.destroy();
          yield { id };
        }
        throw new Error('it was read to its end');
      } finally {
        isClosed = true;
      }
    }
    const status = await using({}, endless, { table }).run(line.split(' '), { stdout });
    expect([status, isClosed]).toEqual([0, true]);
  });

  test.each([[rows], [[]]])('gives the same JSON as a list of %j', async (all) => {
    const list = using({}, () => all, { table });
    for (const line of ['go --json', 'go --json --fields id'])
      expect(await run(listing(all), line)).toEqual(await run(list, line));
  });

  test('gives an agent a list, even an empty one', async () => {
    for (const all of [rows, []]) {
      let taken;
      const items = () => {
        taken = [];
        return (json) => taken.push(JSON.parse(json)) > 0;
      };
      await runWords(listing(all), ['go'], {}, { dataReceiver: { items } });
      expect(taken).toEqual(all);
    }
  });

  test('keeps its rows after an error, and prints nothing if it had none', async () => {
    expect(await run(listing(rows, 'no'), 'go')).toMatchObject({ status: 1, stdout: '1\n2\n' });
    expect((await run(listing(rows, 'no'), 'go --json')).stdout).toMatch(/^\[.*"id": 2\n {2}}\n$/s);
    expect(await run(listing([], 'no'), 'go --json')).toMatchObject({ status: 1, stdout: '' });
  });

  /** Yields until it is stopped, or has given far more than a test needs. */
  function counting(settings) {
    const seen = { rows: 0 };
    function* handler() {
      while (seen.rows < 30_000) yield { id: `row ${seen.rows++}` };
    }
    return { seen, cli: using({}, handler, { table, ...settings }) };
  }

  test('waits for a slow reader', async () => {
    const { seen, cli } = counting();
    const stop = new AbortController();
    const stdout = new Writable({ write: () => setTimeout(() => stop.abort(), 200) });
    expect(await cli.run(['go'], { stdout, signal: stop.signal })).toBe(130);
    expect(seen.rows).toBeLessThan(20_000);
  });

  test('lets an abort in, though it never waits', async () => {
    const stop = new AbortController();
    function* endless() {
      setImmediate(() => stop.abort());
      for (const end = Date.now() + 5000; Date.now() < end; ) yield { id: 1 };
    }
    const settings = { stdout: { write() {} }, signal: stop.signal };
    expect(await using({}, endless, { table }).run(['go'], settings)).toBe(130);
  });

  test.each([
    ['read', 3],
    ['write', 30_000],
  ])('with the effect %s, gives %d rows to an agent that takes three', async (effect, count) => {
    const { seen, cli } = counting({ effect });
    await runWords(cli, ['go'], {}, { dataReceiver: { items: () => () => seen.rows < 3 } });
    expect(seen.rows).toBe(count);
  });

  test('has its columns sized for more than the first row', async () => {
    const stdout = screen();
    const handler = () => [1, 1000].map((id) => ({ id, n: 0 })).values();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    await using({}, handler, { table: ['id', 'n'] }).run(['go'], { stdout });
    expect(stdout.text).toBe('ID    N\n1     0\n1000  0\n');
  });

  test('tells a terminal if it is empty', async () => {
    const [stdout, stderr] = [screen(), screen()];
    await listing([]).run(['go'], { stdout, stderr });
    expect([stdout.text, stderr.text]).toEqual(['', 'No results.\n']);
  });
});
