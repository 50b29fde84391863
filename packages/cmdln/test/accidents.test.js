// What one run does must not commit, abort or dispose what belongs to another.
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { command, resource } from '@cmdstack/cmdln/tool';
import { afterEach, describe, expect, test } from 'vitest';
import { fakeTerminal } from './fake-terminal.js';
import { run, toolOf } from './keyed-tools.js';
import { prepareExit, runBriefly, sessionOf, transaction, using } from './lifetimes.js';

afterEach(() => {
  process.exitCode = undefined;
});

const soon = () => new Promise(setImmediate);

function gate() {
  let open;
  const promise = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(promise, { open });
}

describe('process.exit(0)', () => {
  /** `act` gets the exit and the context, while a transaction is open. */
  async function exiting(prepare, settings) {
    const log = [];
    const exit = prepareExit();
    let ending;
    const leave = () => {
      exit(0);
      ending = { step: log[1], exitCode: process.exitCode };
    };
    const act = prepare(leave);
    const { stderr } = await run(using({ db: transaction(log, 'db') }, act, settings), 'go');
    return { ...ending, stderr };
  }
  const CUT_SHORT = {
    step: 'rollback db',
    exitCode: 1,
    stderr: 'error: process.exit() was called before the command had finished\n',
  };
  const fromOutside = (leave) => {
    const started = gate();
    const left = started.then(leave);
    return () => started.open() ?? left;
  };

  test("commits if the run's own code calls it, however late", async () => {
    const later = (leave) => () => new Promise(setImmediate).then(leave);
    expect(await exiting(later)).toEqual({ step: 'commit db', stderr: '' });
  });

  test('fails the run if other code calls it', async () => {
    expect(await exiting(fromOutside)).toEqual(CUT_SHORT);
  });

  test('fails the run if a run inside it calls it', async () => {
    const nested = (leave) => () => toolOf({ quit: command({ run: leave }) }).run(['quit']);
    expect(await exiting(nested)).toEqual(CUT_SHORT);
  });

  test("fails the run if a signal's listener calls it, even one that the handler added", async () => {
    const onSignal = (leave) => async () => {
      const timer = setInterval(() => {}, 1000);
      process.once('SIGUSR2', leave).kill(process.pid, 'SIGUSR2');
      await once(process, 'SIGUSR2');
      clearInterval(timer);
    };
    expect(await exiting(onSignal)).toEqual(CUT_SHORT);
  });

  test.each([
    ['the handler', 'commit db'],
    ['earlier code', 'rollback db'],
  ])('from a listener that %s gave to the terminal ends in "%s"', async (who, step) => {
    const log = [];
    const exit = prepareExit();
    const { streams } = fakeTerminal();
    const listen = () => streams.stdin.on('data', () => exit(0));
    if (who === 'earlier code') listen();
    const started = gate();
    const typed = started.then(soon).then(() => streams.stdin.push('q'));
    const cli = using({ db: transaction(log, 'db') }, async () => {
      if (who === 'the handler') listen();
      await Promise.all([started.open(), typed]);
    });
    await runBriefly(cli, 'go', streams, { isMain: true });
    expect(log[1]).toBe(step);
  });

  test('leaves the status 0 for a command that only reads', async () => {
    expect(await exiting(fromOutside, { effect: 'read' })).toEqual({
      step: 'rollback db',
      stderr: '',
    });
  });

  test('after an abort or a failed write is no success, even from its own code', async () => {
    const exit = prepareExit();
    const told = [];
    const db = resource({ finish: (_, { error }) => told.push(error.message) });
    const leaving = (first) =>
      using({ db }, (context) => {
        first(context);
        exit(0);
        told.push(process.exitCode);
      });
    const stopping = new AbortController();
    await runBriefly(
      leaving(() => stopping.abort(new Error('stop'))),
      'go',
      { signal: stopping.signal },
    );
    process.exitCode = undefined;
    const stdout = new Writable({ write: (_, __, done) => done(new Error('no room')) });
    await runBriefly(
      leaving((context) => context.stdout.write('a')),
      'go',
      { stdout },
    );
    expect(told).toEqual(['stop', 130, 'cannot write the output: no room', 1]);
  });

  test('during a rollback does not commit the rest', async () => {
    const log = [];
    const exit = prepareExit();
    const deps = { a: transaction(log, 'a'), b: transaction([], 'b', { finish: () => exit(0) }) };
    await run(
      using(deps, () => 3),
      'go',
    );
    expect(log).toEqual(['open a', 'rollback a', 'close a']);
  });
});

test("the signal of a session's line ends with the line", async () => {
  const signals = [];
  const session = sessionOf(using({}, ({ signal }) => void signals.push(signal)));
  const stopping = new AbortController();
  await session.run('go', { signal: stopping.signal });
  await using({}, ({ signal }) => void signals.push(signal)).run(['go'], stopping);
  stopping.abort();
  // What a plain `cli.run()` leaves running still follows its caller's signal.
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  await session.end();
});

test('only the resource that made a value disposes it', async () => {
  const log = [];
  const disposable = (name) => ({ [Symbol.dispose]: () => log.push(`dispose ${name}`) });
  const db = resource({ open: () => disposable('db') });
  const pair = resource({ deps: { db }, open: ({ deps }) => ({ ...disposable('pair'), ...deps }) });
  const same = resource({ deps: { pair }, open: ({ deps }) => deps.pair.db });
  const own = resource({
    deps: { same },
    open: ({ deps }) => deps.same,
    close: () => log.push('close'),
  });
  await run(using({ own }), 'go');
  expect(log).toEqual(['close', 'dispose pair', 'dispose db']);
});

/** A reader that takes nothing until it is told how the write ends. */
function slowReader() {
  const asked = gate();
  return { stdout: new Writable({ write: (_, __, done) => asked.open(done) }), asked };
}

test('a command that only reads frees its resources before its reader is done', async () => {
  const closed = gate();
  const log = [];
  const deps = { lock: transaction(log, 'lock', { close: closed.open }) };
  const { stdout, asked } = slowReader();
  const cli = using(deps, () => [{ id: 1 }], { effect: 'read', table: ['id'] });
  const running = runBriefly(cli, 'go', { stdout });
  await closed;
  expect(log).toEqual(['open lock', 'commit lock', 'close lock']);
  (await asked)();
  expect((await running).status).toBe(0);
});

test('a command that writes keeps them until then', async () => {
  const log = [];
  const { stdout, asked } = slowReader();
  const cli = using({ db: transaction(log, 'db') }, () => [{ id: 1 }], { table: ['id'] });
  const running = runBriefly(cli, 'go', { stdout });
  const take = await asked;
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(log).toEqual(['open db']);
  take(Object.assign(new Error('EPIPE'), { code: 'EPIPE' }));
  expect([(await running).status, log[1]]).toEqual([141, 'rollback db']);
});

test('a reader that leaves after an aborted run causes no uncaught error', async () => {
  const { stdout, asked } = slowReader();
  const stopping = new AbortController();
  const cli = using({}, (context) => context.stdout.write('a') && stopping.abort());
  expect((await runBriefly(cli, 'go', { stdout, signal: stopping.signal })).status).toBe(130);
  (await asked)(Object.assign(new Error('EPIPE'), { code: 'EPIPE' }));
  expect(stdout.listenerCount('error')).toBe(1);
});

test('no listener is left once the late write has arrived', async () => {
  const { stdout, asked } = slowReader();
  const stopping = new AbortController();
  const cli = using({}, (context) => context.stdout.write('a') && stopping.abort());
  await runBriefly(cli, 'go', { stdout, signal: stopping.signal });
  stdout._write = (_, __, done) => done();
  (await asked)();
  await expect.poll(() => stdout.listenerCount('error')).toBe(0);
});

describe('an abort ends a read of stdin with an error', () => {
  const lines = async (input) => {
    for await (const _ of createInterface({ input }));
  };
  const afterAbort = (stdin, signal) => once(signal, 'abort').then(() => text(stdin));

  test.each([
    ['text()', text],
    ['pipeline()', (stdin) => pipeline(stdin, new PassThrough())],
    ['readline', lines],
    ['a read that starts later', afterAbort],
  ])('%s', async (_, read) => {
    const stdin = new PassThrough();
    stdin.write('a part\n');
    const callers = [];
    stdin.on('error', (error) => callers.push(stdin.destroyed || error));
    const stopping = new AbortController();
    let ending;
    const cli = using({}, async (context) => {
      setImmediate(() => stopping.abort());
      ending = await read(context.stdin, context.signal).catch((error) => error);
    });
    const settings = { stdin, signal: stopping.signal, gracePeriod: 60_000 };
    expect(await runBriefly(cli, 'go', settings)).toEqual({ status: 130, stderr: '' });
    expect(ending).toBe(stopping.signal.reason);
    expect(callers.filter((each) => each !== true)).toEqual([]);
    expect(stdin.listenerCount('newListener')).toBe(0);
  });
});
