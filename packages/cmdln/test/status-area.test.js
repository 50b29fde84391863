import { Writable } from 'node:stream';
import { childTurn } from '@cmdstack/cmdln/internal';
import { tool } from '@cmdstack/cmdln/tool';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeTerminal } from './fake-terminal.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] }));
afterEach(() => vi.useRealTimers());

const BAR = /[░█]+ \d\/\d/g;

/** Gives the screen at each `look()`, and at the end. A bar is shown as its label and `#`. */
async function screens(work, { env = {}, stdout, ...size } = {}) {
  const terminal = fakeTerminal(size);
  const seen = [];
  const look = () => seen.push(terminal.screen().replace(BAR, '#'));
  const run = async (context) => {
    const bar = (text) => context.progress(text, { total: 2 });
    await work({ ...context, bar, look, terminal, frame: () => vi.advanceTimersByTime(100) });
  };
  const streams = { ...terminal.streams, env, ...(stdout && { stdout }) };
  expect(await tool({ run }).run([], streams), terminal.screen()).toBe(0);
  look();
  return seen;
}

test('what is printed goes above a bar, which waits for the end of a line', async () => {
  const seen = await screens(({ bar, stdout, look, frame }) => {
    bar('Work');
    for (const text of ['', 'half', '', ' a line\n', Buffer.from('by'), Buffer.from('tes\n')]) {
      stdout.write(text);
      look();
      frame();
    }
  });
  expect(seen).toEqual([
    '\nWork #',
    'half',
    'half',
    'half a line\n\nWork #',
    'half a line\nby',
    'half a line\nbytes\n\nWork #',
    'half a line\nbytes',
  ]);
});

test.each([24, 3])('text with no line break outlasts a bar, on %i rows', async (rows) => {
  const work = ({ bar, stdout, look }) => {
    stdout.write('a\nb\nYour code: 1234');
    const bars = [bar('One'), bar('Two')];
    look();
    bars[0].done();
    look();
    bars[1].done();
    stdout.write(' accepted\n');
  };
  expect(await screens(work, { rows })).toEqual([
    'a\nb\nYour code: 1234\nOne #\nTwo #',
    'a\nb\nYour code: 1234\nTwo #',
    'a\nb\nYour code: 1234 accepted',
  ]);
});

test('Enter leaves no stale row, even of a bar that stands still', async () => {
  const seen = await screens(({ bar, look, frame, terminal }) => {
    bar('Work');
    for (const _ of [1, 2]) {
      terminal.show('\n');
      frame();
    }
    look();
    terminal.show('\n');
  });
  expect(seen).toEqual(['\n\n\nWork #', '']);
});

test('the log of a CI job gets a frame only when a bar has changed', async () => {
  const work = ({ bar, frame, terminal }) => {
    const { advance } = bar('Work');
    frame();
    advance();
    for (const _ of [1, 2, 3]) frame();
    expect(terminal.written.match(/\d\/2/g)).toEqual(['0/2', '1/2']);
  };
  await screens(work, { env: { CI: 'true' } });
});

test('output to a file does not disturb a bar', async () => {
  const file = new Writable({ write: (_chunk, _encoding, done) => done() });
  const work = ({ bar, stdout, look }) => {
    bar('Work');
    stdout.write('half');
    look();
  };
  expect(await screens(work, { stdout: file })).toEqual(['\nWork #', '']);
});

test('a bar is drawn only while no child has the terminal', async () => {
  const seen = await screens(({ bar, stderr, look, frame, terminal }) => {
    const first = childTurn(stderr);
    bar('Work');
    look();
    const second = childTurn(stderr);
    first.end();
    terminal.show('Password:');
    frame();
    look();
    second.end();
    look();
    childTurn(stderr);
    look();
  });
  expect(seen).toEqual(['', 'Password:', 'Password:\nWork #', 'Password:', 'Password:']);
});

test("a nested run's bar takes the place of the outer one for its time", async () => {
  const seen = await screens(async ({ bar, look, frame, terminal }) => {
    bar('Outer');
    function run({ progress, stdout }) {
      progress('Inner', { total: 2 });
      stdout.write('line\n');
      frame();
      look();
    }
    await tool({ run }).run([], terminal.streams);
    look();
  });
  expect(seen).toEqual(['line\n\nInner #', 'line\n\nOuter #', 'line']);
});

test('a stream gets its own write back', async () => {
  await screens(({ bar, stderr }) => {
    const { write } = stderr;
    bar('Work').done();
    expect(stderr.write).toBe(write);
  });
});

describe.skipIf(process.platform === 'win32')('Ctrl-Z', () => {
  /** Runs `work` with a bar on the process's own stderr, which is a fake terminal meanwhile. */
  async function onOwnTerminal(work) {
    const terminal = fakeTerminal();
    vi.spyOn(process, 'stderr', 'get').mockReturnValue(terminal.streams.stderr);
    const listeners = () => process.listenerCount('SIGTSTP');
    const stops = [];
    vi.spyOn(process, 'kill').mockImplementation((pid, name) =>
      stops.push([pid, name, listeners(), terminal.screen()]),
    );
    const run = ({ progress }) => {
      const bar = progress('Work', { total: 9 });
      vi.advanceTimersByTime(200);
      work({ bar, terminal, stops, listeners });
    };
    const status = await tool({ run }).run([], { env: {} });
    vi.restoreAllMocks();
    expect([status, listeners()], terminal.screen()).toEqual([0, 0]);
  }

  test('takes the bar away before the process stops', () =>
    onOwnTerminal(({ terminal, stops, listeners }) => {
      process.emit('SIGTSTP');
      expect(stops).toEqual([[process.pid, 'SIGTSTP', 0, '']]);
      vi.advanceTimersByTime(100);
      expect([terminal.screen(), listeners()]).toEqual([expect.stringContaining('Work'), 1]);
    }));

  test('is left to a listener of the program', () =>
    onOwnTerminal(({ stops }) => {
      const own = vi.fn();
      process.on('SIGTSTP', own).emit('SIGTSTP');
      process.off('SIGTSTP', own);
      expect([stops, own.mock.calls.length]).toEqual([[], 1]);
    }));

  test('is left to the system in a busy loop', () =>
    onOwnTerminal(({ bar, listeners }) => {
      vi.setSystemTime(Date.now() + 1000);
      bar.advance();
      expect(listeners()).toBe(0);
    }));

  test.each(['spawnSync', 'execSync', 'execFileSync'])(
    'is left to the system in %s',
    async (name) => {
      const children = process.getBuiltinModule('node:child_process');
      const original = vi.spyOn(children, name);
      await onOwnTerminal(({ terminal, listeners }) => {
        original.mockImplementation((word) => [word, listeners(), terminal.screen()]);
        expect([children[name]('make'), listeners()]).toEqual([['make', 0, ''], 1]);
        original.mockClear();
      });
    },
  );
});
