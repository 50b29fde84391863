// The lock of a state file, against claims that a test makes.
import fs, {
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { command, resource } from '@cmdstack/cmdln/tool';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { has, scratch } from '../../../test-support/programs.js';
import { toolOf } from './keyed-tools.js';
import { sessionOf } from './lifetimes.js';
import { hurry, increment, stateIn } from './state-files.js';

const add = (state) => state.update(increment);
const ELSEWHERE = '77-1-elsewhere-x';

afterEach(() => vi.useRealTimers());

/** The name of a claim is a format that releases share. */
async function ownClaim() {
  const { path, use } = stateIn();
  const [name] = await use((state) => state.update(() => readdirSync(`${path}.lock`)));
  const [pid, start, place] = name.split('-');
  return { pid, start, place };
}

function claim(path, name, age = 0) {
  const folder = join(`${path}.lock`, name);
  mkdirSync(folder, { recursive: true });
  const time = new Date(Date.now() - age);
  utimesSync(folder, time, time);
  return folder;
}

const DAY = 86_400_000;

describe('a claim', () => {
  test.runIf(process.platform === 'linux')('whose pid was reused is removed at once', async () => {
    const { pid, start, place } = await ownClaim();
    const { path, use } = stateIn({ lockTimeout: 0 });
    claim(path, `${pid}-${start - 1}-${place}-x`);
    expect(await use(add)).toEqual({ count: 1 });
  });

  test('of a live process is kept however old, and the error names that process', async () => {
    const { pid, start, place } = await ownClaim();
    const { path, run } = stateIn({ lockTimeout: 20 });
    claim(path, `${pid}-${start}-${place}-x`, DAY);
    expect((await run(add)).stderr).toBe(
      `t: error: ${path} is still locked by process ${pid} after 0.02 s\n` +
        'Let that process finish, or end it, and try again.\n',
    );
  });

  test.runIf(has('ps'))('is judged by ps where there is no /proc', async () => {
    const { pid, place } = await ownClaim();
    const { path, run } = stateIn({ lockTimeout: 15_000 });
    hurry();
    claim(path, `${pid}-0-${place}-x`);
    expect((await run(add)).stderr).toContain('still locked');
    // No process that has started since its last heartbeat can be the holder.
    claim(path, `${pid}-0-${place}-x`, DAY);
    expect((await run(add)).status).toBe(0);
  });

  test('from elsewhere is kept while its heart beats, and a long wait is told once', async () => {
    const { path, run } = stateIn();
    let beats = 0;
    hurry(() => claim(path, ELSEWHERE, 1000 * beats++));
    const holder = 'process 77 of another host or container';
    expect((await run(add)).stderr.split('\n', 2)).toEqual([
      `waiting for ${holder}, which has locked ${path}`,
      `t: error: ${path} is still locked by ${holder} after 60 s`,
    ]);
  });

  test('from elsewhere is removed after some seconds of silence', async () => {
    const { path, run } = stateIn({ lockTimeout: 10_000 });
    claim(path, ELSEWHERE);
    hurry();
    expect(await run(add)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^waiting/) });
  });

  test('from elsewhere is kept through a short silence', async () => {
    const { path, run } = stateIn({ lockTimeout: 150 });
    claim(path, ELSEWHERE);
    expect((await run(add)).stderr).toContain('still locked');
  });

  test('from an earlier boot is removed at once, with its draft', async () => {
    const { path, use } = stateIn({ lockTimeout: 0 });
    mkdirSync(join(`${path}.lock`, ELSEWHERE, 'draft'), { recursive: true });
    claim(path, ELSEWHERE, DAY);
    await use(add);
    expect(readdirSync(dirname(path))).toEqual(['s.json']);
  });
});

/** Does something in the instant before the next claim is made. */
function beforeClaim(path, interfere) {
  const make = fs.mkdirSync;
  const spy = vi.spyOn(fs, 'mkdirSync').mockImplementation((folder, settings) => {
    if (dirname(folder) === `${path}.lock`) {
      spy.mockRestore();
      interfere();
    }
    return make(folder, settings);
  });
  onTestFinished(() => spy.mockRestore());
}

test('a process withdraws its claim if another made one at the same instant', async () => {
  const { path, run } = stateIn({ lockTimeout: 0 });
  beforeClaim(path, () => claim(path, ELSEWHERE));
  expect((await run(add)).stderr).toContain('still locked by process 77');
  expect(readdirSync(`${path}.lock`)).toEqual([ELSEWHERE]);
});

test('a process tries again if the last holder removes the folder under it', async () => {
  const { path, use } = stateIn();
  beforeClaim(path, () => rmSync(`${path}.lock`, { recursive: true }));
  expect(await use(add)).toEqual({ count: 1 });
});

test('a write that fails under the lock names the cause', async () => {
  const { path, run } = stateIn();
  const { stderr } = await run((state) => state.update((old) => mkdirSync(path) ?? old));
  expect(stderr).toBe(`t: error: cannot write ${path}: it is not a regular file\n`);
});

test('a holder touches its claim each second', async () => {
  const { path, use } = stateIn();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const beat = () => {
    const folder = claim(path, readdirSync(`${path}.lock`)[0], DAY);
    vi.advanceTimersByTime(1000);
    return Date.now() - statSync(folder).mtimeMs;
  };
  expect(await use((state) => state.update(beat))).toBeLessThan(DAY / 2);
  expect(vi.getTimerCount()).toBe(0);
});

test('a holder that has lost its lock writes nothing, and leaves the new claim', async () => {
  const { path, run, stored } = stateIn({}, '{ "count": 5 }');
  const lose = (old) => {
    rmSync(`${path}.lock`, { recursive: true });
    claim(path, ELSEWHERE);
    return increment(old);
  };
  expect((await run((state) => state.update(lose))).stderr).toBe(
    `t: error: ${path} was not written, because another process took over its lock\nTry again.\n`,
  );
  expect([stored(), readdirSync(`${path}.lock`)]).toEqual([{ count: 5 }, [ELSEWHERE]]);
});

test('an abort ends every wait, and changes nothing', async () => {
  const { path, run } = stateIn();
  claim(path, ELSEWHERE);
  const stopping = new AbortController();
  const change = vi.fn(increment);
  const work = (state) => {
    setTimeout(() => stopping.abort(), 20);
    return Promise.allSettled([state.update(change), state.update(change)]);
  };
  const ending = await run(work, { signal: stopping.signal });
  expect(ending).toEqual({ status: 130, stdout: '', stderr: '' });
  expect(change).not.toHaveBeenCalled();
});

test('a waiter in the same process times out too, and those behind it go on', async () => {
  const { run, use, stored } = stateIn({ lockTimeout: 10 });
  let waiter;
  await use(async (state) => {
    let finish;
    const holding = state.update(() => new Promise((resolve) => (finish = resolve)));
    waiter = await run(add);
    const next = add(state);
    finish({ count: 10 });
    await Promise.all([holding, next]);
  });
  expect(waiter.stderr).toContain(`still locked by this process (${process.pid})`);
  expect(stored()).toEqual({ count: 11 });
});

test('what is not a claim is never removed', async () => {
  const { path, run, use } = stateIn();
  const notes = claim(path, 'notes', DAY);
  await use(add);
  expect(existsSync(notes)).toBe(true);

  const elsewhere = scratch();
  rmSync(`${path}.lock`, { recursive: true });
  symlinkSync(elsewhere, `${path}.lock`);
  claim(path, ELSEWHERE, DAY);
  expect((await run(add)).stderr).toContain(`cannot lock ${path}: ${path}.lock is in the way`);
  expect(readdirSync(elsewhere)).toEqual([ELSEWHERE]);
});

test('a wait ends with its command, even if a session keeps the state file', async () => {
  const { path, env, state } = stateIn();
  claim(path, ELSEWHERE);
  const client = resource({ lifetime: 'session', deps: { state }, open: ({ deps }) => deps.state });
  const stopping = new AbortController();
  let updating;
  function run({ deps }) {
    updating = add(deps.client);
    stopping.abort(new Error('cancelled'));
    return updating;
  }
  const session = sessionOf(toolOf({ go: command({ deps: { client }, run }) }));
  await session.run('go', { env, signal: stopping.signal });
  await expect(updating).rejects.toThrow('cancelled');
  await session.end();
});
