// The names by which a program is run, and flags such as `-kk`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addCompletion, describe } from '@cmdstack/commander';
import { Command } from 'commander';
import { Command as Command12 } from 'commander-12';
import { expect, onTestFinished, test } from 'vitest';
import { atHome, exec, has, scratch } from '../../../test-support/programs.js';
import { answerOf } from './in-process.js';

function cruise(name = 'cruise') {
  const program = new Command(name).option('--focus');
  addCompletion(program, { aliases: ['cr', 'taken'] });
  return program;
}

test('the script completes each alias', async () => {
  expect((await answerOf(cruise(), '--completion zsh')).stdout).toMatch(
    /^#compdef cruise cr taken\n/,
  );
});

test('a program with no name has the same one under each of its aliases', async () => {
  const bin = { cr: 'cr', cruise: 'cr' };
  const folder = scratch({ 'package.json': JSON.stringify({ bin }), cr: '' });
  const { argv } = process;
  process.argv = [argv[0], join(folder, 'cr')];
  onTestFinished(() => {
    process.argv = argv;
  });
  expect((await answerOf(cruise(''), '--completion zsh')).stdout).toMatch(/^#compdef cruise cr /);
});

test.runIf(has('fish'))('an installed alias completes first, and after npx', async () => {
  const taken = '.config/fish/completions/taken.fish';
  const failing = '#!/bin/sh\nexit 1\n';
  const cwd = scratch({ [taken]: 'mine', 'bin/cr': failing, 'node_modules/.bin/cr': failing });
  const env = atHome(cwd);
  const install = (value) => answerOf(cruise(), `--completion ${value} fish`, { env });
  const offered = (line) => exec('fish', ['-c', `complete -C '${line}'`], { cwd, env }).stdout;
  await install('install');
  expect(offered('cr --f')).toMatch(/^--focus/);
  await install('install-local');
  expect(offered('npx cr --fo')).toMatch(/^--focus/);
  expect(readFileSync(join(cwd, taken), 'utf8')).toBe('mine');
});

test('a word after install that is no shell is refused', async () => {
  expect(await answerOf(cruise(), '--completion install csh', { env: atHome(scratch()) })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('shell is not one of'),
  });
});

test("a flag of two letters is described, unless a parent's takes it", () => {
  const program = new Command12('t').option('-kk, --key <key>');
  program.command('sub').option('-kk, --kind');
  const { options, commands } = describe(program);
  expect(options[0]).toMatchObject({ names: ['key'], singleDashNames: ['kk'] });
  expect(commands[0].options[0]).not.toHaveProperty('singleDashNames');
});
