// What `finish` and `close` are told, for each way in which a command ends.
import { setTimeout as sleep } from 'node:timers/promises';
import { resource } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { run } from './keyed-tools.js';
import { never, prepareExit, runBriefly, throwing, transaction, using } from './lifetimes.js';

test('every finish runs before any close, and both go in reverse', async () => {
  const log = [];
  const a = transaction(log, 'a');
  await run(using({ b: transaction(log, 'b', { deps: { a } }) }), 'go');
  expect(log).toEqual(['open a', 'open b', 'commit b', 'commit a', 'close b', 'close a']);
});

const oops = new Error('oops');

function setExitCode() {
  process.exitCode = 4;
}

test.each([
  ['a success', () => {}, 0, { failed: false, error: undefined }],
  ['a failing status', () => 3, 3, { failed: true, error: undefined }],
  ['an exit code', setExitCode, 4, { failed: true, error: undefined }],
  ['an error', () => Promise.reject(oops), 1, { failed: true, error: oops }],
])('finish gets the value, and the outcome of %s', async (_, handler, status, outcome) => {
  const told = [];
  const db = resource({ open: () => 'db', finish: (...given) => told.push(given) });
  expect((await run(using({ db }, handler), 'go')).status).toBe(status);
  expect(told).toEqual([['db', outcome]]);
});

test('after an abort it gets the reason, even if the handler then returns', async () => {
  const told = [];
  const stop = new AbortController();
  const db = resource({ finish: (_, outcome) => told.push(outcome) });
  const cli = using({ db }, () => stop.abort(oops));
  expect((await run(cli, 'go', { signal: stop.signal })).status).toBe(130);
  expect(told).toEqual([{ failed: true, error: oops }]);
});

test('a finish that throws fails the run, and the resources under it are told', async () => {
  const told = [];
  const a = resource({ finish: (_, outcome) => told.push(outcome) });
  const b = resource({ deps: { a }, finish: () => Promise.reject(oops) });
  const c = resource({ deps: { b }, finish: () => Promise.reject(oops) });
  expect(await run(using({ b }), 'go')).toMatchObject({ status: 1, stderr: 't go: error: oops\n' });
  await run(using({ c }, throwing('first')), 'go');
  expect(told).toEqual([
    { failed: true, error: oops },
    { failed: true, error: new Error('first') },
  ]);
});

test('an open that fails gets neither finish nor close', async () => {
  const log = [];
  const deps = { a: transaction(log, 'a'), b: transaction(log, 'b', { open: throwing('no b') }) };
  expect((await run(using(deps), 'go')).stderr).toBe('t go: error: no b\n');
  expect(log).toEqual(['open a', 'open b', 'rollback a', 'close a']);
});

test('after an abort, nothing more is opened and the handler does not start', async () => {
  for (const names of [['a'], ['a', 'b']]) {
    const log = [];
    const stop = new AbortController();
    const opens = names.map((name) => [name, transaction(log, name, { open: () => stop.abort() })]);
    const cli = using(Object.fromEntries(opens), () => log.push('run'));
    await runBriefly(cli, 'go', { signal: stop.signal });
    expect(log).toEqual(['open a', 'rollback a', 'close a']);
  }
});

test.each(['finish', 'close'])(
  'after an abort, a %s that hangs is named, and the rest still run',
  async (step) => {
    const log = [];
    const stop = new AbortController();
    const deps = { a: transaction(log, 'a'), b: transaction([], 'b', { [step]: never }) };
    const cli = using(deps, () => stop.abort());
    expect(await runBriefly(cli, 'go', { signal: stop.signal })).toEqual({
      status: 130,
      stderr: `t go: error: resource "b" did not ${step} within 30 ms\n`,
    });
    expect(log).toEqual(['open a', 'rollback a', 'close a']);
  },
);

test('after an abort, a close that is slow is waited for', async () => {
  const log = [];
  const stop = new AbortController();
  const slow = resource({ close: async () => log.push(await sleep(20, 'closed')) });
  const cli = using({ slow }, () => stop.abort());
  const result = await runBriefly(cli, 'go', { signal: stop.signal, gracePeriod: 5000 });
  expect([result, log]).toEqual([{ status: 130, stderr: '' }, ['closed']]);
});

test('an open that hangs after an abort is named, and what it depends on is closed', async () => {
  const log = [];
  const stop = new AbortController();
  const open = () => never(stop.abort());
  const b = transaction(log, 'b', { deps: { a: transaction(log, 'a') }, open });
  expect(await runBriefly(using({ b }), 'go', { signal: stop.signal })).toEqual({
    status: 130,
    stderr: 't go: error: resource "b" did not open within 30 ms\n',
  });
  expect(log).toEqual(['open a', 'open b', 'rollback a', 'close a']);
});

test('an open that ends after an abort is rolled back and closed, in the usual order', async () => {
  const log = [];
  const stop = new AbortController();
  const deps = {
    a: transaction(log, 'a'),
    b: transaction(log, 'b', { open: () => sleep(20, stop.abort()) }),
  };
  const result = await runBriefly(using(deps), 'go', { signal: stop.signal, gracePeriod: 5000 });
  expect([result, log.slice(2)]).toEqual([
    { status: 130, stderr: '' },
    ['rollback b', 'rollback a', 'close b', 'close a'],
  ]);
});

test('an open that outlasts its grace period is named, and is still ended afterwards', async () => {
  const log = [];
  const stop = new AbortController();
  const open = () => sleep(200, stop.abort(oops));
  const finish = (_, { error }) => log.push(error);
  const cli = using({ a: transaction(log, 'a', { open, finish }) });
  const { stderr } = await runBriefly(cli, 'go', { signal: stop.signal });
  expect(stderr).toBe('t go: error: resource "a" did not open within 30 ms\n');
  await expect.poll(() => log).toEqual(['open a', 'rollback a', oops, 'close a']);
});

test('an open that follows its signal ends quietly', async () => {
  const log = [];
  const stop = new AbortController();
  const open = ({ signal }) => sleep(60_000, stop.abort(), { signal });
  const result = await runBriefly(using({ a: transaction(log, 'a', { open }) }), 'go', {
    signal: stop.signal,
  });
  expect([result, log]).toEqual([{ status: 130, stderr: '' }, ['open a']]);
});

test('a close that waits for nothing that can happen is named', async () => {
  const before = process.listeners('beforeExit');
  const becomeIdle = () => {
    for (const each of process.listeners('beforeExit')) if (!before.includes(each)) each();
  };
  const db = resource({ close: () => never(setImmediate(becomeIdle)) });
  const cli = using({ db }, () => {}, { format: String });
  expect(JSON.parse((await run(cli, 'go --json')).stderr).error).toEqual({
    code: 'Unfinished',
    message: 'resource "db" did not close: it waits for something that can no longer happen',
  });
});

describe('at process.exit()', () => {
  /** Gives what had happened when the process would have ended. */
  async function exitWith(status, log, deps, line = 'go') {
    const exit = prepareExit();
    let ending;
    const cli = using(deps, () => {
      exit(status);
      ending = { log: [...log], exitCode: process.exitCode };
    });
    const { stderr } = await run(cli, line);
    // Nothing is done a second time.
    expect(log).toEqual(ending.log);
    return { ...ending, stderr };
  }

  test.each([
    [0, 'commit'],
    [2, 'rollback'],
  ])('the status %i is a %s', async (status, step) => {
    const log = [];
    const deps = { a: transaction(log, 'a'), b: transaction(log, 'b') };
    expect(await exitWith(status, log, deps)).toEqual({
      log: ['open a', 'open b', `${step} b`, `${step} a`, 'close b', 'close a'],
      exitCode: undefined,
      stderr: '',
    });
  });

  test('a commit that cannot complete is a failure, and a rollback is not reported', async () => {
    const log = [];
    const deps = { a: transaction(log, 'a'), b: transaction([], 'b', { finish: async () => {} }) };
    expect(await exitWith(0, log, deps)).toEqual({
      log: ['open a', 'rollback a', 'close a'],
      exitCode: 1,
      stderr: 'error: resource "b" cannot finish, because process.exit() was called\n',
    });
    expect((await exitWith(2, log, deps)).stderr).toBe('');
  });

  test('an error is printed without secrets, and the other resources get it', async () => {
    const log = [];
    const a = resource({ finish: (_, { error }) => log.push(error.message) });
    const b = resource({
      options: { '--token <token>': { secret: true } },
      finish: throwing('bad s3cret'),
      close() {
        throw undefined;
      },
    });
    expect(await exitWith(0, log, { a, b }, 'go --token s3cret')).toEqual({
      log: ['bad s3cret'],
      exitCode: 1,
      stderr: 'error: bad ***\nerror: undefined\n',
    });
  });

  test('in the middle of the cleanup, the steps that are left still run', async () => {
    const log = [];
    const exit = prepareExit();
    const finish = () => log.push(exit(1) ?? 'exited');
    await run(using({ a: transaction(log, 'a'), b: transaction(log, 'b', { finish }) }), 'go');
    expect(log.slice(2)).toEqual(['commit b', 'rollback a', 'close b', 'close a', 'exited']);
  });

  test('a resource that is still opening is not closed', async () => {
    const log = [];
    const exit = prepareExit();
    const open = () => {
      exit(1);
      log.push('exited');
    };
    await run(using({ a: transaction(log, 'a'), b: transaction(log, 'b', { open }) }), 'go');
    expect(log.slice(0, 5)).toEqual(['open a', 'open b', 'rollback a', 'close a', 'exited']);
  });

  test('every run under way is unwound, the latest first, and none that has ended', async () => {
    const log = [];
    const listeners = process.listenerCount('exit');
    const exit = prepareExit();
    const inner = using({ b: transaction(log, 'b') }, () => exit(1));
    const outer = using({ a: transaction(log, 'a') }, async () => {
      await run(using({ done: resource({}) }), 'go');
      await run(inner, 'go');
    });
    await run(outer, 'go');
    expect(log).toEqual(['open a', 'open b', 'rollback b', 'close b', 'rollback a', 'close a']);
    expect(process.listenerCount('exit')).toBe(listeners);
  });
});

test('a resource is closed before the child that its open started is waited for', async () => {
  const log = [];
  const server = resource({
    open({ spawn }) {
      spawn('sleep', ['0.1']).then(() => log.push('child ended'));
    },
    close: () => log.push('close'),
  });
  await run(using({ server }), 'go', { env: process.env });
  expect(log).toEqual(['close', 'child ended']);
});

test('an error in close goes to onError if the command had succeeded, and is only added if not', async () => {
  const offered = [];
  const onError = ({ message }) => void offered.push(message);
  const db = resource({ close: throwing('stuck') });
  await run(
    using({ db }, () => {}, { onError }),
    'go',
  );
  const { stderr } = await run(using({ db }, throwing('first'), { onError }), 'go');
  expect([offered, stderr]).toEqual([
    ['stuck', 'first'],
    't go: error: first\nt go: error: stuck\n',
  ]);
});

test.each([
  function* plain() {
    yield 'row';
  },
  async function* slow() {
    yield 'row';
  },
])('a generator with no format is logged before its work is committed: %#', async (rows) => {
  const db = resource({ finish: () => console.log('commit') });
  expect((await run(using({ db }, rows), 'go')).stdout).toBe('row\ncommit\n');
});
