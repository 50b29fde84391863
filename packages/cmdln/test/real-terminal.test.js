// Menus and bars in tmux, under a shell with job control.

import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { has, terminalNodes } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';

const TOOL = fileURLToPath(new URL('fixtures/menu-tool.js', import.meta.url));

async function open(line, node = process.execPath) {
  const env = ['env', '-u', 'CI', 'PS1=$?>', 'HISTFILE=', `N=${node}`, `T=${TOOL}`];
  const terminal = openTerminal([...env, 'bash', '--norc'], { columns: 60 });
  onTestFinished(terminal.close);
  await terminal.shows('0>');
  terminal.type(`${line}\r`);
  return terminal;
}

describe.runIf(has('tmux'))('in tmux', () => {
  test.each(terminalNodes())('a menu outlives Ctrl-Z on Node %s', async (_, node) => {
    const terminal = await open('$N $T pick | cat', node);
    await terminal.shows('> eu');
    terminal.type('\x1a');
    await terminal.shows(/Stopped.*\n148>$/);
    terminal.type('fg\r');
    await terminal.shows(/fg[\s\S]*> eu/);
    terminal.type('\x1b[B\r');
    await terminal.shows(/picked us\ncommitted\n0>$/);
  });

  test.each([
    ['Ctrl-C', 130, (terminal) => terminal.type('\x03')],
    ['SIGTERM', 143, (terminal) => process.kill(Number(/pid (\d+)/.exec(terminal.screen())[1]))],
  ])('%s at a menu rolls back, and restores the modes', async (_, status, end) => {
    const terminal = await open(
      `sh -c 'trap : INT; a=$(stty -g); $N $T pick; echo $? $(stty -g | grep -c $a)'`,
    );
    await terminal.shows('> eu');
    end(terminal);
    await terminal.shows(new RegExp(`rolled back\n(.*\n)?${status} 1\n`));
  });

  test('a bar keeps unbroken text, and Enter and Ctrl-Z leave no stale row', async () => {
    const terminal = await open('$N $T bar');
    await terminal.shows(/Your code: 1234\nWorking.* 1\/9/);
    terminal.type('\r');
    await terminal.shows(/Your code: 1234\n\nWorking.* 1\/9.*$/);
    terminal.type('\x1a');
    await terminal.shows('148>');
    expect(terminal.screen()).not.toContain('1/9');
  });

  test('Ctrl-Z stops a command with a bar that is blocked on a child', async () => {
    const terminal = await open('$N $T bar --block');
    await terminal.shows('blocked');
    terminal.type('\x1a');
    await terminal.shows('148>');
  });
});
