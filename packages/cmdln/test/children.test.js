// The settings of `spawn`.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { run } from './keyed-tools.js';
import { runBriefly, using } from './lifetimes.js';

const spawning = (...request) =>
  tool({ name: 't', run: async ({ spawn }) => console.log('status', await spawn(...request)) });

test("its signal stops one child, and the handler goes on with that child's status", async () => {
  const limited = spawning('sleep', ['60'], { signal: AbortSignal.timeout(100) });
  expect(await run(limited, '')).toEqual({ status: 0, stdout: 'status 143\n', stderr: '' });
  const never = spawning('echo', ['started'], { signal: AbortSignal.abort() });
  expect((await run(never, '')).stdout).toBe('status 143\n');
});

test('a child that ignores that is killed', async () => {
  const stop = new AbortController();
  const stdout = { write: () => stop.abort() };
  const words = ['-c', 'trap "" TERM; echo ready; exec sleep 60'];
  const cli = using({}, ({ spawn }) => spawn('sh', words, { signal: stop.signal }));
  expect((await runBriefly(cli, 'go', { stdout })).status).toBe(137);
});

test("the run's own signal still aborts the command", async () => {
  const signal = AbortSignal.timeout(100);
  const cli = tool({
    run: (own) => own.spawn('sleep', ['60'], { signal: own.signal }).then(console.log),
  });
  expect(await run(cli, '', { signal })).toEqual({ status: 130, stdout: '', stderr: '' });
});

test('a detached program gives 0 once it has started, and an error if it is missing', async () => {
  expect((await run(spawning('false', [], { detached: true }), '')).stdout).toBe('status 0\n');
  expect((await run(spawning('nothing-here', [], { detached: true }), '')).status).toBe(127);
});

test('a setting that we do not know gets a warning', async () => {
  const { stderr } = await run(
    spawning('true', [], { timeout: 5, shell: true, uid: undefined }),
    '',
  );
  expect(stderr.split('\n')).toEqual([
    'warning: spawn ignores "timeout"; for a time limit, pass signal: AbortSignal.timeout(ms)',
    'warning: spawn ignores "shell"; the settings are cwd, env, signal, detached',
    '',
  ]);
});

test("a program is looked up on the run's PATH, unless its own environment has one", async () => {
  const env = { PATH: scratch({ helper: '#!/bin/sh\necho "$MODE"' }) };
  const own = await run(spawning('helper', [], { env: { MODE: 'x' } }), '', { env });
  expect(own.stdout).toBe('x\nstatus 0\n');
  const elsewhere = await run(spawning('helper', [], { env: { PATH: '/none' } }), '', { env });
  expect(elsewhere.status).toBe(127);
});

test('a command that waits for a child that it did not await names it', async () => {
  const cli = using({}, ({ spawn }) => void spawn('sleep', ['0.3']));
  expect(await runBriefly(cli, 'go')).toEqual({
    status: 0,
    stderr: 'warning: waiting for "sleep", which is still running\n',
  });
  expect((await runBriefly(cli, 'go', { gracePeriod: 20_000 })).stderr).toBe('');
});

test("a child starts in the run's folder, from which a relative one is taken", async () => {
  const cwd = realpathSync(scratch({ 'sub/file': '' }));
  const folderOf = async (own) =>
    (await run(spawning('pwd', ['-P'], { cwd: own }), '', { cwd })).stdout.split('\n')[0];
  expect(await folderOf(undefined)).toBe(cwd);
  expect(await folderOf('sub')).toBe(join(cwd, 'sub'));
  expect(await folderOf('/')).toBe('/');
  expect(await folderOf(pathToFileURL(join(cwd, 'sub')))).toBe(join(cwd, 'sub'));
});

test('an external command is looked for from that folder too', async () => {
  const input = { cwd: scratch({ 'bin/t-hi': '#!/bin/sh\necho hi' }), env: { PATH: 'bin' } };
  const cli = tool({ name: 't', external: true, commands: {} });
  expect((await run(cli, 'hi', input)).stdout).toBe('hi\n');
  expect((await run(cli, '--help', input)).stdout).toContain('Run t-hi.');
});

test.each([
  ['#!/no/python3 -u\n', 127, '"/no/python3" was not found'],
  ['#! /no/python3', 127, '"/no/python3" was not found'],
  [
    '#!/bin/sh\r\necho hi\r\n',
    127,
    '"/bin/sh\\r" was not found, as its first line ends in CR; save it with LF line endings',
  ],
  ['#!/etc/passwd\n', 126, '"/etc/passwd" cannot be run'],
])(
  'the error for a script that starts with %j names its interpreter',
  async (job, status, reason) => {
    const PATH = scratch({ job });
    expect(await run(spawning('job'), '', { env: { PATH } })).toEqual({
      status,
      stdout: '',
      stderr: `t: error: cannot run "${PATH}/job": its interpreter ${reason}\n`,
    });
  },
);
