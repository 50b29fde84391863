// A state file that real processes share, and are stopped or killed over.
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { exec, start } from '../../../test-support/programs.js';
import { hurry, increment, stateIn } from './state-files.js';

const COUNTER = fileURLToPath(new URL('fixtures/counter.js', import.meta.url));
const add = (state) => state.update(increment);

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
