// The lock of a state file, against claims that a test makes and against real processes.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { exec, has, scratch, start } from '../../../test-support/programs.js';
import { increment, stateIn } from './state-files.js';

const COUNTER = fileURLToPath(new URL('fixtures/counter.js', import.meta.url));
const add = (state) => state.update(increment);
const ELSEWHERE = '77-1-elsewhere-x';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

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

/** Makes a second pass between one look at the clock and the next. */
function hurry(onLook) {
  let now = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => {
    onLook?.();
    now += 1000;
    return now;
  });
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

  test('from an earlier boot is removed at once, with its draft', async () => {
    const { path, use } = stateIn({ lockTimeout: 0 });
    mkdirSync(join(`${path}.lock`, ELSEWHERE, 'draft'), { recursive: true });
    claim(path, ELSEWHERE, DAY);
    await use(add);
    expect(readdirSync(dirname(path))).toEqual(['s.json']);
  });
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

describe('with real processes', () => {
  async function running(word, env, cue) {
    const program = start(process.execPath, [COUNTER, word], { env });
    onTestFinished(() => program.child.kill('SIGKILL'));
    if (cue) await program.printed(cue);
    return program;
  }

  test('all updates count, though every waiter finds the same dead holder', async () => {
    const { path, env, stored } = stateIn();
    const holder = await running('hold', env, 'holding');
    const adders = await Promise.all([1, 2, 3, 4].map(() => running('add', env)));
    await sleep(300);
    holder.child.kill('SIGKILL');
    for (const { ended } of adders) expect((await ended).status).toBe(0);
    expect([stored(), readdirSync(dirname(path))]).toEqual([{ count: 80 }, ['s.json']]);
  });

  test('a stopped holder keeps its lock', async () => {
    const { env, run, stored } = stateIn();
    const { child, ended } = await running('hold', env, 'holding');
    child.kill('SIGSTOP');
    hurry();
    expect((await run(add)).stderr).toContain(`still locked by process ${child.pid} after 60 s`);
    child.kill('SIGCONT');
    child.stdin.end();
    expect([(await ended).status, stored()]).toEqual([0, { count: 100 }]);
  });

  test('a reader sees a whole file while it is replaced, and after SIGKILL', async () => {
    const { path, env, use, stored } = stateIn({ lockTimeout: 0 });
    for (const reads of [1, 4, 9]) {
      const { child, ended } = await running('churn', env, 'stored');
      for (let left = reads; left > 0; left--) expect(stored().padding).toHaveLength(2 ** 20);
      child.kill('SIGKILL');
      await ended;
      const { count, padding } = stored();
      expect([padding.length, await use(add)]).toEqual([2 ** 20, { count: count + 1 }]);
      expect(readdirSync(dirname(path))).toEqual(['s.json']);
    }
  });

  test('a write that is cut short keeps the old value', () => {
    const { path, env, stored } = stateIn({}, '{ "count": 5 }');
    const words = ['-c', 'ulimit -f 64; exec "$0" "$1" churn', process.execPath, COUNTER];
    expect(exec('sh', words, { env })).toMatchObject({
      status: 1,
      stderr: `t churn: error: cannot write ${path}: file too large\n`,
    });
    expect([stored(), readdirSync(dirname(path))]).toEqual([{ count: 5 }, ['s.json']]);
  });

  test('process.exit() in a change releases the lock', () => {
    const { path, env } = stateIn();
    expect(exec(process.execPath, [COUNTER, 'exit'], { env }).status).toBe(3);
    expect(readdirSync(dirname(path))).toEqual([]);
  });

  test('after Ctrl-C, a change under way is stored, and the process dies of the signal', async () => {
    const { env, stored } = stateIn();
    const { child, ended } = await running('hold', env, 'holding');
    child.kill('SIGINT');
    await sleep(100);
    child.stdin.end();
    expect([(await ended).signal, stored()]).toEqual(['SIGINT', { count: 100 }]);
  });
});
