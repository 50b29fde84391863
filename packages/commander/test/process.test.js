import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { atHome, exec, scratch } from '../../../test-support/programs.js';

const SHIP = join(import.meta.dirname, 'fixtures/ship.cjs');
const ANSWER = { status: 0, stdout: '\ncmdstack:abc\t\ncmdstack.end\n', stderr: '' };
const VERSIONS = [10, 11, 12, 13, 15].map((version) => `commander-${version}`);

describe.each([...VERSIONS, 'commander', '@commander-js/extra-typings'])('with %s', (COMMANDER) => {
  const ship = (MODE, line, env) =>
    exec('node', ['--no-warnings', SHIP, ...line.split(' ')], { env: { COMMANDER, MODE, ...env } });

  test("a Tab runs none of the program's work, and parse does not return", () => {
    for (const mode of ['', 'single', 'async promise'])
      expect(ship(mode, '__complete --token a', { CMDSTACK_COMPLETE: '1' })).toEqual(ANSWER);
  });

  test('nor does printing the script', () => {
    for (const [mode, line] of [
      ['', '-c x completion zsh'],
      ['async', 'completion zsh'],
      ['single', '--completion zsh'],
    ]) {
      const { status, stdout } = ship(mode, line);
      expect([status, stdout.slice(0, 14)]).toEqual([0, '#compdef ship\n']);
      expect(stdout).not.toMatch(/^(hook|action|after)$/m);
    }
  });

  test('other lines run as before, though they hold our words', () => {
    expect(ship('', '--token completion deploy').stdout).toBe('hook\naction\nafter\n');
    expect(ship('single', '--token t completion help __complete').stdout).toBe('after\n');
  });

  test('help gains one entry, which is a command if subcommands came later', () => {
    expect(ship('', '--help').stdout.match(/^ +-*completion\b/gm)).toEqual(['  completion']);
    expect(ship('single', '--help').stdout.match(/^ +-*completion\b/gm)).toEqual([
      '  --completion',
    ]);
  });
});

const ship = (MODE, words, env) =>
  exec('node', [SHIP, ...words], { env: { COMMANDER: 'commander', MODE, ...env } });

test('a promise under parse() is an error that says what to do', () => {
  expect(ship('promise', ['__complete', '--token', ''])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('call parseAsync() in place of parse()'),
  });
});

test.each([
  ['', ['completion', '--install']],
  ['single', ['--completion', 'install']],
])("the script is installed for the user's shell: %#", (mode, words) => {
  const home = scratch();
  expect(ship(mode, words, { ...atHome(home), SHELL: 'fish' }).status).toBe(0);
  expect(existsSync(join(home, '.config/fish/completions/ship.fish'))).toBe(true);
});

test('commander reports a wrong shell', () => {
  const { status, stderr } = ship('', ['--token', 't', 'completion', 'csh']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Allowed choices are bash')]);
});

test('a script that cannot be written is a failure', () => {
  const line = `COMMANDER=commander node "${SHIP}" completion > /dev/full`;
  expect(exec('sh', ['-c', line])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ENOSPC'),
  });
});

test('it works in a bundle', () => {
  const outfile = join(scratch(), 'ship.cjs');
  const define = { 'process.env.COMMANDER': '"commander"' };
  buildSync({ entryPoints: [SHIP], bundle: true, minify: true, platform: 'node', define, outfile });
  expect(exec('node', [outfile, '__complete', '--token', 'a'])).toEqual(ANSWER);
});
