import { CliError, command, lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { run, toolOf } from './keyed-tools.js';
import { never, prepareExit, runBriefly, sessionOf, throwing, transaction } from './lifetimes.js';

afterEach(() => {
  process.exitCode = undefined;
});

function ship(onEnd, settings) {
  const api = resource({ options: { '--token <token>': { secret: true } } });
  const add = command({
    aliases: ['a'],
    deps: { api },
    args: { '[name]': '' },
    options: { '-f, --force': '', '-n, --dry-run': '', '--zone <zone>': { env: 'ZONE' } },
    run: ({ args }) => ({ bad: 3 })[args.name],
  });
  const commands = {
    remote: tool({ commands: { add } }),
    fail: command({ run: throwing('no luck') }),
    broken: lazy({}, () => Promise.reject(new Error('no module'))),
  };
  const options = { '-v, --verbose': { global: true }, '--jobs <n>': { type: 'integer' } };
  return toolOf(commands, { options, onEnd, ...settings });
}

async function endOf(line, input) {
  const ends = [];
  await run(ship(ends.push.bind(ends)), line, input);
  return ends[0];
}

describe('the end', () => {
  test('has the path, the status and the names of the options, and no value', async () => {
    const line = 'remote a origin -fvn --token s3cret -f';
    expect(await endOf(line, { env: { ZONE: 'eu' } })).toEqual({
      path: ['remote', 'add'],
      status: 0,
      error: undefined,
      duration: expect.toSatisfy((ms) => ms > 0 && ms < 60_000),
      optionNames: ['verbose', 'force', 'dry-run', 'token'],
    });
  });

  test.each([
    ['remote add bad', { path: ['remote', 'add'], status: 3, error: undefined }],
    ['fail', { path: ['fail'], status: 1, error: { message: 'no luck' } }],
    ['broken', { path: ['broken'], error: { message: 'no module' } }],
    ['remote add -f --typo', { path: ['remote', 'add'], optionNames: ['force'], status: 1 }],
    ['remote typo', { path: ['remote'], error: { code: 'UnknownCommand' } }],
    ['typo', { path: [], optionNames: [] }],
    ['--jobs many fail', { path: ['fail'], optionNames: ['jobs'], error: { code: 'Option' } }],
    ['fail --help', { path: ['fail'], optionNames: ['help'], status: 0 }],
    ['remote add -- --force', { optionNames: [] }],
  ])('of "%s"', async (line, expected) => {
    expect(await endOf(line)).toMatchObject(expected);
  });

  test('has the duration in milliseconds', async () => {
    const ends = [];
    const uptime = vi.spyOn(process, 'uptime').mockReturnValue(5);
    onTestFinished(() => uptime.mockRestore());
    await run(
      tool({ run: () => void uptime.mockReturnValue(7), onEnd: (end) => ends.push(end) }),
      '',
    );
    expect(ends[0].duration).toBe(2000);
  });

  test("of a tool's own run has its options, but not one that was answered", async () => {
    const ends = [];
    const options = { '-q': '', '--site <name>': { required: true, prompt: 'Site' } };
    const cli = tool({ options, args: { '[file]': '' }, run() {}, onEnd: (end) => ends.push(end) });
    await run(cli, 'a.txt -q', { answers: ['blog'] });
    expect(ends).toMatchObject([{ path: [], optionNames: ['q'] }]);
  });

  test('has the reason for an abort', async () => {
    const reason = new Error('stop');
    const end = await endOf('remote add', { signal: AbortSignal.abort(reason) });
    expect(end).toMatchObject({ status: 130, error: reason });
  });

  test("has an agent's options", async () => {
    const ends = [];
    const given = { opts: { dryRun: true }, args: {} };
    await runBriefly(ship(ends.push.bind(ends)), 'remote add', {}, { given });
    expect(ends[0].optionNames).toEqual(['dry-run']);
  });

  test('is not told for a Tab', async () => {
    expect(await endOf('__complete remote a')).toBeUndefined();
  });
});

test('it comes after the cleanup and the report, from the innermost tool out', async () => {
  const log = [];
  const go = command({ deps: { db: transaction(log, 'db') }, run: throwing('no luck') });
  const say =
    (name) =>
    (_, { stderr }) =>
      log.push(name) && stderr.write(`${name}\n`);
  const group = tool({ commands: { go }, onEnd: say('inner') });
  const cli = toolOf({ group, other: command({ run() {} }) }, { onEnd: say('outer') });
  expect((await run(cli, 'group go')).stderr).toBe('t group go: error: no luck\ninner\nouter\n');
  expect(log).toEqual(['open db', 'rollback db', 'close db', 'inner', 'outer']);
  expect((await run(cli, 'other')).stderr).toBe('outer\n');
});

test('each line of a session has its own', async () => {
  const statuses = [];
  const session = sessionOf(ship(({ status }) => statuses.push(status)));
  await session.run('remote add');
  await session.run('remote add bad');
  await session.end();
  expect(statuses).toEqual([0, 3]);
});

test.each([
  ['throws', throwing('bad s3cret'), 'bad ***'],
  ['has a status', () => Promise.reject(new CliError('no', { exitStatus: 9 })), 'no'],
  [
    'takes too long',
    () => new Promise((done) => setTimeout(done, 300)),
    'it did not end within 30 ms',
  ],
])('one that %s gets a warning, and the status stays', async (_, onEnd, message) => {
  expect(await runBriefly(ship(onEnd), 'remote add --token s3cret')).toEqual({
    status: 0,
    stderr: `warning: onEnd failed: ${message}\n`,
  });
});

test('it can neither return nor set a status', async () => {
  const onEnd = () => {
    process.exitCode = 7;
    return 8;
  };
  expect(await ship(onEnd).run(['remote', 'add'])).toBe(0);
  expect(process.exitCode).toBeUndefined();
});

test('its signal is aborted when its own grace period is over', async () => {
  const seen = [];
  const onEnd = (_, { signal }) => {
    seen.push(signal.aborted);
    const timer = setInterval(() => {}, 1000);
    signal.addEventListener('abort', () => seen.push(clearInterval(timer) ?? 'aborted'));
    return never();
  };
  await runBriefly(ship(onEnd), 'fail', { signal: AbortSignal.abort() });
  expect(seen).toEqual([false, 'aborted']);
});

test('it opens a resource from variables and config, and never from words', async () => {
  const log = [];
  const options = { '--url <url>': '', '--key <key>': '', '--user <name>': '' };
  const stats = transaction(log, 'stats', { options, open: ({ opts }) => opts });
  const cli = toolOf(
    { go: command({ run() {} }) },
    {
      envPrefix: 'T',
      config: { key: 'k' },
      resources: [stats],
      onEnd: async (_, { open, interactive }) => log.push({ ...(await open(stats)), interactive }),
    },
  );
  await run(cli, 'go --user ann', { env: { T_URL: 'u' }, answers: [] });
  const opened = { url: 'u', key: 'k', interactive: true };
  expect(log).toEqual(['open stats', opened, 'commit stats', 'close stats']);
});

test('process.exit() calls it once, after the cleanup', async () => {
  const log = [];
  const exit = prepareExit();
  const go = command({
    deps: { db: transaction(log, 'db') },
    run() {
      process.exitCode = 4;
      exit(4);
      log.push('exited');
    },
  });
  await run(toolOf({ go }, { onEnd: ({ status }) => log.push(status) }), 'go');
  expect(log).toEqual(['open db', 'rollback db', 'close db', 4, 'exited']);
});

test('process.exit(0) in it does not hide a failure', async () => {
  const exit = prepareExit();
  let exitCode;
  const onEnd = () => {
    exit(0);
    ({ exitCode } = process);
  };
  await runBriefly(ship(onEnd), 'remote add bad', {}, { isMain: true });
  expect(exitCode).toBe(3);
});

test('what it opened is told if it fails', async () => {
  const log = [];
  const stats = transaction(log, 'stats');
  await run(
    ship((_, { open }) => open(stats).then(throwing('no'))),
    'remote add',
  );
  expect(log).toEqual(['open stats', 'rollback stats', 'close stats']);
});

test.each(['--help', '--version', 'typo', 'help go'])(
  'what it opens has the config after "%s" too',
  async (line) => {
    const stats = resource({ options: { '--no-stats': '' } });
    const opened = [];
    const onEnd = async (_, { open }) => opened.push(await open(stats));
    const settings = { version: '1', config: { stats: false }, resources: [stats], onEnd };
    await run(toolOf({ go: command({ run() {} }) }, settings), line);
    expect(opened).toEqual([{ stats: false }]);
  },
);

test('under --json, what it prints goes to stderr', async () => {
  const go = command({ run: () => 'data', format: String });
  const cli = toolOf({ go }, { onEnd: () => console.log('notice') });
  expect(await run(cli, 'go --json')).toEqual({
    status: 0,
    stdout: '"data"\n',
    stderr: 'notice\n',
  });
});
