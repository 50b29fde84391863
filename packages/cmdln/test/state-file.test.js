import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stateFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { scratch } from '../../../test-support/programs.js';
import { increment, stateIn } from './state-files.js';

const modeOf = (path) => statSync(path).mode & 0o777;

test('with no file, read() gives a copy of the default and creates nothing', async () => {
  const { home, use } = stateIn({ default: { tags: [] } });
  await use(async (state) => (await state.read()).tags.push('changed'));
  expect(await use((state) => state.read())).toEqual({ tags: [] });
  expect(readdirSync(home)).toEqual([]);
});

test('update() stores plain JSON that only the user can read, and leaves nothing else', async () => {
  const { path, use } = stateIn();
  expect(await use((state) => state.update(increment))).toEqual({ count: 1 });
  expect(readFileSync(path, 'utf8')).toBe('{\n  "count": 1\n}\n');
  expect([modeOf(path), modeOf(dirname(path))]).toEqual([0o600, 0o700]);
  expect(readdirSync(dirname(path))).toEqual(['s.json']);
  chmodSync(path, 0o644);
  await use((state) => state.update(increment));
  expect(modeOf(path)).toBe(0o600);
});

test('a file of format 1 opens whole', async () => {
  const text = readFileSync(new URL('fixtures/state-format-1.json', import.meta.url), 'utf8');
  const { path, use } = stateIn({}, text);
  expect(await use((state) => state.update((old) => old))).toEqual({
    token: 'åbc "😀"',
    expires: 1798761600000,
    profiles: [{ name: 'work', isDefault: true, region: null }],
  });
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(JSON.parse(text));
});

test.each([
  [{ HOME: '/h' }, '/h/.local/state/t/s.json'],
  [{ HOME: '/h', XDG_STATE_HOME: '/x' }, '/x/t/s.json'],
  [{ HOME: '/h', XDG_STATE_HOME: 'relative' }, '/h/.local/state/t/s.json'],
])('with %j, the path is %s', async (env, path) => {
  expect(await stateIn().use((state) => state.path, { env })).toBe(path);
});

test('with no home, the error says what to set', async () => {
  expect((await stateIn().run(() => {}, { env: {} })).stderr).toBe(
    't: error: cannot find the state folder, as HOME is not set\nSet HOME or XDG_STATE_HOME.\n',
  );
});

test('a change that throws stores nothing, and one that was stored outlasts a failure', async () => {
  const { run, stored } = stateIn();
  const { status } = await run(async (state) => {
    await state.update(increment);
    await state.update(() => Promise.reject(new Error('refused')));
  });
  expect([status, stored()]).toEqual([1, { count: 1 }]);
});

test('overlapping updates all count, in the order in which they were asked for', async () => {
  const { use, stored } = stateIn({ default: [] });
  const numbers = [...Array(30).keys()];
  const add = (state, number) => state.update((old) => sleep(number % 3, [...old, number]));
  await use((state) => Promise.all(numbers.map((number) => add(state, number))));
  expect(stored()).toEqual(numbers);
  await Promise.all(numbers.map((number) => use((state) => add(state, number))));
  expect(stored()).toHaveLength(60);
});

test('an update that the handler does not await is stored before the run ends', async () => {
  const { run, stored } = stateIn();
  await run((state) => void state.update((old) => sleep(30, increment(old))));
  expect(stored()).toEqual({ count: 1 });
});

test('an update under way gets the grace period after an abort', async () => {
  const { run, stored } = stateIn();
  const stopping = new AbortController();
  const change = (old) => {
    stopping.abort();
    return sleep(50, increment(old));
  };
  const { status } = await run((state) => state.update(change), { signal: stopping.signal });
  expect([status, stored()]).toEqual([130, { count: 1 }]);
});

test('an update inside an update of the same file is an error', async () => {
  const { path, run, stored } = stateIn({}, '{ "count": 5 }');
  const { stderr } = await run((state) => state.update(() => state.update(increment)));
  expect(stderr).toContain(`${path} is updated inside its own update, which would wait for ever`);
  expect(stored()).toEqual({ count: 5 });
});

test('an update may read its file, update another, and leave one for later', async () => {
  const [one, other] = [stateIn(), stateIn()];
  let startLater;
  const later = new Promise((resolve) => (startLater = resolve));
  await one.use(async (state) => {
    let left;
    await state.update(async () => {
      await other.use((second) => second.update(increment));
      left = later.then(() => state.update(increment));
      return increment(await state.read());
    });
    await Promise.all([state.update((old) => sleep(10, startLater() ?? old)), later]);
    await left;
  });
  expect([one.stored(), other.stored()]).toEqual([{ count: 2 }, { count: 1 }]);
});

test.each([
  ['that exists', '{ "count": 4 }', 5],
  ['that does not exist yet', undefined, 1],
])('a link to a file %s is written through', async (_, text, count) => {
  const { home, path, use } = stateIn();
  const target = join(home, 'dotfiles.json');
  if (text) writeFileSync(target, text);
  mkdirSync(dirname(path));
  symlinkSync('../dotfiles.json', path);
  await use((state) => state.update(increment));
  expect(lstatSync(path).isSymbolicLink()).toBe(true);
  expect(JSON.parse(readFileSync(target, 'utf8'))).toEqual({ count });
});

const schema = z.object({ count: z.number() }).strict();
const throwing = { '~standard': { validate: (data) => Promise.reject(new Error(data.count)) } };

test.each([
  ['{ "count": hunter2', undefined, 'the file is not valid JSON'],
  ['', undefined, 'the file is not valid JSON'],
  [' '.repeat(10 * 2 ** 20 + 1), undefined, 'the file is larger than the limit of 10 MiB'],
  ['{ "count": "hunter2" }', schema, 'the file does not have the expected shape at "count"'],
  ['{ "hunter2": 1 }', z.record(z.string(), z.null()), 'the file does not have the expected shape'],
  ['{ "count": "hunter2" }', throwing, 'the file does not have the expected shape'],
])('a file that cannot be used is named, kept and not quoted (%#)', async (text, schema, why) => {
  const { path, run } = stateIn({ schema }, text);
  for (const work of [(state) => state.read(), (state) => state.update(() => ({ count: 0 }))]) {
    expect(await run(work)).toEqual({
      status: 1,
      stdout: '',
      stderr: `t: error: ${path}: ${why}\nThe file was left as it is. Mend it, or remove it to start afresh.\n`,
    });
  }
  expect(readFileSync(path, 'utf8') === text).toBe(true);
});

test('a folder in its place is an error', async () => {
  const { path, run } = stateIn();
  mkdirSync(path, { recursive: true });
  expect((await run((state) => state.read())).stderr).toContain(
    `${path}: it is not a regular file`,
  );
});

test.each(['utf8', 'utf16le'])(
  'a file that an editor saved as %s with a mark opens',
  async (as) => {
    const { use } = stateIn({}, Buffer.from('\ufeff{ "count": 3 }\r\n', as));
    expect(await use((state) => state.read())).toEqual({ count: 3 });
  },
);

test('a schema brings an older shape up to date', async () => {
  const older = z.number().transform(async (count) => ({ count }));
  const { use, stored } = stateIn({ schema: schema.or(older) }, '7');
  expect(await use((state) => state.read())).toEqual({ count: 7 });
  await use((state) => state.update(increment));
  expect(stored()).toEqual({ count: 8 });
});

test.each([
  [() => {}, 'is missing; return it from the function'],
  [() => ({ count: 'x' }), 'does not have the expected shape at "count"'],
  [() => ({ count: Number.NaN }), 'holds NaN, which JSON cannot'],
  [() => ({ count: new Set() }), 'holds a Set, which JSON cannot'],
  [() => 'é'.repeat(5 * 2 ** 20), 'is larger than the limit of 10 MiB'],
])('a value that could not be read back is refused (%#)', async (change, why) => {
  const { path, run } = stateIn({ schema });
  const { status, stderr } = await run((state) => state.update(change));
  expect(stderr).toContain(`${path} was not written: the new value ${why}\n`);
  expect([status, existsSync(path)]).toEqual([1, false]);
});

test('update() with a value in place of a function says what to write', async () => {
  const { stderr } = await stateIn().run((state) => state.update({ count: 1 }));
  expect(stderr).toContain('update() takes a function');
});

test('a folder that cannot be made is an error that names the file', async () => {
  const env = { XDG_STATE_HOME: scratch({ t: 'a file' }) };
  const { stderr } = await stateIn().run((state) => state.update(increment), { env });
  expect(stderr).toBe(`t: error: cannot lock ${env.XDG_STATE_HOME}/t/s.json: not a directory\n`);
});

test('a test can fake it', async () => {
  const state = stateFile({ name: 't', file: 's.json', default: 0 });
  const cli = tool({ deps: { state }, run: ({ deps }) => deps.state.read() });
  expect((await runCli(cli, [], { fakes: [state.fake({ read: () => 7 })] })).status).toBe(7);
});

test.each([
  [{ name: undefined }, '"name" must be a name inside the state folder'],
  [{ file: '../x' }, '"file" must be a name inside the state folder: ../x'],
  [{ file: '/etc/x' }, '"file" must be a name inside the state folder'],
  [{ schema: {} }, '"schema" must be a Standard Schema'],
  [{ lockTimeout: -1 }, '"lockTimeout" must be 0 or more'],
  [{ defaults: {} }, 'defaults'],
])('the settings %j are refused', (settings, message) => {
  expect(() => stateFile({ name: 't', file: 's', default: 0, ...settings })).toThrow(message);
});
