// Resources that a shell or a server keeps from one command to the next.
import { setTimeout as sleep } from 'node:timers/promises';
import { command, resource } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { toolOf } from './keyed-tools.js';
import { never, prepareExit, sessionOf, throwing, transaction, using } from './lifetimes.js';

const kept = (log, name, settings) => transaction(log, name, { lifetime: 'session', ...settings });

const options = { '--url <url>': { default: 'a' } };

test('it is opened once, finished after each command, and closed at the end', async () => {
  const log = [];
  const db = kept(log, 'db', { deps: { pool: transaction(log, 'pool') } });
  const session = sessionOf(using({ db, own: transaction(log, 'own') }));
  await session.run('go');
  log.length = 0;
  await session.run('go');
  expect(log.splice(0)).toEqual([
    'open own',
    'commit own',
    'commit db',
    'commit pool',
    'close own',
  ]);
  expect([await session.end(), log]).toEqual([[], ['close db', 'close pool']]);
});

test('other options close it first, with what depends on it, and nothing else', async () => {
  const log = [];
  const db = kept(log, 'db', { options });
  const deps = { other: kept(log, 'other'), cache: kept(log, 'cache', { deps: { db } }) };
  const session = sessionOf(using(deps));
  await session.run('go');
  log.length = 0;
  await session.run('go --url b');
  expect(log.slice(0, 4)).toEqual(['close cache', 'close db', 'open db', 'open cache']);
  await session.end();
});

test('an error in closing the old one is reported', async () => {
  const session = sessionOf(using({ db: kept([], 'db', { options, close: throwing('stuck') }) }));
  await session.run('go');
  expect(await session.run('go --url b')).toEqual({ status: 1, stderr: 't: error: stuck\n' });
  expect(await session.end()).toEqual(['stuck']);
});

test('commands at once share one open, and an old one lives until its command ends', async () => {
  const log = [];
  const db = resource({
    lifetime: 'session',
    options,
    open: ({ opts }) => sleep(5, opts.url).finally(() => log.push(`open ${opts.url}`)),
    close: (url) => log.push(`close ${url}`),
  });
  const go = command({ deps: { db }, run() {} });
  const slow = command({
    deps: { db },
    async run() {
      await session.run('go --url b');
      log.push('slow ends');
    },
  });
  const session = sessionOf(toolOf({ go, slow }));
  await Promise.all([session.run('go'), session.run('go')]);
  await session.run('slow');
  await session.end();
  expect(log).toEqual(['open a', 'open b', 'slow ends', 'close a', 'close b']);
});

test('an open that failed is tried again, and so is its question', async () => {
  const users = [];
  const db = resource({
    lifetime: 'session',
    options: { '--user <name>': { required: true, prompt: 'User' } },
    open({ opts }) {
      users.push(opts.user);
      if (opts.user === 'nobody') throw new Error('refused');
    },
  });
  const session = sessionOf(using({ db }), { answers: ['nobody', 'ann'] });
  const statuses = [];
  for (const line of ['go', 'go', 'go', 'go --user bob'])
    statuses.push((await session.run(line)).status);
  await session.end();
  expect([statuses, users]).toEqual([
    [1, 0, 0, 0],
    ['nobody', 'ann', 'bob'],
  ]);
});

test("it gets the session's outputs, and a signal that lasts until it is closed", async () => {
  let context;
  const db = resource({ lifetime: 'session', open: (given) => (context = given) });
  const stop = new AbortController();
  const session = sessionOf(using({ db }, () => stop.abort()));
  await session.run('go', { signal: stop.signal });
  context.stdout.write('out');
  context.stderr.write('err');
  const { stdout, stderr } = session.outputs;
  expect([stdout.text, stderr.text, context.signal.aborted]).toEqual(['out', 'err', false]);
  await session.end();
  expect(context.signal.aborted).toBe(true);
});

test('an open that its command has given up on is told to stop, and is not kept', async () => {
  const log = [];
  const stop = new AbortController();
  const open = ({ signal }) => stop.signal.aborted || sleep(60_000, stop.abort(), { signal });
  const session = sessionOf(using({ db: kept(log, 'db', { open }) }));
  expect(await session.run('go', { signal: stop.signal })).toEqual({ status: 130, stderr: '' });
  await session.run('go');
  await session.end();
  expect(log).toEqual(['open db', 'open db', 'commit db', 'close db']);
});

test('its secret is hidden from later commands, and at the end', async () => {
  const db = resource({
    lifetime: 'session',
    options: { '--token <token>': { secret: true } },
    close: throwing('cannot revoke s3cret'),
  });
  const leak = command({ run: throwing('it was s3cret') });
  const session = sessionOf(toolOf({ go: command({ deps: { db }, run() {} }), leak }));
  await session.run('go --token s3cret');
  expect((await session.run('leak')).stderr).toBe('t leak: error: it was ***\n');
  expect(await session.end()).toEqual(['cannot revoke ***']);
});

test('what is made from a fake is kept', async () => {
  const log = [];
  const api = resource({});
  const { resource: faked, value } = api.fake('fake');
  const db = kept(log, 'db', { deps: { api } });
  const session = sessionOf(using({ db }), { fakes: new Map([[faked, value]]) });
  await session.run('go');
  await session.run('go');
  await session.end();
  expect(log).toEqual(['open db', 'commit db', 'commit db', 'close db']);
});

test('the end of the session rolls back a command that is still running, before it closes', async () => {
  const log = [];
  const session = sessionOf(using({ db: kept(log, 'db') }, () => session.end()));
  await session.run('go');
  expect(log).toEqual(['open db', 'rollback db', 'close db']);
});

test('a close that hangs at the end is given up on', async () => {
  const session = sessionOf(using({ db: kept([], 'db', { close: never }) }));
  await session.run('go');
  expect(await session.end(10)).toEqual(['resource "db" did not close within 10 ms']);
});

test('process.exit() closes it once, and aborts its signal', async () => {
  const log = [];
  const exit = prepareExit();
  const open = ({ signal }) => signal.addEventListener('abort', () => log.push('abort'));
  const session = sessionOf(using({ db: kept(log, 'db', { open }) }, () => exit(0)));
  await session.run('go');
  await session.end();
  expect(log).toEqual(['open db', 'commit db', 'close db', 'abort']);
});

test('it is closed before the child that its open started is stopped', async () => {
  const log = [];
  const open = ({ spawn }) => void spawn('sleep', ['60']).catch(() => log.push('child stopped'));
  const session = sessionOf(using({ db: kept(log, 'db', { open }) }));
  await session.run('go', { env: process.env });
  await session.end();
  expect(log).toEqual(['open db', 'commit db', 'close db', 'child stopped']);
});

test.each([
  [true, { url: 'given', token: 'own' }],
  [false, { url: 'own', token: 'own' }],
])('with forAgents %s, an agent gives %j', async (forAgents, expected) => {
  let seen;
  const api = resource({
    forAgents,
    options: { '--url <url>': { default: 'own' }, '--token <t>': { secret: true, default: 'own' } },
    open: ({ opts }) => (seen = opts),
  });
  const given = { opts: { url: 'given', token: 'given' }, args: {} };
  const session = sessionOf(using({ api }), { given });
  await session.run('go');
  await session.end();
  expect(seen).toEqual(expected);
});

test('one that is no longer reusable is opened anew, with what depends on it', async () => {
  const log = [];
  let profile = 'old';
  const api = kept(log, 'api', {
    open: () => profile,
    isReusable: async (value) => value === profile,
  });
  const cache = kept(log, 'cache', { deps: { api }, open: ({ deps }) => deps.api });
  const reached = [];
  const session = sessionOf(using({ cache }, ({ deps }) => void reached.push(deps.cache)));
  await session.run('go');
  await session.run('go');
  profile = 'new';
  await session.run('go');
  expect(reached).toEqual(['old', 'old', 'new']);
  expect(log.filter((each) => !each.startsWith('commit')).slice(2)).toEqual([
    'close cache',
    'close api',
    'open api',
    'open cache',
  ]);
  await session.end();
});

test('an error in isReusable fails one command, and the next gets a new instance', async () => {
  const log = [];
  const session = sessionOf(using({ db: kept(log, 'db', { isReusable: throwing('no ping') }) }));
  await session.run('go');
  expect(await session.run('go')).toEqual({ status: 1, stderr: 't go: error: no ping\n' });
  expect((await session.run('go')).status).toBe(0);
  expect(log).toEqual(['open db', 'commit db', 'close db', 'open db', 'commit db']);
  await session.end();
});

test("a command that gives up on a shared open does not roll back the other's work", async () => {
  const log = [];
  const stop = new AbortController();
  const open = async () => {
    await sleep(10);
    stop.abort();
    await sleep(50);
  };
  const session = sessionOf(using({ db: kept(log, 'db', { open }) }));
  const results = await Promise.all([
    session.run('go', { signal: stop.signal }),
    session.run('go'),
  ]);
  await session.end();
  expect([results.map(({ status }) => status), log]).toEqual([
    [130, 0],
    ['open db', 'commit db', 'close db'],
  ]);
});

test('the end of the session waits for a cleanup that is under way', async () => {
  const log = [];
  let ending;
  async function close() {
    ending = session.end();
    log.push(await sleep(20, 'own is closed'));
  }
  const db = kept(log, 'db');
  const session = sessionOf(using({ own: transaction([], 'own', { deps: { db }, close }) }));
  await session.run('go');
  await ending;
  expect(log).toEqual(['open db', 'commit db', 'own is closed', 'close db']);
});
