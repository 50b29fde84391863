// Status 0 means that the work was done and its output arrived.
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { exec, has, nodes, start } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';
import { formsOn } from './tools.js';

const TOOL = fileURLToPath(new URL('fixtures/ending-tool.js', import.meta.url));
const FULL = 'error: cannot write the output: ENOSPC: no space left on device, write\n';

describe.each(formsOn(nodes()))('with %s on Node %s', (_form, _, node, KEYS) => {
  beforeEach(() => void vi.stubEnv('KEYS', KEYS));
  const sh = (line, env) => exec('sh', ['-c', `"$0" "$1" ${line}`, node, TOOL], { env });

  describe.each(['softexit', 'exit', 'callback', 'run'])('under %s', (HOST) => {
    test.each([
      ['wraps', 1, /^teardown\ntool wraps: error: x\n$/],
      ['code', 3, /^teardown\n$/],
      ['code-wraps', 1, /^teardown\n$/],
      ['asks </dev/null', 1, /^teardown\ntool asks: error: the command never finished.*\n$/],
      ['logs >/dev/full', 1, new RegExp(`^teardown\ntool: ${FULL}$`)],
      ['writes >/dev/full', 1, new RegExp(`^teardown\ntool: ${FULL}$`)],
    ])('%s gives %i', (line, status, stderr) => {
      expect(sh(line, { HOST })).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
    });
  });

  test.each(['throws', 'rejects'])(
    'code that %s unseen gets teardown, and shows its stack',
    (line) => {
      expect(sh(line, { HOST: 'softexit' })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^teardown\ntool: error: \w*Error: .*\n +at /),
      });
      expect(sh(line, { HOST: 'softexit', OWN_LISTENER: '1' })).toMatchObject({
        status: 9,
        stderr: '',
      });
    },
  );

  test('output that is lost after the run, or on stderr, is a failure too', () => {
    expect(sh('late >/dev/full', { HOST: 'softexit' })).toMatchObject({
      status: 1,
      stderr: `teardown\ntool: ${FULL}`,
    });
    expect(sh('logs 2>/dev/full', { HOST: 'softexit' }).status).toBe(1);
  });

  test.each(['softexit', 'exit'])(
    'under %s, a method with no callback ends with the process',
    (HOST) => {
      const env = { HOST, CLASSIC: '1' };
      expect(sh('code', env)).toMatchObject({ status: 3, stderr: 'fini\n' });
      expect(sh('serve', env)).toMatchObject({ status: 0, stderr: 'work\nfini\n' });
    },
  );

  test('a method that never calls back ends as under cmdln, but cli.run() has no status to give', () => {
    expect(sh('silent', { HOST: 'softexit', CLASSIC: '1' })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(sh('silent', { HOST: 'run', CLASSIC: '1' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('never finished'),
    });
  });

  test("the program's exit listeners run before it dies of a signal", async () => {
    const { child, printed, ended } = start(node, [TOOL, 'waits'], {
      env: { HOST: 'exit', SAY_EXIT: '1' },
    });
    await printed('ready');
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ signal: 'SIGTERM', stderr: 'teardown\nexit\n' });
  });

  test.runIf(has('tmux'))("Ctrl-C ends bash's loop", async () => {
    const terminal = openTerminal(['bash', '--norc', '-i'], {
      env: { PS1: '$ ', HOST: 'softexit' },
    });
    onTestFinished(terminal.close);
    terminal.type(`for i in 1 2; do ${node} ${TOOL} waits; done\r`);
    await terminal.shows(/^ready$/m);
    terminal.type('\x03');
    await terminal.shows(/teardown\n+\$$/);
  });
});
