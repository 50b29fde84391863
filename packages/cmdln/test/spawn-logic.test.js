// The decisions of `spawn`, with a fake child and fake timers.
import { getEventListeners } from 'node:events';
import { Writable } from 'node:stream';
import { resource } from '@cmdstack/cmdln/tool';
import { describe, expect, test, vi } from 'vitest';
import { GRACE_PERIOD, pass, withFakeChild } from './fake-child.js';
import { using } from './lifetimes.js';

const awaiting =
  (settings) =>
  ({ spawn }) =>
    spawn('db', [], settings);
const bound = ({ spawn, signal }) => spawn('db', [], { signal });
const leaving = ({ spawn }) => void spawn('db');

const ENDING = [
  ['SIGTERM', 143],
  ['SIGHUP', 129],
];

describe('a signal to the process', () => {
  test.each(ENDING)(
    '%s is left to a child that is awaited, and then ends the command',
    async (name, status) => {
      const run = await withFakeChild(awaiting({ signal: new AbortController().signal }));
      await run.send(name);
      await pass(100 * GRACE_PERIOD);
      expect([run.child.got, run.status]).toEqual([[name], undefined]);
      await run.child.exit();
      await pass(100);
      expect([run.status, vi.getTimerCount()]).toEqual([status, 0]);
    },
  );

  test('a second SIGTERM kills it, but not a duplicate, or another signal', async () => {
    const { child, send } = await withFakeChild(awaiting());
    for (const name of ['SIGHUP', 'SIGHUP', 'SIGTERM']) await pass(500).then(() => send(name));
    await pass(100).then(() => send('SIGTERM'));
    expect(child.got).toEqual(['SIGHUP', 'SIGHUP', 'SIGTERM', 'SIGTERM']);
    await pass(1).then(() => send('SIGTERM'));
    expect(child.got.slice(4)).toEqual(['SIGKILL']);
  });

  const inOuterRun = ({ signal, stdin, stdout, stderr }) =>
    using({}, awaiting({ signal })).run(['go'], {
      stdin,
      stdout,
      stderr,
      gracePeriod: GRACE_PERIOD,
    });
  const inResource = { deps: { db: resource({ lifetime: 'session', open: bound }) } };

  describe.each([
    ["has the context's signal", bound],
    ["has an outer run's signal", inOuterRun],
    ["has a session resource's signal", () => {}, inResource],
    ['is left behind', leaving],
  ])('to a child that %s', (_, handler, setup) => {
    test.each(ENDING)('%s is followed by SIGKILL within the grace period', async (name, status) => {
      const run = await withFakeChild(handler, setup);
      await pass(2 * GRACE_PERIOD);
      await run.send(name);
      await pass(GRACE_PERIOD / 2);
      expect(run.child.got).toEqual([name]);
      await pass(GRACE_PERIOD / 2 - 1);
      expect([run.child.got, run.status]).toEqual([[name, 'SIGKILL'], status]);
    });
  });

  test('a child that is left behind after the signal is killed too', async () => {
    let leave;
    const { child, send } = await withFakeChild(({ spawn }) => {
      spawn('db');
      return new Promise((resolve) => {
        leave = resolve;
      });
    });
    await send('SIGHUP');
    leave();
    await pass(GRACE_PERIOD);
    expect(child.got).toEqual(['SIGHUP', 'SIGKILL']);
  });

  test('SIGKILL never follows Ctrl-C', async () => {
    const run = await withFakeChild(bound, { host: { groupsChildren: true } });
    await run.send('SIGINT');
    await pass(2 * GRACE_PERIOD);
    await run.child.exit(3);
    expect([run.group.got, run.status]).toEqual([['SIGINT'], 3]);
  });

  test.each([
    [false, []],
    [true, ['SIGINT']],
  ])(
    "a terminal's Ctrl-C is passed on only to a group of its own: %s",
    async (groupsChildren, got) => {
      const run = await withFakeChild(awaiting(), { host: { groupsChildren } });
      vi.spyOn(process.getBuiltinModule('node:tty'), 'isatty').mockReturnValue(true);
      await run.send('SIGINT');
      expect([...run.child.got, ...run.group.got]).toEqual(got);
      expect(run.child.settings.detached).toBe(groupsChildren);
    },
  );
});

describe('an abort', () => {
  test("of the child's own signal ends it, and the handler gets its status", async () => {
    const stop = new AbortController();
    const run = await withFakeChild(awaiting({ signal: stop.signal }));
    stop.abort();
    await pass(GRACE_PERIOD);
    expect([run.child.got, run.status]).toEqual([['SIGTERM', 'SIGKILL'], 137]);
  });

  test.each([undefined, { signal: new AbortController().signal }])(
    'of the run ends it, and the call rejects: %j',
    async (own) => {
      const stop = new AbortController();
      const after = vi.fn();
      const run = await withFakeChild((context) => awaiting(own)(context).then(after), {
        settings: { signal: stop.signal },
      });
      stop.abort();
      await pass(GRACE_PERIOD - 1);
      expect([run.child.got, run.status]).toEqual([['SIGTERM', 'SIGKILL'], 130]);
      expect(after).not.toHaveBeenCalled();
    },
  );

  describe.each([false, true])('before the start, with detached: %s', (detached) => {
    test('of its own signal keeps the child from starting', async () => {
      const { child, status } = await withFakeChild(
        awaiting({ signal: AbortSignal.abort(), detached }),
      );
      expect([child, status]).toEqual([undefined, 143]);
    });

    test('of the run does too', async () => {
      const stop = new AbortController();
      const handler = (context) => {
        stop.abort();
        return awaiting({ detached })(context);
      };
      const { child, status } = await withFakeChild(handler, { settings: { signal: stop.signal } });
      expect([child, status]).toEqual([undefined, 130]);
    });
  });

  test.each([false, true])('is not listened for after the exit; detached: %s', async (detached) => {
    const { signal } = new AbortController();
    const { child } = await withFakeChild(awaiting({ signal, detached }));
    await child.exit();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('the rest of a process group', () => {
  async function outlived(signal) {
    const run = await withFakeChild(awaiting(), { host: { groupsChildren: true } });
    run.group.hasOthers = true;
    if (signal) await run.send(signal);
    await run.child.exit();
    return run;
  }

  test('is killed if it outlives a child that was told to end', async () => {
    const run = await outlived('SIGHUP');
    expect(run.status).toBeUndefined();
    await pass(GRACE_PERIOD - 1);
    expect([run.group.got, run.status]).toEqual([['SIGHUP', 'SIGTERM', 'SIGKILL'], 129]);
  });

  test('is waited for only until it is gone', async () => {
    const run = await outlived('SIGHUP');
    run.group.hasOthers = false;
    await pass(50);
    expect([run.group.got, run.status]).toEqual([['SIGHUP', 'SIGTERM'], 129]);
  });

  test('is left alone after any other exit', async () => {
    const run = await outlived();
    expect([run.group.got, run.status]).toEqual([[], 0]);
  });
});

test('a detached child has no streams, is not waited for, and obeys its own signal', async () => {
  const stop = new AbortController();
  const { child, status } = await withFakeChild(awaiting({ detached: true, signal: stop.signal }));
  expect([status, child.settings]).toMatchObject([0, { detached: true, stdio: 'ignore' }]);
  expect(child.unref).toHaveBeenCalled();
  stop.abort();
  expect(child.got).toEqual(['SIGTERM']);
});

test('it needs no signal', async () => {
  expect((await withFakeChild(awaiting({ detached: true }))).status).toBe(0);
});

describe('streams', () => {
  const own = { stdin: undefined, stdout: undefined, stderr: undefined };

  test.each([
    [own, {}, ['inherit', 1, 2]],
    [{ stdin: { fd: 0 }, stdout: process.stderr }, {}, ['inherit', 2, 'pipe']],
    [{}, {}, ['pipe', 'pipe', 'pipe']],
    [{}, { isSharedStdin: () => true }, ['ignore', 'pipe', 'pipe']],
  ])('those of the process are shared, and others are piped: %#', async (settings, host, stdio) => {
    const run = await withFakeChild(awaiting(), { settings, host });
    await run.child.exit(5);
    expect([run.child.settings.stdio, run.status]).toEqual([stdio, 5]);
  });

  test('input and output pass through, and the input is let go of afterwards', async () => {
    const run = await withFakeChild(awaiting());
    const { child, stdin, stdout, stderr } = run;
    stdin.write('in');
    child.stdout.write('out');
    child.stderr.write('err');
    await pass();
    expect([String(child.stdin.read()), stdout.text, stderr.text]).toEqual(['in', 'out', 'err']);
    await child.exit();
    expect([run.status, stdin.listenerCount('data')]).toEqual([0, 0]);
  });

  test('a child need not read its input', async () => {
    const run = await withFakeChild(awaiting());
    run.child.stdin.destroy(new Error('EPIPE'));
    await run.child.exit();
    expect(run.status).toBe(0);
  });

  test('a pipe that stays open after the exit is left once it is quiet', async () => {
    const run = await withFakeChild(awaiting());
    run.child.stdout.unref = vi.fn();
    await run.child.exit(0, null, true);
    for (let count = 0; count < 4; count++) await pass(90).then(() => run.child.stdout.write('.'));
    expect(run.status).toBeUndefined();
    await pass(200);
    expect([run.status, run.stdout.text, run.child.stdout.destroyed]).toEqual([0, '....', false]);
    expect(run.child.stdout.unref).toHaveBeenCalled();
  });

  test("the child's own signal ends the wait for a pipe that is never quiet", async () => {
    const stop = new AbortController();
    const run = await withFakeChild(awaiting({ signal: stop.signal }));
    await run.child.exit(0, null, true);
    stop.abort();
    await pass(100);
    expect([run.status, run.child.stdout.destroyed]).toEqual([0, true]);
  });

  test('a slow reader holds the child back, and loses nothing', async () => {
    const waiting = [];
    const write = (chunk, _encoding, done) => waiting.push([String(chunk), done]);
    const stdout = new Writable({ highWaterMark: 1, write });
    const run = await withFakeChild(awaiting(), { settings: { stdout } });
    for (const text of ['a', 'b']) await pass().then(() => run.child.stdout.write(text));
    await run.child.exit(0, null, true);
    await pass(GRACE_PERIOD);
    expect([run.status, stdout.writableLength]).toEqual([undefined, 1]);
    for (const at of [0, 1]) await pass().then(() => waiting[at][1]());
    await pass(200);
    expect([run.status, waiting.map(([text]) => text)]).toEqual([0, ['a', 'b']]);
  });
});

describe('settings', () => {
  test.each([
    [{ timeout: 5 }, '"timeout"; for a time limit, pass signal: AbortSignal.timeout(ms)'],
    [{ shell: null }, '"shell"; the settings are cwd, env, signal, detached'],
    [{ signal: 'SIGKILL' }, '"signal"; it must be an AbortSignal'],
    [{ signal: 9 }, '"signal"; it must be an AbortSignal'],
    [{ signal: { name: 'TERM' } }, '"signal"; it must be an AbortSignal'],
    [{ detached: 'yes' }, '"detached"; it must be true or false'],
  ])('%j is ignored, with a warning', async (settings, warning) => {
    const { child, stderr } = await withFakeChild(awaiting(settings));
    expect(stderr.text).toBe(`warning: spawn ignores ${warning}\n`);
    expect(child.settings.detached).toBe(false);
  });

  test.each([
    { cwd: null, signal: null, detached: null, uid: undefined },
    { cwd: '.', env: { A: '1' }, signal: new AbortController().signal, detached: false },
  ])('%j gets none', async (settings) => {
    const { child, stderr } = await withFakeChild(awaiting(settings));
    expect([stderr.text, child.settings.env]).toEqual(['', settings.env ?? { NO_COLOR: '1' }]);
  });

  test.each([
    [[1], '"program" must be a string'],
    [['echo', 'a b'], '"words" must be a list of strings'],
    [['echo', [], 'here'], 'the settings must be an object'],
  ])('spawn(...%j) is an error', async (request, message) => {
    const { stderr } = await withFakeChild(({ spawn }) => spawn(...request));
    expect(stderr.text).toContain(`spawn: ${message}`);
  });

  test.each([
    [undefined, undefined, undefined],
    [undefined, 'sub', 'sub'],
    ['/run', undefined, '/run'],
    ['/run', 'sub', '/run/sub'],
    ['/run', new URL('file:///there'), new URL('file:///there')],
  ])("in the run's folder %s, the cwd %s is %s", async (folder, cwd, expected) => {
    const { child } = await withFakeChild(awaiting({ cwd }), { host: { cwd: folder } });
    expect(child.settings.cwd).toEqual(expected);
  });
});
