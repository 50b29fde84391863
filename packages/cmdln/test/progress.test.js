import { runCli } from '@cmdstack/cmdln/testing';
import { tool } from '@cmdstack/cmdln/tool';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fakeTerminal } from './fake-terminal.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] }));
afterEach(() => vi.useRealTimers());

/** The lines that are on the terminal once `work` has returned. */
async function linesAfter(work, size) {
  const terminal = fakeTerminal(size);
  let drawn;
  function run({ progress }) {
    work(progress);
    vi.advanceTimersByTime(100);
    drawn = terminal.screen();
  }
  await tool({ run }).run([], { ...terminal.streams, env: { CI: '1' } });
  return drawn.split('\n').slice(1);
}

/** Takes `steps` in each tenth of a second. */
function advance(bar, seconds, steps) {
  for (let tenth = 0; tenth < seconds * 10; tenth++) {
    vi.advanceTimersByTime(100);
    bar.advance(steps);
  }
}

const download = (seconds) => (progress) =>
  advance(progress('Fetching', { total: 50e6, unit: 'bytes' }), seconds, 125_000);

test.each([
  [0.5, 80, /^Fetching ░{26} 625 kB\/50.0 MB$/],
  [2, 80, /^Fetching █░{25} 2.5 MB\/50.0 MB {2}1.[12] MB\/s$/],
  [8, 80, /^Fetching █{5}░{21} 10.0 MB\/50.0 MB {2}3[23]s left {2}1.[23] MB\/s$/],
  [8, 45, /^Fetching █{2}░{7} 10.0 MB\/50.0 MB {2}3[23]s left$/],
  [8, 30, /^Fetchi… █░{4} 10.0 MB\/50.0 MB$/],
])('after %d seconds, a download fills %i columns', async (seconds, columns, line) => {
  expect(await linesAfter(download(seconds), { columns })).toEqual([expect.stringMatching(line)]);
});

test.each([
  [2, 1000, /^Work \S+ 20\/1000$/],
  [5, 1000, / 50\/1000 {2}1m3\ds left$/],
  [5, 50_000, / 50\/50000 {2}1h2\dm left$/],
  [5, 50, / 50\/50$/],
])('after %i seconds of %i steps, any bar shows the time left', async (seconds, total, line) => {
  const work = (progress) => advance(progress('Work', { total }), seconds, 1);
  expect(await linesAfter(work)).toEqual([expect.stringMatching(line)]);
});

test('the rate is that of the last seconds, and a bar that stands still names no time', async () => {
  const resumed = (progress) => {
    const bar = progress('Fetching', { total: 9e9, unit: 'bytes' });
    bar.advance(8e9);
    advance(bar, 4, 10);
  };
  expect((await linesAfter(resumed))[0]).toMatch(/8.0 GB\/9.0 GB .* (9\d|10\d) B\/s$/);
  const stalled = (progress) => {
    const bar = progress('Fetching', { total: 900, unit: 'bytes' });
    advance(bar, 2, 10);
    advance(bar, 12, 0);
  };
  expect((await linesAfter(stalled))[0]).toMatch(/200 B\/900 B {2}0 B\/s$/);
});

test('each task has a line, and the bars line up', async () => {
  const work = (progress) => {
    progress('日本語', { total: 2 }).advance();
    progress('gone', { total: 2 }).done();
    progress('Reading', { unit: 'bytes' }).advance(1500);
    progress('b', { total: 4 });
  };
  expect(await linesAfter(work, { columns: 31 })).toEqual([
    '日本語 █████░░░░░ 1/2',
    '⠋ Reading 1.5 kB',
    'b      ░░░░░░░░░░ 0/4',
  ]);
});

test.each([
  [5, ['⠋ a', '⠋ b', '⠋ c', '⠋ d']],
  [4, ['⠋ a', '⠋ b', 'and 2 more']],
  [2, ['⠋ a']],
])('a terminal of %i rows shows what fits', async (rows, lines) => {
  const work = (progress) => [...'abcd'].map((text) => progress(text));
  expect(await linesAfter(work, { rows })).toEqual(lines);
});

test('a tight loop draws few frames, and only a terminal gets any', async () => {
  function run({ progress }) {
    const bar = progress('Work', { total: 1e5 });
    for (let step = 0; step < 1e5; step++) bar.advance();
    throw new Error('no');
  }
  const cli = tool({ name: 't', run });
  expect((await runCli(cli, [])).stderr).toBe('t: error: no\n');
  const terminal = fakeTerminal({ columns: 40 });
  await cli.run([], terminal.streams);
  expect(terminal.screen()).toBe('t: error: no');
  expect(terminal.written.match(/Work.*?\/100000/g)).toEqual([
    `Work ${'░'.repeat(13)} 0/100000`,
    `Work ${'█'.repeat(13)} 100000/100000`,
  ]);
});

test.each([0, Number.NaN])(
  'a total of %d gives a spinner, which stands still in CI',
  async (total) => {
    async function framesIn(env) {
      const terminal = fakeTerminal();
      const run = ({ progress }) => void vi.advanceTimersByTime(300, progress('Work', { total }));
      await tool({ run }).run([], { ...terminal.streams, env });
      return terminal.written.match(/. Work/g);
    }
    expect(await framesIn({ CI: 'true' })).toEqual(['⠋ Work']);
    expect(new Set(await framesIn({})).size).toBeGreaterThan(1);
  },
);
