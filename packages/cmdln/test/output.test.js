import { Writable } from 'node:stream';
import { command as listCommand } from '@cmdstack/cmdln';
import { command } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { echo, run, screen, seen, toolOf } from './keyed-tools.js';

const ROWS = [
  { id: '日本', note: 'a\tb\n\x1b[2J', code: 0, more: 1 },
  { id: 'x', note: null, code: 2, more: 2 },
];
const table = ['id', 'note', { key: 'twice', value: ({ more }) => more * 2 }];
const listing = (handler, settings) =>
  toolOf({ go: command({ run: handler, table, ...settings }) });

async function* streamed() {
  yield* ROWS;
}

test.each([() => ROWS, () => new Set(ROWS), () => ROWS.values(), streamed])(
  'rows are separated by tabs in a pipe, and aligned on a terminal: %#',
  async (handler) => {
    const cli = listing(handler, { exitStatus: ({ code }) => code });
    expect(await run(cli, 'go')).toEqual({
      status: 2,
      stdout: '日本\ta\\tb\\n\\u001b[2J\t2\nx\t\t4\n',
      stderr: '',
    });
    const stdout = screen(28);
    await cli.run(['go'], { stdout });
    expect(stdout.text).toBe(
      'ID    NOTE             TWICE\n日本  a\\tb\\n\\u001b[2J  2\nx                      4\n',
    );
  },
);

test('one object is one row, and an empty list is nothing', async () => {
  expect(
    (
      await run(
        listing(() => ROWS[1]),
        'go',
      )
    ).stdout,
  ).toBe('x\t\t4\n');
  expect(
    await seen(
      listing(() => ROWS[1]),
      'go --json',
    ),
  ).toEqual(ROWS[1]);
  expect(
    (
      await run(
        listing(() => []),
        'go',
      )
    ).stdout,
  ).toBe('');
  expect(
    (
      await run(
        listing(() => []),
        'go --json',
      )
    ).stdout,
  ).toBe('[]\n');
  expect(
    (
      await run(
        listing(() => 3),
        'go',
      )
    ).stderr,
  ).toContain('for a status, use "exitStatus"');
});

test('--fields picks and orders the columns, or the keys', async () => {
  const cli = listing(() => ROWS);
  expect((await run(cli, 'go --fields twice,id')).stdout).toBe('2\t日本\n4\tx\n');
  expect((await run(listing(streamed), 'go --fields twice,id --json')).stdout).toBe(
    '{"twice":2,"id":"日本"}\n{"twice":4,"id":"x"}\n',
  );
  expect((await run(cli, 'go --fields id,ntoe')).stderr).toContain('Did you mean this?\n    note');
  expect((await run(cli, '__complete go --fields id,n')).stdout).toContain('cmdstack:id,note');
});

test('--json may stand before the command, or be a flag that the program declares', async () => {
  const data = (settings) =>
    command({ run: ({ opts }) => opts, format: () => 'text', ...settings });
  const commands = { go: data(), own: data({ options: { '-j, --json': '' } }), plain: echo() };
  expect(await seen(toolOf(commands), '--json go')).toEqual({});
  expect(await seen(toolOf(commands), 'own -j')).toEqual({ json: true });
  expect((await run(toolOf(commands), '--json plain')).stderr).toContain(
    '"plain" has no data to print',
  );
  const declaring = toolOf(commands, { options: { '-J, --json': { global: true } } });
  for (const line of ['-J go', 'go -J', 'go --json'])
    expect(await seen(declaring, line)).toEqual({});
  expect((await seen(declaring, 'plain -J')).opts).toEqual({});
});

test.each([command, listCommand])('data arrives beside a failing status: %#', async (define) => {
  const go = define({ run: () => [1], format: String, around: (_, next) => next().then(() => 2) });
  expect(await run(toolOf({ go }), 'go --json')).toEqual({
    status: 2,
    stdout: '[\n  1\n]\n',
    stderr: '',
  });
});

test('the released command() streams under --json, and its format still gets the whole iterable', async () => {
  const cli = toolOf({
    go: listCommand({ run: streamed, format: (all) => String(Symbol.asyncIterator in all) }),
  });
  expect((await run(cli, 'go')).stdout).toBe('true\n');
  expect((await run(cli, 'go --json')).stdout).toBe(
    ROWS.map((row) => `${JSON.stringify(row)}\n`).join(''),
  );
});

test.each([
  ['go', '1\n2\n'],
  ['go --json', '1\n2\n'],
])('an error part of the way through "%s" keeps the rows so far', async (line, stdout) => {
  async function* failing() {
    yield* [1, 2];
    throw new Error('lost');
  }
  expect(await run(toolOf({ go: command({ run: failing, format: String }) }), line)).toEqual({
    status: 1,
    stdout,
    stderr: expect.stringContaining('lost'),
  });
});

test.each([[[]], [['--json']]])(
  'a stream shows its first row at once, waits for a slow reader, and ends on an abort: %j',
  async (flags) => {
    const seenSoFar = { made: 0, isCleanedUp: false, first: undefined };
    async function* endless() {
      try {
        for (;;) yield { id: ++seenSoFar.made };
      } finally {
        seenSoFar.isCleanedUp = true;
      }
    }
    const stdout = new Writable({
      write() {
        seenSoFar.first ??= seenSoFar.made;
      },
    });
    const status = await listing(endless, { table: ['id'] }).run(['go', ...flags], {
      stdout,
      signal: AbortSignal.timeout(300),
    });
    expect([status, seenSoFar.first, seenSoFar.isCleanedUp]).toEqual([130, 1, true]);
    expect(seenSoFar.made).toBeLessThan(20_000);
  },
);

test.each(['go', 'go --json'])('"%s" has the highest status of its items', async (line) => {
  async function* items() {
    yield* [1, 3, 0].map((code) => ({ code }));
  }
  for (const shape of [{ table: ['code'] }, { format: ({ code }) => String(code) }]) {
    const go = command({ run: items, ...shape, exitStatus: ({ code }) => code });
    expect((await run(toolOf({ go }), line)).status).toBe(3);
  }
});
