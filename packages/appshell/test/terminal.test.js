// Uses the shell through a real pseudo-terminal.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { has, scratch, terminalNodes } from '../../../test-support/programs.js';
import { SHELL, shellOnTerminal } from './on-terminal.js';

const [CTRL_C, CTRL_D, UP, LEFT] = ['\x03', '\x04', '\x1b[A', '\x1b[D'];

describe.runIf(has('tmux')).each(terminalNodes())('on Node %s', (_, node) => {
  const { open, converse, terminal } = shellOnTerminal(node);

  test('lines are edited, and a paste runs each line in order', async () => {
    await open();
    expect(
      await converse(
        `echo ac${LEFT}b\r`,
        '["abc"]\n>',
        'slow 1\r\necho\t2\nslow "3\r4"\recho',
        '4\n> echo',
      ),
    ).toMatch(/> slow 1\nslow 1\n> echo\s+2\n\["2"\]\n> slow "3\n>> 4"\nslow 3\n4\n> echo$/);
  });

  test('Tab completes commands, aliases, options, values and files, with quotes', async () => {
    await open();
    await converse(
      'pai\t',
      '> paint',
      '--col\t',
      '--color',
      'd\t',
      '"dark "',
      'g\t',
      '"dark green"',
      '\t',
      'fence',
      '\r',
      'painted dark green fence\n>',
    );
    await converse(
      'alias tint paint --color\r',
      '--color\n>',
      'ti\t',
      '> tint',
      "'i\t",
      `tint "it's"`,
      '\r',
      "painted it's undefined\n>",
    );
    await converse('source m\t', '> source "my script"');
    // The line is echoed before the list is ready, so this waits for both.
    terminal.type('\x15p\t\t');
    await terminal.shows(/Paint it\.[\s\S]*\n> p$/);
    expect(terminal.screen()).toContain('paint  Paint it.');
  });

  test('Ctrl-C clears a line or a continuation, and Ctrl-D leaves', async () => {
    await open();
    await converse(
      'echo half',
      'half',
      CTRL_C,
      'half^C\n>',
      'echo "a\r',
      '>>',
      CTRL_C,
      '>> ^C\n>',
      'nope\r',
      'Try "help".\n>',
    );
    expect(await converse(CTRL_D, 'restored 0')).not.toContain('[');
  });

  test('Ctrl-C aborts a command, or a sourced file, and the shell lives on', async () => {
    await open();
    await converse(
      'wait\r',
      'waiting',
      CTRL_C,
      'cleaned up\n>',
      'deaf\r',
      'not listening',
      CTRL_C,
      'listening\n^C\nwarning: "deaf" is still running\n>',
    );
    expect(
      await converse(
        'source "my script"\r',
        'waiting',
        CTRL_C,
        'cleaned up\n>',
        'echo on\r',
        '["on"]\n>',
      ),
    ).not.toMatch(/never|error/);
  });

  test('a second Ctrl-C leaves a file that is stuck, and others can still be run', async () => {
    await open();
    await converse('source stuck\r', 'not listening', CTRL_C, '^C', CTRL_C, '\n>');
    expect(await converse('source fine\r', '["fine"]\n>')).not.toContain('error');
  });

  test('a question takes an answer, Ctrl-C or the end of input', async () => {
    await open();
    await converse(
      'greet\r',
      'Name?',
      'Ann\r',
      'hello Ann\n>',
      'greet\r',
      'Name?',
      CTRL_C,
      'Name? ^C\n>',
      'greet\r',
      'Name?',
    );
    await converse(CTRL_D, 'the input ended before an answer was given\n>');
    expect(await converse('history\r', '4  history\n>')).not.toMatch(/\d {2}Ann/);
  });

  test('a command or a child can read the terminal itself', async () => {
    await open();
    await converse(
      'own\r',
      'Own?',
      'echo no\r',
      'got echo no\n>',
      'child\r',
      'child\nchild',
      'yes\r',
      'read yes\n>',
      'child\r',
      'child\nchild',
    );
    expect(await converse(CTRL_C, '>', 'echo on\r', '["on"]\n>')).not.toContain('["no"]');
  });

  test('output that lacks its newline stays on the screen', async () => {
    await open();
    expect(await converse('unfinished\r', 'no newline\n>')).toBe('> unfinished\nno newline\n>');
  });

  test('history outlives a killed terminal, entries of several lines too', async () => {
    const HISTORY = join(scratch(), 'history');
    await open({ HISTORY });
    await converse('echo "a\rb"\rwait\r', 'waiting');
    terminal.close();
    expect(readFileSync(HISTORY, 'utf8')).toBe('"echo \\"a\\nb\\""\nwait\n');
    await open({ HISTORY });
    await converse(`${UP}${UP}\r`, '["a\\nb"]\n>');
  });

  test.each([
    ['quit', 0],
    ['exit', 3],
    ['quit 4', 4],
  ])('the terminal is restored after %s', async (line, status) => {
    await open();
    expect(await converse(`${line}\r`, `restored ${status}`)).toContain(line);
  });

  test.each([
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ])('the terminal is restored after %s', async (signal, status) => {
    await open();
    terminal.type('pid\r');
    await terminal.shows(/pid \d+\n>/);
    process.kill(Number(/pid (\d+)/.exec(terminal.screen())[1]), signal);
    await terminal.shows(`restored ${status}`);
  });

  test('Ctrl-Z suspends, and the line is still there after fg', async () => {
    await open({ PS1: '$ ' }, ['bash', '--norc', '-i']);
    await converse(
      `${node} ${SHELL}\r`,
      '\n>',
      'echo a',
      '> echo a',
      '\x1a',
      '\n$',
      'fg\r',
      '\n> echo a',
    );
    expect(await converse('b\r', '["ab"]\n>')).toContain('Stopped');
  });
});
