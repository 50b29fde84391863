// When the launcher of codeCache() reads, writes and removes its files.
import fs from 'node:fs';
import { join } from 'node:path';
import vm from 'node:vm';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { built } from './built-program.js';

// One run in fifty writes the cache anyway.
beforeEach(() => void vi.spyOn(Math, 'random').mockReturnValue(0.5));
afterEach(() => vi.restoreAllMocks());

const MAIN = { 'main.cjs': 'exports.a = 1' };
const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => fs.statSync(file).isFile());
const cachesIn = (folder) => filesIn(folder).filter((file) => fs.statSync(file).size > 0);

/** How many files a launch gives V8 cached data for, and how many it writes. */
function traffic({ launch }, settings) {
  const { Script } = vm;
  let read = 0;
  vm.Script = class extends Script {
    constructor(code, options) {
      super(code, options);
      if (options.cachedData) read++;
    }
  };
  const rename = vi.spyOn(fs, 'renameSync').mockClear();
  try {
    expect(launch(settings).a).toBe(1);
  } finally {
    vm.Script = Script;
  }
  return { read, written: rename.mock.calls.length };
}

test('the cache is written for each new kind of line, and now and then', () => {
  const program = built({
    'main.cjs': 'exports.a = require("./lib/a.cjs")',
    'lib/a.cjs': 'module.exports = 1',
  });
  const run = (line) => traffic(program, { words: line.split(' ') });
  expect(run('add x --tag=a')).toEqual({ read: 0, written: 2 });
  expect(run('add y --tag=b -f')).toEqual({ read: 2, written: 0 });
  expect([run('add x'), run('add x --all'), run('list --tag')]).toEqual(
    Array(3).fill({ read: 2, written: 2 }),
  );
  fs.rmSync(cachesIn(program.root)[0]);
  expect(run('add x')).toEqual({ read: 1, written: 2 });
  Math.random.mockReturnValue(0.01);
  expect(run('add x')).toEqual({ read: 2, written: 2 });
});

test('a chunk is left to Node once source maps are on', () => {
  const program = built({
    'main.cjs': 'exports.a = require("./lib/a.cjs")',
    'lib/a.cjs': 'module.exports = 1',
  });
  expect(traffic(program, { sourceMapsEnabled: true }).written).toBe(1);
});

test('past fifty kinds of line, only a damaged cache is written', () => {
  const program = built(MAIN);
  for (let kind = 0; kind < 55; kind++) program.launch({ words: [`c${kind}`] });
  expect(traffic(program, { words: ['new'] }).written).toBe(0);
  fs.rmSync(cachesIn(program.root)[0]);
  program.launch({ words: ['new'] });
  expect([cachesIn(program.root).length, filesIn(program.root).length]).toEqual([1, 53]);
});

test.each([
  ['has another source', (bytes) => bytes.fill(32, 0, 1)],
  ['has damaged data', (bytes) => bytes.fill(bytes.at(-1) ^ 1, bytes.length - 1)],
  ['has no data', (bytes) => bytes.subarray(0, bytes.indexOf('= 1') + 3)],
])('a cache that %s is replaced', (_, damage) => {
  const program = built(MAIN);
  program.launch();
  const [file] = cachesIn(program.root);
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(traffic(program)).toEqual({ read: 0, written: 1 });
});

test('the program starts with no file left open', () => {
  const { launch } = built(MAIN);
  launch();
  const [open, close] = [vi.spyOn(fs, 'openSync'), vi.spyOn(fs, 'closeSync')];
  launch();
  expect(close.mock.calls).toHaveLength(open.mock.calls.length);
});

test("the files are their user's alone", () => {
  const program = built(MAIN);
  const other = { geteuid: () => process.geteuid() + 1 };
  expect([traffic(program, other).written, fs.readdirSync(program.home)]).toEqual([0, []]);
  program.launch();
  const modes = [program.root, ...filesIn(program.root)].map((each) => fs.statSync(each).mode);
  expect(modes.map((mode) => mode & 0o777)).toEqual([0o700, 0o600, 0o600]);
  expect(traffic(program, other)).toEqual({ read: 0, written: 0 });
});

test('a write that fails leaves no draft, and a missing home is not made', () => {
  const { launch, home } = built(MAIN);
  launch({ env: { HOME: join(home, 'missing') } });
  expect(fs.readdirSync(home)).toEqual([]);
  vi.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw new Error('full');
  });
  expect([launch().a, filesIn(home)]).toEqual([1, []]);
});

test.each([
  ['linux', { XDG_CACHE_HOME: 'relative' }, '.cache'],
  ['linux', { XDG_CACHE_HOME: '~/own' }, 'own'],
  ['darwin', {}, 'Library/Caches'],
  ['win32', { LOCALAPPDATA: '~/local' }, 'local'],
])('on %s with %j, the cache is in %s', (platform, variables, folder) => {
  const { launch, home } = built(MAIN);
  fs.mkdirSync(join(home, 'Library'));
  const env = JSON.parse(JSON.stringify(variables).replace('~', home));
  launch({ platform, env, ...(platform === 'win32' && { geteuid: undefined }) });
  expect(cachesIn(join(home, folder, 'cmdstack-code'))).toHaveLength(1);
});

test.each([
  [{ execArgv: ['--max-old-space-size=4096', '--no-warnings'] }, 1],
  [{ env: { NODE_OPTIONS: '--use-openssl-ca --no-deprecation' } }, 1],
  [{ execArgv: ['--no-warnings', '--inspect'] }, 0],
  [{ env: { NODE_OPTIONS: '--no-warnings --require=a' } }, 0],
  [{ env: { NODE_DISABLE_COMPILE_CACHE: '1' } }, 0],
  [{ env: { NODE_V8_COVERAGE: 'a' } }, 0],
  [{ env: { HOME: undefined } }, 0],
  [{ versions: { bun: '1' } }, 0],
  [{ versions: { deno: '2' } }, 0],
  [{ isMain: false }, 0],
])('with %j, it writes %i', (settings, written) => {
  expect(traffic(built(MAIN), settings).written).toBe(written);
});

test("a new build removes its older build's cache, but not another program's or Node's", () => {
  const { launch, rebuild, root } = built({ ...MAIN, 'other.cjs': 'exports.a = 1' });
  for (const settings of [{ entry: 'other.cjs' }, {}, { version: 'v24.10.1' }]) launch(settings);
  const before = fs.readdirSync(root);
  expect(before).toHaveLength(3);
  rebuild({ 'main.cjs': 'exports.a = 2' });
  launch();
  expect(
    fs
      .readdirSync(root)
      .map((name) => before.includes(name))
      .sort(),
  ).toEqual([false, true]);
});

test('in a linked folder, only our own old caches are removed', () => {
  const { launch, root, home } = built(MAIN);
  const named = (place) => `${place}-0123456789abcdef-v22.12.0-arm64`;
  const kept = ['notes', named('file'), named('fresh'), `${named('a')}.bak`, `my.${named('a')}`];
  const target = scratch({ [named('file')]: '' });
  const daysAgo = (days) => new Date(Date.now() - days * 24 * 3600 * 1000);
  for (const name of [...kept, named('old')]) {
    if (name !== named('file')) fs.mkdirSync(join(target, name, 'inner'), { recursive: true });
    const time = daysAgo(name === named('fresh') ? 29 : 31);
    fs.utimesSync(join(target, name), time, time);
  }
  fs.mkdirSync(join(home, '.cache'));
  fs.symlinkSync(target, root);
  launch();
  expect(fs.readdirSync(target).filter((name) => !name.endsWith('x64'))).toEqual(kept.sort());
});
