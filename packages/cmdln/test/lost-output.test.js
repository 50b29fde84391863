// What `cli.run()` makes of a stdout that does not take the output.
import { createWriteStream } from 'node:fs';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { resource } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { runBriefly, transaction, using } from './lifetimes.js';

/** A stream that takes `count` writes, each a moment later. At the next it calls `then`. */
function taking(count, then) {
  let left = count;
  const stream = new Writable({
    write: (_chunk, _encoding, done) =>
      void setImmediate(() => (left-- > 0 ? done() : then(stream, done))),
  });
  return stream;
}

const failingWith = (code) => (_, done) => done(Object.assign(new Error(code), { code }));
const closed = failingWith('EPIPE');
const destroyed = (stream) => stream.destroy();

async function* rows() {
  for (let n = 0; n < 1000; n++) yield await sleep(0, { n });
}

const ROLLED_BACK = ['open db', 'rollback db', 'close db'];

test.each([
  [undefined, closed, 141],
  ['write', closed, 141],
  ['read', closed, 0],
  [undefined, destroyed, 141],
  ['read', destroyed, 0],
])(
  'a stream with the effect %s is rolled back when its reader leaves: %#',
  async (effect, leave, status) => {
    const log = [];
    const cli = using({ db: transaction(log, 'db') }, rows, { table: ['n'], effect });
    const result = await runBriefly(cli, 'go', { stdout: taking(3, leave) });
    expect([result, log]).toEqual([{ status, stderr: '' }, ROLLED_BACK]);
  },
);

test.each([
  [undefined, 0],
  ['write', 141],
])('with no finish, the effect %s gives %i', async (effect, status) => {
  const cli = using({ plain: resource({}) }, rows, { table: ['n'], effect });
  expect((await runBriefly(cli, 'go', { stdout: taking(3, destroyed) })).status).toBe(status);
});

test.each([
  ['go', closed, 141],
  ['go --json', closed, 141],
  ['go', destroyed, 141],
  ['go --json', failingWith('ENOSPC'), 1],
])(
  '"%s" is rolled back if its last write fails after the handler has ended: %#',
  async (line, fail, status) => {
    const log = [];
    const cli = using({ db: transaction(log, 'db') }, () => 'paid', { format: String });
    const result = await runBriefly(cli, line, { stdout: taking(0, fail) });
    expect([result.status, log]).toEqual([status, ROLLED_BACK]);
  },
);

test('one resource with a finish is enough for the status to tell of lost output', async () => {
  const cli = using({ plain: resource({}), db: transaction([], 'db') }, rows, { table: ['n'] });
  expect((await runBriefly(cli, 'go', { stdout: taking(3, closed) })).status).toBe(141);
});

test('a file on a full disk is rolled back', async () => {
  const log = [];
  const cli = using({ db: transaction(log, 'db') }, () => 'paid', { format: String });
  const { status, stderr } = await runBriefly(cli, 'go', {
    stdout: createWriteStream('/dev/full'),
  });
  expect([status, stderr, log]).toEqual([1, expect.stringContaining('ENOSPC'), ROLLED_BACK]);
});

test('a stream that was destroyed matters only to a command that writes to it', async () => {
  const statusOf = async (run) => {
    const stdout = new Writable().destroy();
    return (await runBriefly(using({}, run, { effect: 'write' }), 'go', { stdout })).status;
  };
  expect(await statusOf(() => {})).toBe(0);
  expect(await statusOf(({ stdout }) => void stdout.write('lost'))).toBe(141);
});

test('a reader that leaves after it has got everything changes nothing', async () => {
  const log = [];
  const stdout = taking(Infinity);
  const db = transaction(log, 'db', { finish: () => stdout.destroy() });
  const cli = using({ db }, () => 'paid', { format: String });
  expect((await runBriefly(cli, 'go', { stdout })).status).toBe(0);
  expect([log[1], Object.hasOwn(stdout, 'write')]).toEqual(['commit db', false]);
});

test('what is printed after the commit may be lost', async () => {
  const stdout = taking(0, closed);
  const db = resource({ finish: () => sleep(10, stdout.write('committed')) });
  expect((await runBriefly(using({ db }), 'go', { stdout })).status).toBe(0);
});

test('an abort during the first commit does not roll the second back', async () => {
  const log = [];
  const stop = new AbortController();
  const deps = {
    a: transaction(log, 'a'),
    b: transaction(log, 'b', { finish: () => stop.abort() }),
  };
  await runBriefly(using(deps), 'go', { signal: stop.signal });
  expect(log.slice(2, 4)).toEqual(['commit b', 'commit a']);
});
