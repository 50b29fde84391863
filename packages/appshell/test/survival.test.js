// Whatever a command does ends with that command.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Shell } from '@cmdstack/appshell';
import { describe, expect, test } from 'vitest';
import { atHome, exec, has, scratch, terminalNodes } from '../../../test-support/programs.js';
import { shellOnTerminal } from './on-terminal.js';
import { outcome, pipedShell } from './piped.js';

const TOOL = join(import.meta.dirname, 'fixtures/rough-tool.js');

describe.each(terminalNodes())('on Node %s', (_, node) => {
  function piped(input, files) {
    const cwd = scratch(files);
    const read = (file) => existsSync(join(cwd, file)) && readFileSync(join(cwd, file), 'utf8');
    return { read, ...exec(node, [TOOL, 'shell'], { cwd, input, env: atHome(cwd) }) };
  }

  test.each([
    ['pump', 'pumped\n'],
    ['own', `${'x'.repeat(19_999)}\n`],
    ['end', 'ended\n'],
    ['destroy', ''],
    ['cork', 'corked\n'],
    ['mute', ''],
  ])('the shell outlives "%s", twenty times, with and without a file', (line, printed) => {
    const { read, ...result } = piped(`${`${line}\n${line} > out\n`.repeat(20)}say on`);
    expect([result, read('out')]).toEqual([
      { status: 0, stdout: `${printed.repeat(20)}on\n`, stderr: '' },
      printed,
    ]);
  });

  test('it outlives a pipeline that fails', () => {
    expect(piped('leak\nsay on')).toMatchObject({
      status: 1,
      stdout: 'part\non\n',
      stderr: 'stdin:1: t leak: error: lost\n',
    });
  });

  test("a child's output is redirected, and it takes none of the shell's lines", () => {
    const { read, stdout } = piped(
      "sh 'echo a; cat' > out\nsh cat < out | tr a b\nrows | head -2\nsay on",
    );
    expect([read('out'), stdout]).toEqual(['a\n', 'b\n0\n1\non\n']);
  });

  test('a command that can never finish is reported, also before a pipe', () => {
    const { status, stdout, stderr } = piped('stuck > out\nstuck | cat\nsay on');
    expect([status, stdout]).toEqual([1, 'on\n']);
    expect(stderr.match(/^stdin:\d: t stuck: error: the command never finished/gm)).toHaveLength(2);
  });

  test('a disk that fills in the middle of the last write fails the command', () => {
    const cwd = scratch();
    const settings = { cwd, input: 'save > out && say done', env: atHome(cwd) };
    expect(exec('sh', ['-c', 'ulimit -f 64; "$0" "$1" shell', node, TOOL], settings)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^rollback\n.*save: error: cannot write "out": .*\n$/),
    });
  });

  test('a file is left alone unless the line is a valid command', () => {
    const lines = [
      'nope > kept',
      'say --bad > kept',
      'say > kept',
      'unalias > kept',
      'say > new',
      'login > emptied',
    ];
    const { read } = piped(lines.join('\n'), { kept: 'notes', emptied: 'notes' });
    expect(['kept', 'new', 'emptied'].map(read)).toEqual(['notes', false, '']);
  });

  test.each(['child', "sh 'exec seq 3000000'"])('"%s" into a full disk gives one error', (line) => {
    expect(piped(`${line} > /dev/full\nsay on`)).toMatchObject({
      status: 1,
      stdout: 'on\n',
      stderr: expect.stringMatching(
        /^stdin:1: .*cannot write "\/dev\/full": no space left on device\n$/,
      ),
    });
  });

  test('a resource of the session stays open while its options stay the same', () => {
    expect(piped('use\nuse\nuse --url b\nsay on').stdout).toBe(
      'open a\nuse a\nuse a\nclose a\nopen b\nuse b\non\nclose b\n',
    );
  });

  describe.runIf(has('tmux'))('on a terminal', () => {
    const { open, converse, terminal } = shellOnTerminal(node);
    const stillWorks = () => converse('say on\r', 'on\n>');

    test.each([
      ['less', 'q'],
      ['grep nothing; sleep 9', ''],
      ['sleep 9', ''],
    ])('it outlives Ctrl-C in "lines | %s"', async (program, keys) => {
      await open({}, [node, TOOL, 'shell']);
      terminal.type(`lines | ${program}\r`);
      await new Promise((resolve) => setTimeout(resolve, 700));
      terminal.type('\x03');
      await new Promise((resolve) => setTimeout(resolve, 300));
      await converse(keys, '\n>');
      expect(await stillWorks()).not.toContain('never finished');
    });

    test.each(['bar', 'bar > out'])('Ctrl-C in "%s" leaves no progress line', async (line) => {
      await open({}, [node, TOOL, 'shell']);
      await converse(`${line}\r`, 'Working', '\x03', '\n>');
      expect(await stillWorks()).not.toContain('Working');
    });

    test('a child has the terminal and its Ctrl-C', async () => {
      await open({}, [node, TOOL, 'shell']);
      await converse(
        `sh 'trap "" INT; echo ready; read a; echo "got $a"'\r`,
        'ready',
        '\x03',
        '^C',
        'x\r',
        'got x\n>',
      );
      await converse("sh 'echo again; exec sleep 60'; say never\r", 'again', '\x03', '^C\n>');
      expect(await stillWorks()).not.toMatch(/^never|error|still/m);
    });

    test('a question outlives Ctrl-Z', async () => {
      await open({ PS1: '$ ' }, ['sh', '-i']);
      await converse(
        `${node} ${TOOL} shell\r`,
        '>',
        'ask\r',
        'Name:',
        '\x1a',
        '$',
        'fg\r',
        'Name:',
        'Ann\r',
        'hello Ann\n>',
      );
    });

    test('Ctrl-R runs an entry of two lines in their order', async () => {
      await open({}, [node, TOOL, 'shell']);
      await converse("say 'one\r", '>>', "two'\r", 'one\ntwo\n>');
      await stillWorks();
      await converse('\x12one', "two'", '\r', "two'\none\ntwo\n>");
    });

    test('a line that may hold a secret is kept for Up, and not in the file', async () => {
      const home = scratch();
      await open({ HOME: home, XDG_STATE_HOME: home }, [node, TOOL, 'shell']);
      const lines = [
        'passwd ann S3',
        'login --token S3',
        '# login --token S3',
        'TOKEN=S3 login',
        'login S3',
        'say a # S3',
        'paswd ann S3',
      ];
      terminal.type(`${lines.join('\r')}\r`);
      await converse('say on\r', 'on\n>', '\x1b[A\x1b[A', '> paswd ann S3');
      expect(readFileSync(join(home, 't/history'), 'utf8')).toBe('say on\n');
    });
  });
});

test.each([
  class extends Shell {
    operators = ['<', '>'];
  },
  class extends Shell {
    operators() {}
  },
])("a subclass's own `operators` turns nothing on: %#", async (Class) => {
  const shell = pipedShell('echo 3 > 2', {}, Class);
  expect([(await outcome(shell)).stdout, typeof shell.operators]).toEqual([
    '["3",">","2"]\n',
    expect.not.stringMatching('boolean'),
  ]);
});
