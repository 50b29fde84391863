// Signals that are passed on to real children. spawn-logic.test.js has the other cases.
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { runWords } from '@cmdstack/cmdln/internal';
import { expect, test } from 'vitest';
import { until } from '../../../test-support/programs.js';
import { using } from './lifetimes.js';

const GRACE_PERIOD = 200;

/** It reports each signal, and lives until it reads a line. */
const STUBBORN = `
  for (const name of ['SIGTERM', 'SIGHUP', 'SIGINT']) process.on(name, () => console.log(name));
  process.stdin.on('data', () => { console.log('saved'); process.exit(); });
  console.log('ready', process.pid);`;

const stubborn = ({ spawn }) => spawn(process.execPath, ['-e', STUBBORN]);

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Runs a handler as `main()` would, until its child is ready. `send` stands for a signal to the process. */
async function started(handler, host) {
  const others = ['SIGTERM', 'SIGHUP', 'SIGINT'].flatMap((name) => process.listeners(name));
  const stdin = new PassThrough();
  let text = '';
  const stdout = new PassThrough().on('data', (chunk) => {
    text += chunk;
  });
  const settings = { stdin, stdout, stderr: { write() {} }, gracePeriod: GRACE_PERIOD };
  const cli = using({}, handler);
  const ending = runWords(cli, ['go'], settings, { catchesSignals: true, ...host });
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

test('a nested run fails too, though its child gives 0', async () => {
  let inner;
  const { send, printed, release, ended } = await started(async ({ stdin, stdout, signal }) => {
    inner = await using({}, stubborn).run(['go'], { stdin, stdout });
    signal.throwIfAborted();
  });
  send('SIGTERM');
  await printed('SIGTERM');
  release();
  expect([await ended(), inner]).toEqual([[143, 'SIGTERM', 'saved'], 143]);
});

test("a server's child is killed in time for the call's teardown", async () => {
  const { send, ended } = await started(stubborn, { groupsChildren: true });
  send('SIGTERM');
  expect(await ended()).toEqual([143, 'SIGTERM']);
});

test('a second SIGTERM kills it', async () => {
  const { send, printed, ended } = await started(stubborn);
  send('SIGTERM');
  await Promise.all([printed('SIGTERM'), sleep(150)]);
  send('SIGTERM');
  expect(await ended()).toEqual([143, 'SIGTERM']);
});

test('in a group, what the child leaves behind after a signal is killed', async () => {
  const script = `(trap "" TERM; exec sh -c 'echo ready $$; exec sleep 60') & wait`;
  const handler = ({ spawn }) => spawn('sh', ['-c', script]);
  const { send, ended } = await started(handler, { groupsChildren: true });
  send('SIGTERM');
  expect(await ended()).toEqual([143]);
});
