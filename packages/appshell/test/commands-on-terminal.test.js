// The terminal belongs to the command while it runs, and the shell survives what the command does.
import { describe, expect, test } from 'vitest';
import { has, terminalNodes } from '../../../test-support/programs.js';
import { SHELL, shellOnTerminal } from './on-terminal.js';

const [CTRL_C, CTRL_D] = ['\x03', '\x04'];

describe.runIf(has('tmux')).each(terminalNodes())('on Node %s', (_, node) => {
  const { open, converse, terminal } = shellOnTerminal(node);
  const stillWorks = () => converse('echo on\r', '["on"]\n>');

  async function pid() {
    terminal.type('pid\r');
    await terminal.shows(/pid \d+\n>$/);
    return Number(/pid (\d+)/.exec(terminal.screen())[1]);
  }

  test('a child has echo, Enter, Ctrl-D and Ctrl-C', async () => {
    await open();
    await converse(
      'cat\r',
      'reading',
      'a\r',
      'a\na',
      CTRL_D,
      'a\n>',
      'cat\r',
      'reading',
      CTRL_C,
      '^C\n>',
    );
    expect(await stillWorks()).not.toContain('error');
  });

  test('Ctrl-C stops a handler that is busy, even in the middle of a write', async () => {
    await open();
    for (let round = 0; round < 3; round++) await converse('busy\r', 'busy\nbusy', CTRL_C, '\n>');
    await stillWorks();
  });

  test('Ctrl-C drops the later lines of a paste, a file and a list of commands', async () => {
    await open({ OPERATORS: '1' });
    await converse('cat\recho never\r', 'reading', CTRL_C, '\n>');
    await converse('source blocks\r', 'reading', CTRL_C, '\n>');
    await converse('wait; echo never\r', 'waiting', CTRL_C, 'cleaned up\n>');
    expect(await stillWorks()).not.toContain('["never"]');
  });

  test('a mounted command that is left running gets its teardown, and is reported', async () => {
    await open();
    await converse('hold\r', 'holding', CTRL_C, 'teardown\nwarning: "hold" is still running\n>');
  });

  test.each([
    ['at the prompt', '', '>'],
    ['in a child', 'cat\r', 'reading'],
  ])('Ctrl-\\ and SIGTERM end the process %s', async (_, keys, shown) => {
    await open();
    await converse(`echo\r${keys}`, shown, '\x1c', 'restored 131');
    terminal.close();
    await open();
    const shell = await pid();
    await converse(`echo\r${keys}`, shown);
    process.kill(shell, 'SIGTERM');
    await terminal.shows('restored 143');
  });

  test('SIGTERM works after a spinner, and waits for teardown', async () => {
    await open({ CI: undefined });
    const shell = await pid();
    await converse('spinner\r', 'spun\n>', 'hold\r', 'holding');
    process.kill(shell, 'SIGTERM');
    await terminal.shows(/teardown\n[\s\S]*restored 143/);
  });

  test('Ctrl-D ends the input of one command, time after time', async () => {
    await open();
    for (const line of ['a', 'bb']) {
      await converse(
        'count\r',
        '> count',
        `${line}\r${CTRL_D}`,
        `${line}\ncounted ${line.length + 1}\n>`,
      );
    }
    await converse('cat\r', 'reading', 'c\r', 'c\nc', CTRL_D, 'c\n>');
    terminal.type('clack\r');
    await terminal.shows('Name?');
    terminal.type(CTRL_D);
    await terminal.shows(/(?:never finished.*|clack got.*)\n>$/);
    await stillWorks();
  });

  test('a typed command asks as it does on the command line', async () => {
    await open();
    await converse('login\r', 'Token:', 'hunter2\r', 'Sure? [y/N]', 'y\r', '7 true\n>');
    await converse('login\r', 'Token:', CTRL_C, '\n>', 'login\r', 'Token:', CTRL_D, '"Token"\n>');
    expect(await stillWorks()).not.toContain('hunter2');
  });

  test("a timer's error is reported, and its output goes above the line being typed", async () => {
    await open();
    terminal.type('crash\r');
    await terminal.shows(/error: SyntaxError[\s\S]*\n>$/);
    await converse('later\recho ha', '> later\nfrom a timer\n> echo ha', 'lf\r', '["half"]\n>');
    await converse('grumble\r', '> grumble\nno newline\n>');
  });

  test('a pager gets the terminal, and ~/ and a file after > complete', async () => {
    await open({ OPERATORS: '1', LESS: '' });
    await converse('echo paged | less\r', '(END)', 'q', '>');
    await converse(
      'source ~/my\t',
      '~/"my script"',
      '\x15echo a > fi\t',
      '> fine',
      '\r!cat fine\r',
      '["a"]\n>',
    );
  });

  test('Ctrl-R and Ctrl-S search, and Up skips repeats', async () => {
    await open();
    await converse(
      'echo one\recho two\recho once\recho once\r\x1b[A\x1b[A',
      '["once"]\n> echo two',
      '\x15',
      '\n>',
    );
    await converse(
      '\x12on',
      "`on': echo once",
      '\x12',
      "`on': echo one",
      '\x13',
      "(i-search)`on': echo once",
    );
    await converse(
      'z',
      "(failed i-search)`onz': echo once",
      '\x07',
      '\n>',
      '\x12tw\r',
      '> echo two\n["two"]\n>',
    );
  });

  test('Tab lists one to a row, asks before a long list, and follows help', async () => {
    await open();
    expect(await converse('pi\t', '\n> pi')).toMatch(/> pi\npid\npick\n> pi$/);
    await converse('ck \t', 'Show all 150 candidates? (y or n)', 'n', '(y or n)\n> pick');
    await converse('\t', '(y or n)', 'y', '149th\n> pick', '\x15help group \t', 'help group inner');
  });

  test('a dumb terminal edits its own lines', async () => {
    await open({}, ['env', 'TERM=dumb', node, SHELL]);
    await converse('nope\x15echo ax\x7fb\r', '["ab"]\n>', `half${CTRL_C}`, '^C\n>');
    expect(await stillWorks()).not.toContain('error');
  });
});
