import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { atHome, scratch } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';

const CONAN = join(import.meta.dirname, '../dist/conan.js');

function plunder(pace, columns) {
  const line = `trap : INT; echo above; node "$0" plunder --pace ${pace}; echo "status $?"; cat`;
  const terminal = openTerminal(['sh', '-c', line, CONAN], { columns, env: atHome(scratch()) });
  onTestFinished(terminal.close);
  return terminal;
}

test('the bars give way to a table, whose tales are cut', async () => {
  const terminal = plunder(1, 40);
  await terminal.shows('status 0');
  expect(terminal.screen().split('\n')).toEqual([
    'above',
    'NAME    TAKEN FROM   TALE',
    'gold    Thulsa Doom  It lay under the M…',
    'jewels  Rexor        The Eye of the Ser…',
    'status 0',
  ]);
});

test('narrowing the window leaves no stale rows, and Ctrl-C leaves no bar', async () => {
  const terminal = plunder(60_000, 120);
  await terminal.shows(/^above\n\ngold {3}░{30} 0 B\/6.0 MB.*\njewels ░{30} 0 B\/4.5 MB.*$/);
  terminal.resize(30);
  await terminal.shows(/gold {3}░{5,9} 0 B\/6.0 MB\njewels ░{5,9} 0 B\/4.5 MB$/);
  terminal.type('\x03');
  await terminal.shows('status 130');
  expect(terminal.screen()).toMatch(/^(above\n)?\^Cstatus 130$/);
});
