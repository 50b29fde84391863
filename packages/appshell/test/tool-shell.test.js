// `runLoop` and `shellCommand`, each as a process.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { atHome, exec, scratch, start, terminalNodes } from '../../../test-support/programs.js';

const TOOL = fileURLToPath(new URL('fixtures/loop-tool.js', import.meta.url));
const FULL = 'tool: error: cannot write the output: ENOSPC: no space left on device, write\n';

describe.each(terminalNodes())('on Node %s', (_, node) => {
  function sh(line, input, env, files) {
    const cwd = scratch(files);
    return exec('sh', ['-c', `"$0" "$1" ${line}`, node, TOOL], {
      cwd,
      input,
      env: { ...atHome(cwd), ...env },
    });
  }

  test.each([
    ['say a', '', '1'],
    ['', 'say a', '1'],
    ['shell', 'say a', ''],
  ])('"%s" with %j and a full disk fails with one line', (line, input, LOOP) => {
    const { status, stderr } = sh(`${line} >/dev/full`, input, { LOOP });
    expect([status, stderr.replace(/^end of .*\n/gm, '')]).toEqual([1, FULL]);
  });

  test('process.exitCode is a failure of its line', () => {
    expect(sh('code', '', { LOOP: '1' }).status).toBe(3);
    expect(sh('shell --operators', 'code && say 1\ncode && say 2\nsay 3')).toMatchObject({
      status: 3,
      stdout: '3\n',
    });
  });

  test.each([
    [['hold'], '1', 'SIGINT', 'end of hold\n'],
    [[], '1', 'SIGHUP', 'end of hold\n'],
    [['shell'], '', 'SIGTERM', 'end of hold\nend of shell\n'],
  ])('%j gets its teardown, and then ends by the signal', async (args, LOOP, signal, stderr) => {
    const { child, printed, ended } = start(node, [TOOL, ...args], {
      env: { ...atHome(scratch()), LOOP },
    });
    child.stdin.write('hold\n');
    await printed('holding');
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr });
  });

  test('the shell reads its rc file, a script or -, and operators only if told', () => {
    const files = { '.config/tool/rc': 'alias hi say hello', script: 'hi; say a' };
    expect(sh('shell script', '', {}, files)).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('script:1: warning: ";" is text here'),
    });
    expect(sh('shell --operators -', 'hi; say a', {}, files).stdout).toBe('hello\na\n');
    expect(sh('shell', 'shell').stderr).toContain('already in the shell');
  });

  test('an rc file that cannot be read gets a warning', () => {
    expect(sh('shell', 'say a', {}, { '.config/tool/rc/file': '' })).toMatchObject({
      status: 0,
      stdout: 'a\n',
      stderr: expect.stringMatching(/^warning: cannot read ".*rc": it is a directory\n/),
    });
  });
});
