import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Cmdln, main } from '@cmdstack/cmdln';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { exec, nodes, start } from '../../../test-support/programs.js';
import { formsOn } from './tools.js';

const TOOL = fileURLToPath(new URL('fixtures/process-tool.js', import.meta.url));

describe.each(formsOn(nodes()))('with %s on Node %s', (_form, _, node, KEYS) => {
  beforeEach(() => void vi.stubEnv('KEYS', KEYS));
  const env = (FORM, settings = {}) => ({ env: { FORM, SETTINGS: JSON.stringify(settings) } });
  const shell = (script, ...rest) =>
    exec('bash', ['-o', 'pipefail', '-c', script, node, TOOL], env(...rest));

  async function interrupt(signal, args, ...rest) {
    const running = start(node, [TOOL, ...args], env(...rest));
    await running.printed('ready');
    running.child.kill(signal);
    return running;
  }

  test('an error is printed, and sets the status', () => {
    expect(exec(node, [TOOL, 'nope'], env('classic'))).toEqual({
      status: 1,
      stdout: '',
      stderr: 'classic: error: unknown command: "nope"\n',
    });
    expect(exec(node, [TOOL, 'nope'], env('classic', { finale: 'none' })).status).toBe(0);
    expect(exec(node, [TOOL], env('class')).stderr).toBe('classic: error: no command given\n');
  });

  test("all output arrives with finale: 'exit'", () => {
    const { stdout, stderr, status } = shell('"$0" "$1" flood | (sleep 0.3; cat)', 'classic', {
      finale: 'exit',
    });
    expect([stdout.length, stderr.length > 200_000, status]).toEqual([2_000_000, true, 3]);
  });

  test('a closed pipe ends the tool quietly, after its clean-up', () => {
    expect(shell('"$0" "$1" endless | head -1', 'classic')).toEqual({
      status: 0,
      stdout: 'line\n',
      stderr: '',
    });
    expect(shell('"$0" "$1" endless | head -1', 'typed')).toEqual({
      status: 0,
      stdout: 'line\n',
      stderr: 'clean',
    });
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    '%s lets clean-up run, and then ends the process',
    async (signal) => {
      const { ended } = await interrupt(signal, ['tidy', '50'], 'typed');
      expect(await ended).toMatchObject({ signal, stdout: 'ready\ncleaning\nclean\n', stderr: '' });
    },
  );

  test('a second Ctrl-C ends the process at once', async () => {
    const { child, printed, ended } = await interrupt('SIGINT', ['tidy', '40000'], 'typed', {
      gracePeriod: 45_000,
    });
    await printed('cleaning');
    await sleep(300);
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ signal: 'SIGINT', stdout: 'ready\ncleaning\n' });
  });

  test('no handler can make the tool hang', async () => {
    expect(
      await (await interrupt('SIGINT', ['deaf'], 'typed', { gracePeriod: 600_000 })).ended,
    ).toMatchObject({ signal: 'SIGINT' });
    expect(
      await (await interrupt('SIGINT', ['tidy', '600000'], 'typed', { gracePeriod: 50 })).ended,
    ).toMatchObject({ signal: 'SIGINT' });
    expect(await (await interrupt('SIGINT', ['spin'], 'typed')).ended).toMatchObject({
      signal: 'SIGINT',
    });
  });

  test('a do_* program still dies of the signal', async () => {
    expect(await (await interrupt('SIGINT', ['wait'], 'classic')).ended).toMatchObject({
      signal: 'SIGINT',
    });
  });
});

test('wrong settings are refused', () => {
  expect(() => main(new Cmdln(), { finale: 'end' })).toThrow('invalid options.finale "end"');
  expect(() => main(new Cmdln(), { callback() {} })).toThrow('options.finale is not "callback"');
});
