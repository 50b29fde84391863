// How long a run waits for the program's code. The clock is a fake one, and a grace period is 1,000 ms.
import { command, resource } from '@cmdstack/cmdln/tool';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { toolOf } from './keyed-tools.js';
import { never, runBriefly, using } from './lifetimes.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => vi.useRealTimers());

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs a tool whose handler aborts the run and then calls `handler`. It gives how long the run took. */
async function endOf(handler, { around, ...settings } = {}) {
  const stop = new AbortController();
  const run = (context) => {
    setTimeout(() => stop.abort(), 0);
    return handler(context);
  };
  const cli = toolOf({ go: command({ run, ...settings }) }, { around });
  const start = Date.now();
  let end;
  runBriefly(cli, 'go', { signal: stop.signal, gracePeriod: 1000 }).then(({ status }) => {
    end = { status, at: Date.now() - start };
  });
  // The run takes a few turns of the event loop between its timers, and the clock stands still for those.
  while (!end) {
    for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
    if (!end && vi.getTimerCount() > 0) await vi.advanceTimersToNextTimerAsync();
  }
  return end;
}

const ignoring = ({ signal }) => signal && never();
const about = (at) => ({ status: 130, at: expect.closeTo(at, -1) });

test('a handler that has not read its signal is not waited for', async () => {
  expect(await endOf(never)).toEqual(about(0));
});

test('one that has read it gets a grace period, or less if it ends', async () => {
  expect(await endOf(ignoring)).toEqual(about(1000));
  expect(await endOf(({ signal }) => signal && pause(300))).toEqual(about(300));
});

test.each([
  [never, 700, 700],
  [never, 9000, 2000],
  [ignoring, 700, 1700],
  [ignoring, 9000, 2000],
])("a hook's teardown starts after the handler's time: %#", async (handler, teardown, at) => {
  const around = (_, next) => next().finally(() => pause(teardown));
  expect(await endOf(handler, { around })).toEqual(about(at));
});

test('each close gets a period of its own, and the hook around them still gets one', async () => {
  const slow = () => resource({ close: () => pause(900) });
  const around = (_, next) => next().finally(() => pause(900));
  expect(await endOf(ignoring, { deps: { a: slow(), b: slow() }, around })).toEqual(about(3700));
});

/** Runs a handler that never ends, and tells the run that Node has nothing left to do. */
async function idle(handler, host, settings) {
  let result;
  await new Promise((started) => {
    const run = (context) => {
      started();
      return handler(context);
    };
    result = runBriefly(using({}, run), 'go', settings, host);
  });
  process.emit('beforeExit');
  await new Promise(setImmediate);
  return { result };
}

test('a handler that waits for what cannot happen fails', async () => {
  const { result } = await idle(never, { awaitsInterrupt: () => true });
  expect(await result).toEqual({
    status: 1,
    stderr:
      't go: error: the command never finished: it waits for something that can no longer happen\n',
  });
});

test('in a shell, one that has read its signal may wait for Ctrl-C', async () => {
  const stop = new AbortController();
  const untilAborted = ({ signal }) =>
    new Promise((resolve) => signal.addEventListener('abort', resolve));
  const { result } = await idle(
    untilAborted,
    { awaitsInterrupt: () => true },
    { signal: stop.signal },
  );
  stop.abort();
  expect((await result).status).toBe(130);
});
