// An Error inside a command's data.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { run, seen } from './keyed-tools.js';
import { using } from './lifetimes.js';

const giving = (handler, settings) => using({}, handler, { format: String, ...settings });

test('it gives its message and its own fields, but no name, stack or cause', async () => {
  const error = Object.assign(new TypeError('no route', { cause: 'why' }), { code: 'E', id: 1n });
  const settled = giving(() => Promise.allSettled([Promise.reject(error)]));
  expect(await seen(settled, 'go --json')).toEqual([
    { status: 'rejected', reason: { message: 'no route', code: 'E', id: '1' } },
  ]);
});

test.each([
  ['the whole result', new Error('m'), { message: 'm' }],
  ['from another realm', runInNewContext('new Error("m")'), { message: 'm' }],
  ['a DOMException', new DOMException('m'), { message: 'm' }],
  ['one with toJSON', Object.assign(new Error('m'), { toJSON: () => 'own' }), 'own'],
  ['no error', Object.create({ message: 'm' }), {}],
])('it may be %s', async (_, data, expected) => {
  expect(
    await seen(
      giving(() => data),
      'go --json',
    ),
  ).toEqual(expected);
});

test('in a stream too, its message hides secrets', async () => {
  async function* handler({ opts }) {
    yield { reason: new Error(`bad token ${opts.token}`) };
  }
  for (const jsonArray of [false, true]) {
    const cli = giving(handler, { options: { '--token <t>': { secret: true } }, jsonArray });
    const data = await seen(cli, 'go --json --token hunter2');
    expect([data].flat()).toEqual([{ reason: { message: 'bad token ***' } }]);
  }
});

test('one that holds itself is reported as a circle', async () => {
  const error = new Error('m');
  const cli = giving(() => Object.assign(error, { self: error }));
  expect((await run(cli, 'go --json')).stderr).toContain('circular');
});
