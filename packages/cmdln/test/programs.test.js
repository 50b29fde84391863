import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, onTestFinished, test } from 'vitest';
import { exec, has, scratch, start, terminalNodes } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';
import { echo, run, toolOf } from './keyed-tools.js';

const TOOL = join(import.meta.dirname, 'fixtures/spawning-tool.js');
const env = { PATH: process.env.PATH };

const spawning = (program, words, settings, more) =>
  toolOf({ go: command({ run: ({ spawn }) => spawn(program, words, settings), ...more }) });

test.each(['exit 3', 'kill -TERM $$', 'ulimit -c 0; kill -SEGV $$', 'kill -INT $$'])(
  'the status of "%s" is the one that bash gives',
  async (script) => {
    const expected = Number(exec('bash', ['-c', 'sh -c "$0"; echo $?', script]).stdout);
    expect((await run(spawning('sh', ['-c', script]), 'go', { env })).status).toBe(expected);
  },
);

test('a program that is missing gives 127, and one that cannot be run 126', async () => {
  const cwd = scratch({ plain: 'text' });
  expect(await run(spawning('no-such-program'), 'go', { env })).toMatchObject({
    status: 127,
    stderr: 't go: error: cannot run "no-such-program": it was not found\n',
  });
  expect(await run(spawning('./plain', [], { cwd }), 'go', { env })).toMatchObject({
    status: 126,
    stderr: expect.stringContaining('permission denied'),
  });
  expect(
    (await run(spawning('sh', [], { cwd: join(cwd, 'gone') }), 'go', { env })).stderr,
  ).toContain('there is no folder');
});

test("a child has the run's streams and environment, and its words stay words", async () => {
  const words = ['-c', 'cat; echo "$1 $NAME"; echo e >&2', 'sh', '$(id) *'];
  const input = { env: { ...env, NAME: 'ann' }, stdin: 'in ' };
  expect(await run(spawning('sh', words), 'go', input)).toEqual({
    status: 0,
    stdout: 'in $(id) * ann\n',
    stderr: 'e\n',
  });
  const { stdout, stderr } = await run(
    spawning('sh', words, {}, { format: String }),
    'go --json',
    input,
  );
  expect([stdout, stderr]).toEqual(['0\n', expect.stringContaining('ann')]);
});

test('what a child leaves running does not hold the command', async () => {
  expect(
    (await run(spawning('sh', ['-c', 'sleep 200 & echo $!']), 'go', { env })).stdout,
  ).toSatisfy((pid) => process.kill(Number(pid)));
});

test('an abort ends the child first, even one that ignores SIGTERM', async () => {
  const cwd = scratch();
  const cli = spawning('sh', ['-c', 'trap "touch told" TERM; while :; do sleep 0.05; done'], {
    cwd,
  });
  const status = await cli.run(['go'], {
    signal: AbortSignal.timeout(500),
    gracePeriod: 600,
    stdin: undefined,
  });
  expect([status, existsSync(join(cwd, 'told'))]).toEqual([130, true]);
});

describe('external commands', () => {
  const folder = scratch({
    't-say': '#!/bin/sh\necho "say $*"; exit 4',
    't-go': '#!/bin/sh\necho theirs',
    't-text': '',
    't-sub/x': '#!/bin/sh\necho ran',
    't-db-up': '#!/bin/sh\necho up',
  });
  const options = { '--token <t>': { required: true, global: true } };
  const cli = toolOf(
    { go: echo(), db: tool({ external: true, commands: {} }) },
    { external: true, options },
  );
  const call = (line) => runCli(cli, line.split(' '), { env: { PATH: `${folder}:${env.PATH}` } });

  test('one gets all the words after its name', async () => {
    expect(await call('say --token x -- -h')).toEqual({
      status: 4,
      stdout: 'say --token x -- -h\n',
      stderr: '',
    });
    expect((await call('help say')).stdout).toBe('say --help\n');
    expect((await call('db up')).stdout).toBe('up\n');
  });

  test("the tool's own commands win, and a word with a slash names no program", async () => {
    expect((await call('go --token x')).stdout).toContain('opts');
    for (const word of ['sub/x', 'sub'])
      expect((await call(word)).stderr).toContain('unknown command');
  });

  test('help, suggestions and Tab list them', async () => {
    expect((await call('--help')).stdout).toMatch(
      /Other programs:\n +db-up .*\n +say +Run t-say\.\n\n/,
    );
    expect((await call('sya')).stderr).toContain('Did you mean this?\n    say');
    expect((await call('__complete s')).stdout).toBe('\ncmdstack:say\t\ncmdstack.end\n');
  });
});

describe.each(terminalNodes())('on Node %s', (_, node) => {
  test('on SIGTERM the child cleans up, and then the command ends by that signal', async () => {
    const script =
      'trap "sleep 0.3; echo cleaned; exit" TERM; echo ready; while :; do sleep 0.05; done';
    const { child, printed, ended } = start(node, [TOOL, 'sh', script]);
    await printed('ready');
    child.kill('SIGTERM');
    expect(await ended).toEqual({
      status: null,
      signal: 'SIGTERM',
      stdout: 'ready\ncleaned\n',
      stderr: 'closed\n',
    });
  });

  test.each(['', '--json'])('"rows %s | head" runs the finally of the generator', (flag) => {
    const { status, stdout, stderr } = exec('bash', [
      '-o',
      'pipefail',
      '-c',
      `"$0" "$1" rows ${flag} | head -1`,
      node,
      TOOL,
    ]);
    expect([status, stdout, stderr]).toEqual([0, flag ? '{"id":0}\n' : '0\n', 'finally\n']);
  });

  describe.runIf(has('tmux'))('in bash, on a terminal', () => {
    async function open(line) {
      const cwd = scratch({ 'bin/t': `#!/bin/sh\nexec '${node}' '${TOOL}' "$@"\n` });
      const terminal = openTerminal(['bash', '--norc', '-i'], {
        cwd,
        env: { PATH: `${cwd}/bin:${env.PATH}`, HOME: cwd, PS1: '$?> ' },
      });
      onTestFinished(terminal.close);
      await terminal.shows('>');
      terminal.type(`PS1='$?> '; ${line}\r`);
      return async (...steps) => {
        for (const step of steps)
          await (typeof step === 'string' ? terminal.type(step) : terminal.shows(step));
        return terminal.screen();
      };
    }

    test('a child that dies of Ctrl-C takes the command with it', async () => {
      const converse = await open("t sh 'echo ready; exec sleep 60'; echo next");
      expect(await converse(/ready$/, '\x03', /closed\n+130>$/)).not.toMatch(/status \d|\nnext/);
    });

    test('a pager outlives Ctrl-C and Ctrl-Z, and so does the command', async () => {
      const converse = await open("seq 500 > n; t sh 'exec less n'");
      await converse(
        /^1\n2\n/,
        '\x03',
        'G',
        /END/,
        '\x1a',
        // bash's own notice may land on the pager's screen, and go with it.
        /exec less n'/,
        'jobs\r',
        /jobs\n/,
        /Stopped[\s\S]*>$/,
        'fg\r',
        /END/,
        'q',
        /status 0\nclosed\n0>$/,
      );
    });

    test('a question outlives Ctrl-Z', async () => {
      const converse = await open('t ask');
      await converse(
        /Name:$/,
        'A',
        /Name: A$/,
        '\x1a',
        /Stopped[\s\S]*>$/,
        'fg\r',
        /Name: A$/,
        'nn\r',
        /hello Ann\n0>$/,
      );
    });

    test.each(['t bar', 't bar --json'])(
      'Ctrl-C works under the bar of "%s", and leaves none',
      async (line) => {
        const converse = await open(line);
        expect(await converse(/above\n\nWorking █+░+ 1\/4$/, '\x03', /130>$/)).not.toContain(
          'Working',
        );
      },
    );
  });
});

test('Tab works under --permission, which allows no threads', () => {
  const [, node] = terminalNodes().at(-1);
  const flag =
    node === process.execPath && process.version < 'v22'
      ? '--experimental-permission'
      : '--permission';
  expect(exec(node, [flag, '--allow-fs-read=*', TOOL, '__complete', 'sh', ''])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('cmdstack.end'),
  });
});

test('a program that cannot run is reported with the file and the cause', async () => {
  const folder = scratch({ 't-foo': 'not executable' });
  const go = command({ run: ({ spawn }) => spawn('t-foo') });
  const inFile = command({ run: ({ spawn }) => spawn('/bin/sh', [], { cwd: `${folder}/t-foo` }) });
  const cli = tool({ name: 't', external: true, commands: { go, inFile } });
  const error = async (word) => (await runCli(cli, [word], { env: { PATH: folder } })).stderr;
  expect(await error('foo')).toContain(`cannot run "${folder}/t-foo": it is not executable`);
  expect(await error('go')).toContain(`cannot run "${folder}/t-foo": permission denied`);
  expect(await error('inFile')).toContain(`"${folder}/t-foo" is a file, and not a folder`);
});
