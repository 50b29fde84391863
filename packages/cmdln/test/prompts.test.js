import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { exec, has, terminalNodes } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';
import { FORMS } from './forms.js';
import { formsOn, run } from './tools.js';

const TOOL = fileURLToPath(new URL('fixtures/prompt-tool.js', import.meta.url));

describe.each(FORMS)('with %s and supplied answers', (_, { command, echo, tool }) => {
  const go = echo({
    options: [
      {
        name: 'level',
        type: 'string',
        required: true,
        choices: ['low'],
        env: 'LEVEL',
        prompt: 'Level',
      },
    ],
  });
  const drop = command({ run: async ({ confirm }) => ((await confirm('Drop it?')) ? 0 : 2) });
  const cli = tool({ go, drop });

  test('a missing value is asked for, and again after a bad answer', async () => {
    const { stdout, stderr } = await run(cli, 'go', { answers: ['', 'hi', 'low'] });
    expect(JSON.parse(stdout).opts).toEqual({ level: 'low' });
    expect(stderr).toContain('Level: \nthe answer is not one of low: "hi"\nLevel');
  });

  test('nothing is asked if a source gives the value, or help is wanted, or no one is there', async () => {
    expect((await run(cli, 'go', { answers: [], env: { LEVEL: 'low' } })).stderr).toBe('');
    expect((await run(cli, 'go -h', { answers: [] })).stderr).toBe('');
    expect((await run(cli, 'go', { stdin: 'low\n' })).stderr).toContain('missing required option');
  });

  test.each([
    [['maybe', 'Y'], 0],
    [[true], 0],
    [[''], 2],
    [[], 1],
  ])('confirm takes %j', async (answers, status) => {
    expect((await run(cli, 'drop', { answers })).status).toBe(status);
  });
});

test('with no terminal nothing waits, and nothing is taken as yes', () => {
  expect(exec(process.execPath, [TOOL, 'login', '--token=a', '1'], { input: 'y\n' })).toEqual({
    status: 1,
    stdout: 'teardown\n',
    stderr: 'tool login: error: cannot ask "Sure?": there is no terminal to answer on\n',
  });
});

describe.runIf(has('tmux')).each(formsOn(terminalNodes()))(
  'on a terminal, with %s on Node %s',
  (_form, _, node, KEYS) => {
    beforeEach(() => void vi.stubEnv('KEYS', KEYS));
    async function open(words, question) {
      const script = `trap : INT; before=$(stty -g); out=$("$0" "$1" ${words}); status=$?
      [ "$before" = "$(stty -g)" ] && echo "restored $status:" $out; sleep 60`;
      const terminal = openTerminal(['sh', '-c', script, node, TOOL]);
      onTestFinished(terminal.close);
      await terminal.shows(question);
      return terminal;
    }

    test('questions go to stderr, a secret is not echoed, and answers can be pasted', async () => {
      const terminal = await open('login', 'Token:');
      terminal.type('hunter2x\x7f\r');
      await terminal.shows('Port:');
      terminal.type('x\r80\ry\r');
      await terminal.shows('restored');
      expect(terminal.screen()).toMatch(
        /^Token:\nPort: x\n[\s\S]*not an integer[\s\S]*\nrestored 0: 7 80 true teardown$/,
      );
    });

    test.each([
      ['Ctrl-C', 'login', 'Token:', '\x03', 'restored 130:'],
      ['Ctrl-D', 'login', 'Token:', '\x04', /no answer was given to "Token"\nrestored 1:/],
      ['Ctrl-C', 'login --token=a 1', 'Sure?', '\x03', 'restored 130: teardown'],
      ['an answer', 'fancy', 'Name?', 'Ann\r', 'restored 0: hello Ann teardown'],
    ])('%s ends "%s", and restores the terminal', async (_, words, question, keys, ending) => {
      const terminal = await open(words, question);
      terminal.type(keys);
      await terminal.shows(ending);
    });
  },
);
