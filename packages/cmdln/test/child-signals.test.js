// What a child gets when the process is sent a signal, or its command ends.
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { runWords, Session } from '@cmdstack/cmdln/internal';
import { resource } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { until } from '../../../test-support/programs.js';
import { using } from './lifetimes.js';

const GRACE_PERIOD = 200;

/** It reports each signal, and lives until it reads a line. */
const STUBBORN = `
  for (const name of ['SIGTERM', 'SIGHUP', 'SIGINT']) process.on(name, () => console.log(name));
  process.stdin.on('data', () => { console.log('saved'); process.exit(); });
  console.log('ready', process.pid);`;

const stubborn = ({ spawn }, settings) => spawn(process.execPath, ['-e', STUBBORN], settings);

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Runs a handler as `main()` would, until its child is ready. `send` stands for a signal to the process. */
async function started(handler, host, deps) {
  const others = ['SIGTERM', 'SIGHUP', 'SIGINT'].flatMap((name) => process.listeners(name));
  const stdin = new PassThrough();
  let text = '';
  const stdout = new PassThrough().on('data', (chunk) => {
    text += chunk;
  });
  const settings = { stdin, stdout, stderr: { write() {} }, gracePeriod: GRACE_PERIOD };
  const session = deps && new Session(settings);
  const cli = using(deps ?? {}, handler);
  const ending = runWords(cli, ['go'], settings, { catchesSignals: true, session, ...host });
  const printed = (part) =>
    until(
      () => text.includes(part),
      () => text,
    );
  await printed('\n');
  const pid = Number(text.split(' ')[1]);
  return {
    pid,
    printed,
    release: () => stdin.write('\n'),
    send(name) {
      for (const each of process.listeners(name)) if (!others.includes(each)) each(name);
    },
    async ended() {
      const { status } = await ending;
      await session?.end();
      await until(
        () => !isAlive(pid),
        () => 'the child is alive',
      );
      return [status, ...text.split('\n').slice(1, -1)];
    },
  };
}

test.each([
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])(
  'a child that is awaited takes its time after %s, which then ends the command',
  async (name, status) => {
    const { send, printed, release, ended } = await started(stubborn);
    send(name);
    await printed(name);
    await sleep(2 * GRACE_PERIOD);
    release();
    expect(await ended()).toEqual([status, name, 'saved']);
  },
);

test('so does one whose own signal has not been aborted', async () => {
  const { signal } = new AbortController();
  const { send, release, ended } = await started((context) => stubborn(context, { signal }));
  send('SIGTERM');
  await sleep(2 * GRACE_PERIOD);
  release();
  expect(await ended()).toContain('saved');
});

test('a second SIGTERM kills it', async () => {
  const { send, printed, ended } = await started(stubborn);
  send('SIGTERM');
  await Promise.all([printed('SIGTERM'), sleep(150)]);
  send('SIGTERM');
  expect(await ended()).toEqual([143, 'SIGTERM']);
});

test('a second SIGHUP, a SIGTERM after those, and its duplicate do not', async () => {
  const { send, printed, release, ended } = await started(stubborn);
  send('SIGHUP');
  await sleep(150);
  for (const name of ['SIGHUP', 'SIGTERM', 'SIGTERM']) send(name);
  await printed('SIGTERM');
  release();
  expect(await ended()).toContain('saved');
});

test.each([
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])(
  "a child that was given the context's signal is killed if it outlives %s",
  async (name, status) => {
    const { send, ended } = await started((context) =>
      stubborn(context, { signal: context.signal }),
    );
    send(name);
    expect((await ended())[0]).toBe(status);
  },
);

test('so is one that was given the signal of an outer run', async () => {
  const { send, ended } = await started(({ signal, stdin, stdout }) => {
    const inner = using({}, (context) => stubborn(context, { signal }));
    return inner.run(['go'], { stdin, stdout, gracePeriod: GRACE_PERIOD });
  });
  send('SIGTERM');
  expect((await ended())[0]).toBe(143);
});

test('but Ctrl-C is still its own affair', async () => {
  const handler = (context) => stubborn(context, { signal: context.signal });
  const { send, printed, release, ended } = await started(handler, { groupsChildren: true });
  send('SIGINT');
  await Promise.all([printed('SIGINT'), sleep(2 * GRACE_PERIOD)]);
  release();
  expect(await ended()).toEqual([0, 'SIGINT', 'saved']);
});

test('a child that was left behind is killed if it outlives a signal', async () => {
  const { send, ended } = await started((context) => void stubborn(context));
  send('SIGTERM');
  expect((await ended())[0]).toBe(143);
});

test('so is one that is left behind after the signal', async () => {
  let leave;
  const { send, printed, ended } = await started((context) =>
    Promise.race([stubborn(context), new Promise((resolve) => (leave = resolve))]),
  );
  send('SIGHUP');
  await printed('SIGHUP');
  leave();
  expect(await ended()).toEqual([129, 'SIGHUP']);
});

test('without a signal, a command that succeeds waits for it', async () => {
  const { release, ended } = await started((context) => void stubborn(context));
  await sleep(2 * GRACE_PERIOD);
  release();
  expect(await ended()).toEqual([0, 'saved']);
});

test('a command that fails stops it, even if it has not started yet', async () => {
  let fail;
  const { ended } = await started((context) => {
    stubborn(context);
    return new Promise((resolve) => (fail = resolve));
  });
  fail(4);
  expect((await ended())[0]).toBe(4);

  const early = using({}, ({ spawn }) => {
    spawn('echo', ['started']);
    return 4;
  });
  const written = [];
  await early.run(['go'], { stdout: { write: (chunk) => written.push(chunk) } });
  expect(written).toEqual([]);
});

test('in a group, what the child leaves behind after a signal is killed', async () => {
  const script = `(trap "" TERM; exec sh -c 'echo ready $$; exec sleep 600') & wait`;
  const handler = ({ spawn }) => spawn('sh', ['-c', script]);
  const { send, ended } = await started(handler, { groupsChildren: true });
  send('SIGTERM');
  expect(await ended()).toEqual([143]);
});

test('with no signal, what it leaves behind lives on', async () => {
  const pids = [];
  const stdout = { write: (chunk) => pids.push(Number(chunk)) };
  const cli = using({}, ({ spawn }) => spawn('sh', ['-c', 'sleep 600 & echo $!']));
  await runWords(cli, ['go'], { stdout, gracePeriod: 10 }, { groupsChildren: true });
  await sleep(50);
  expect(process.kill(pids[0])).toBe(true);
});

test("a session's resource may give a child its own context's signal too", async () => {
  const server = resource({
    lifetime: 'session',
    open: (context) => stubborn(context, { signal: context.signal }),
  });
  const { send, ended } = await started(() => {}, {}, { server });
  send('SIGTERM');
  expect((await ended())[0]).toBe(143);
});
