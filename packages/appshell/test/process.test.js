import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { exec, nodes, start } from '../../../test-support/programs.js';

const SHELL = fileURLToPath(new URL('fixtures/shell.js', import.meta.url));
const env = { BATCH: '1' };

describe.each(nodes())('piped, on Node %s', (_, node) => {
  const pipeline = (script) =>
    exec(
      'bash',
      [
        '-c',
        `shell() { "$0" --max-old-space-size=64 '${SHELL}'; echo "status $?" >&2; }; ${script}`,
        node,
      ],
      { env },
    );

  test('every line runs in order, the last with no newline', () => {
    expect(exec(node, [SHELL], { env, input: 'slow a\necho b\nslow c' })).toEqual({
      status: 0,
      stdout: 'slow a\n["b"]\nslow c\n',
      stderr: '',
    });
  });

  test('a command that reads process.stdin gets the coming lines, and leaves the rest', () => {
    expect(exec(node, [SHELL], { env, input: 'own\nanswer\necho on\ncount\necho data' })).toEqual({
      status: 0,
      stdout: 'Own? got answer\n["on"]\ncounted 10\n',
      stderr: '',
    });
  });

  test('a command that never finishes, or whose timer throws, fails, and the next is run', () => {
    expect(exec(node, [SHELL], { env, input: 'deaf\ncrash\nslow on' })).toMatchObject({
      status: 1,
      stdout: 'not listening\nslow on\n',
      stderr: expect.stringMatching(
        /^stdin:1: deaf: error: the command never finished.*\nerror: SyntaxError/,
      ),
    });
  });

  test('a signal gives the command its teardown, and then ends the shell', async () => {
    const { child, printed, ended } = start(node, [SHELL], { env });
    child.stdin.write('hold\necho never\n');
    await printed('holding');
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({
      signal: 'SIGTERM',
      stdout: 'holding\nteardown\n',
      stderr: '',
    });
  });

  test('a gigabyte goes through a pipe under a small heap, and a reader may quit early', () => {
    const input = 'lines 100000 | wc -c\nbusy | head -1\nlines 1e9 | head -c 1\nflood | head -1';
    const args = ['--max-old-space-size=64', SHELL];
    expect(
      exec('sh', ['-c', 'ulimit -d 600000; exec "$0" "$@"', node, ...args], {
        env: { ...env, OPERATORS: '1' },
        input,
      }),
    ).toEqual({
      status: 0,
      stdout: '1000000000\nbusy\nxmore\n',
      stderr: '',
    });
  });

  test('quit ends the process while its input is still open', async () => {
    const { child, ended } = start(node, [SHELL], { env });
    child.stdin.write('quit\n');
    expect((await ended).status).toBe(0);
  });

  test('a closed output pipe ends endless input quietly', () => {
    expect(pipeline('yes "echo a" | shell | head -1')).toMatchObject({
      stdout: '["a"]\n',
      stderr: 'status 0\n',
    });
  });

  test('a closed output pipe aborts the command under way', () => {
    expect(pipeline('echo flood | shell | head -1')).toMatchObject({
      stdout: 'more\n',
      stderr: 'status 0\n',
    });
  });

  test('more input and output than the heap holds pass through to a slow reader', () => {
    const { stdout, stderr } = pipeline(
      `yes "echo ${'x'.repeat(2000)}" | head -50000 | shell | (sleep 0.5; wc -l)`,
    );
    expect([stdout.trim(), stderr]).toEqual(['50000', 'status 0\n']);
  });

  test.each([
    ['line', 'yes | tr -d "\\n"'],
    ['quote', `(echo 'echo "'; yes "")`],
  ])('an endless %s is refused under a small heap', (_, producer) => {
    expect(pipeline(`${producer} | shell`).stderr).toBe(
      'stdin:1: error: the command is larger than the limit of 1048576 bytes (maxCommandSize)\nstatus 1\n',
    );
  });
});
