import { once } from 'node:events';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { CliError, command, resource, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { exec, scratch, start } from '../../../test-support/programs.js';
import { run, toolOf } from './keyed-tools.js';
import { runBriefly, throwing, transaction } from './lifetimes.js';

const failing = (code) =>
  new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) });
const rejecting = (error) => () => Promise.reject(error);
const print = ({ stdout }) => stdout.write('a\n');

describe('errorExitStatus', () => {
  const statusOf = async (handler, settings, line = 'go', more = {}) => {
    const go = command({ options: { '--width <n>': { type: 'integer' } }, run: handler });
    const cli = toolOf({ go }, { errorExitStatus: 2, ...settings });
    return (await runBriefly(cli, line, more, { survivesCrash: true })).status;
  };

  test.each([
    ['an Error', throwing('no'), 2],
    ['a text', rejecting('no'), 2],
    ['a CliError', rejecting(new CliError('no')), 2],
    ['a CliError with the status 1', rejecting(new CliError('no', { exitStatus: 1 })), 1],
    ['a CliError with another status', rejecting(new CliError('no', { exitStatus: 74 })), 74],
    ['an Error with a status', rejecting(Object.assign(new Error('no'), { exitStatus: 1 })), 1],
    ['a usage error', rejecting(new CliError('no', { usage: true })), 1],
    ['a status', () => 1, 1],
  ])('after %s', async (_, handler, status) => {
    expect(await statusOf(handler)).toBe(status);
  });

  test.each([
    [1, 2],
    [3, 3],
  ])('after the status %i, a cleanup that fails gives %i', async (returned, status) => {
    const deps = { db: resource({ open() {}, close: throwing('no') }) };
    const cli = toolOf({ go: command({ deps, run: () => returned }) }, { errorExitStatus: 2 });
    expect(await run(cli, 'go')).toMatchObject({ status, stderr: 't go: error: no\n' });
  });

  test('is for a full disk, and not for an abort', async () => {
    expect(await statusOf(print, {}, 'go', { stdout: failing('ENOSPC') })).toBe(2);
    expect(await statusOf(print, {}, 'go', { signal: AbortSignal.abort() })).toBe(130);
  });

  test('is for a wrong value in config, and not on the line', async () => {
    const settings = { usageExitStatus: 64, config: { go: { width: 'wide' } } };
    expect(await statusOf(print, settings)).toBe(2);
    expect(await statusOf(print, { ...settings, errorExitStatus: undefined })).toBe(64);
    expect(await statusOf(print, { usageExitStatus: 64 }, 'go --width wide')).toBe(64);
  });

  test('is that of the nearest tool', async () => {
    const commands = { go: command({ run: throwing('no') }) };
    const groups = { own: tool({ commands, errorExitStatus: 3 }), plain: tool({ commands }) };
    const cli = toolOf(groups, { errorExitStatus: 2 });
    expect((await run(cli, 'own go')).status).toBe(3);
    expect((await run(cli, 'plain go')).status).toBe(2);
  });
});

test.each([
  [{}, undefined, 0],
  [{}, 141, 141],
  [{}, 5, 5],
  [{ effect: 'read' }, 5, 0],
  [{ effect: 'write' }, 5, 141],
  [{ deps: { db: transaction([], 'db') } }, 5, 5],
  [{ deps: { db: transaction([], 'db') } }, 0, 141],
])(
  'a closed pipe, for a command with %o and closedPipeExitStatus %s',
  async (own, wanted, status) => {
    const slow = command({
      ...own,
      run: (context) => new Promise((done) => setTimeout(done, 50, print(context))),
    });
    const cli = toolOf({ slow }, { closedPipeExitStatus: wanted });
    expect(await runBriefly(cli, 'slow', { stdout: failing('EPIPE') })).toEqual({
      status,
      stderr: '',
    });
    expect((await runBriefly(cli, 'help', { stdout: failing('EPIPE') })).status).toBe(0);
  },
);

test.each([
  [{ errorExitStatus: 0 }, 'a status from 1 to 255'],
  [{ errorExitStatus: 256 }, 'a status from 1 to 255'],
  [{ closedPipeExitStatus: '141' }, 'a status from 0 to 255'],
])('%o is refused', (settings, message) => {
  expect(() => toolOf({}, settings)).toThrow(message);
});

describe('in a process', () => {
  const TOOL = join(import.meta.dirname, 'fixtures/status-tool.js');
  const sh = (line) =>
    exec('bash', ['-o', 'pipefail', '-c', `t() { node "${TOOL}" "$@"; }; ${line}`], {
      cwd: scratch(),
    });

  test.each([
    ['t throws', 2],
    ['t throws-later', 2],
    ['t prints | head -1', 141],
    ['t prints-later | head -1', 141],
    ['t prints > /dev/full', 2],
    ['t exits > /dev/full', 2],
    ['t finds', 1],
  ])('%s', (line, status) => {
    expect(sh(line).status).toBe(status);
  });

  test("input that ends with Ctrl-C, as a pipeline's does, is not taken for whole", async () => {
    const { child, printed, ended } = start(process.execPath, [TOOL, 'reads']);
    child.stdin.write('a part');
    await printed('ready');
    // The tool finds the end of its input and the signal at the same instant.
    child.kill('SIGSTOP');
    await once(child.stdin.destroy(), 'close');
    child.kill('SIGINT');
    child.kill('SIGCONT');
    expect(await ended).toMatchObject({ signal: 'SIGINT', stdout: 'ready\naborted: true\n' });
    expect(sh('printf whole | t reads').stdout).toBe('ready\nwhole\n');
  });

  test('a disk that fills during the last write fails the run', () => {
    expect(sh('ulimit -f 64; t prints > out')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write the output: EFBIG'),
    });
    expect(sh('t prints > out; wc -c < out').stdout).toBe('2000001\n');
  });
});
