// Which lines the adapter answers itself, and which it leaves to the program.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { addCompletion, fileCandidates } from '@cmdstack/commander';
import { Command } from 'commander';
import { expect, onTestFinished, test } from 'vitest';
import { atHome, scratch } from '../../../test-support/programs.js';
import { answerOf } from './in-process.js';

const ANSWER = { status: 0, stdout: '\ncmdstack:blog\t\ncmdstack.end\n', stderr: '' };
const UNANSWERED = { status: undefined, stdout: '', stderr: '' };

function ship({ site = ['blog'], isSingle = false } = {}) {
  const program = new Command('ship').option('-v').option('--site <name>').exitOverride();
  program.configureOutput({ writeOut() {}, writeErr() {} });
  addCompletion(program, { values: { '--site': site } });
  const ran = [];
  const runner = isSingle ? program : program.command('deploy');
  runner.argument('[words...]').action((words) => void ran.push(words));
  return { program, ran };
}

test("a Tab after a shell's alias is answered, and runs no action", async () => {
  const { program, ran } = ship();
  const env = { CMDSTACK_COMPLETE: '1' };
  expect(await answerOf(program, 'deploy -v __complete --site b', { env })).toEqual(ANSWER);
  expect(ran).toEqual([]);
});

test('without the variable, only a first word asks for a Tab', async () => {
  const { program, ran } = ship();
  expect(await answerOf(program, '__complete --site b')).toEqual(ANSWER);
  expect(await answerOf(program, 'deploy __complete')).toEqual(UNANSWERED);
  expect(await answerOf(program, 'deploy a', { env: { CMDSTACK_COMPLETE: '1' } })).toEqual(
    UNANSWERED,
  );
  expect(ran).toEqual([['__complete'], ['a']]);
});

test('without the variable, a first word __complete is an arg where it can be one', async () => {
  const { program, ran } = ship({ isSingle: true });
  expect(await answerOf(program, '__complete a')).toEqual(UNANSWERED);
  expect(ran).toEqual([['__complete', 'a']]);
});

test("a program's own call of parseOptions is left alone", () => {
  const { program } = ship();
  expect(program.parseOptions(['__complete', 'a']).operands).toEqual(['__complete', 'a']);
  expect(program.parseOptions(['completion']).operands).toEqual(['completion']);
});

test('a promise is waited for under parseAsync, and is an error under parse', async () => {
  const { program } = ship({ site: async () => ['blog'] });
  expect(await answerOf(program, '__complete --site b', { method: 'parseAsync' })).toEqual(ANSWER);
  expect(await answerOf(program, '__complete --site b')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^ship: error: .* call parseAsync\(\) in place of parse\(\)\n$/),
  });
});

test("parseAsync runs an action, and passes commander's errors on", async () => {
  const { program, ran } = ship();
  await program.parseAsync(['deploy', 'a'], { from: 'user' });
  await expect(program.parseAsync(['--nope'], { from: 'user' })).rejects.toThrow('unknown option');
  expect(ran).toEqual([['a']]);
});

test.each([
  [false, 'completion', '# Bash completion for ship'],
  [false, '-v completion zsh', '#compdef ship'],
  [true, '--completion zsh', '#compdef ship'],
  [true, '--completion', '# Fish completion for ship'],
])('with one command: %s, "%s" prints a script', async (isSingle, line, start) => {
  const { program, ran } = ship({ isSingle });
  const { status, stdout } = await answerOf(program, line, { env: { SHELL: 'fish' } });
  expect([status, stdout.slice(0, start.length), ran]).toEqual([0, start, []]);
});

test('a program with one command runs as before', async () => {
  const { program, ran } = ship({ isSingle: true });
  expect([await answerOf(program, 'completion'), ran]).toEqual([UNANSWERED, [['completion']]]);
});

test.each([
  ['completion csh', 'Allowed choices'],
  ['completion zsh fish', 'too many arguments'],
  ['completion --nope', 'unknown option'],
  ['completion --help', 'outputHelp'],
])('"%s" is left to commander', async (line, message) => {
  await expect(answerOf(ship().program, line)).rejects.toThrow(message);
});

test.each([
  [false, 'completion --install'],
  [true, '--completion install'],
])('with one command: %s, "%s" installs for the user\'s shell', async (isSingle, line) => {
  const home = scratch();
  const env = { ...atHome(home), SHELL: 'fish' };
  expect((await answerOf(ship({ isSingle }).program, line, { env })).status).toBe(0);
  expect(existsSync(join(home, '.config/fish/completions/ship.fish'))).toBe(true);
});

test("a file of the user's is kept, and the error says what to do", async () => {
  const home = scratch({ '.config/fish/completions/ship.fish': 'mine' });
  const result = await answerOf(ship().program, 'completion fish --install', { env: atHome(home) });
  expect(result).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^ship: error: .*ship\.fish.*\n.+\n$/),
  });
});

test('help has the command once there are subcommands, and else the option', () => {
  expect(
    ship()
      .program.helpInformation()
      .match(/^ +-*completion\b/gm),
  ).toEqual(['  completion']);
  expect(ship({ isSingle: true }).program.helpInformation()).toContain('--completion [shell]');
});

function named(name, settings) {
  const program = new Command(name);
  addCompletion(program, settings);
  return program;
}

test('a name of several words is refused, and the name setting mends it', async () => {
  expect(await answerOf(named('npx ship'), '--completion zsh')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('the "name" setting'),
  });
  const { stdout } = await answerOf(named('npx ship', { name: 'ship' }), '--completion zsh');
  expect(stdout).toMatch(/^#compdef ship\n/);
});

test.each([
  [{ name: '@org/ship', bin: 'lib/cli.js' }, 'ship'],
  [{ bin: { other: 'other.js', sh: './lib/cli.js' } }, 'sh'],
  [{ bin: { sh: 'lib/cli.js', 'cli.js': 'lib/cli.js' } }, 'cli.js'],
  [{}, 'program'],
])('a program with no name gets the one in %j', async (manifest, name) => {
  const folder = scratch({
    'package.json': JSON.stringify(manifest),
    'lib/package.json': '{ "type": "module" }',
    'lib/cli.js': '',
  });
  const { argv } = process;
  process.argv = [argv[0], join(folder, 'lib/cli.js')];
  onTestFinished(() => {
    process.argv = argv;
  });
  expect((await answerOf(named(), '--completion zsh')).stdout).toMatch(`#compdef ${name}\n`);
  expect((await answerOf(named('own'), '--completion zsh')).stdout).toMatch('#compdef own\n');
});

test('a loader gets the script, and no action runs', async () => {
  const { program, ran } = ship();
  const { stdout } = await answerOf(program, '__complete --cmdstack-script zsh M');
  expect([stdout, ran]).toEqual([expect.stringMatching(/^\nM\.begin\n.*deploy.*M\.end\n$/s), []]);
});

test.each([
  [false, 'completion --install --local'],
  [true, '--completion install-local'],
])('with one command: %s, "%s" installs for npx too', async (isSingle, line) => {
  const home = scratch();
  await answerOf(ship({ isSingle }).program, line, { env: { ...atHome(home), SHELL: 'fish' } });
  expect(existsSync(join(home, '.config/fish/conf.d/cmdstack-ship.fish'))).toBe(true);
});

test('a function offers names and files together', async () => {
  const folder = scratch({ 'notes.txt': '', 'notes.yaml': '' });
  const site = (word) => [`${folder}/north`, ...fileCandidates(word, { extensions: ['.txt'] })];
  const { stdout } = await answerOf(ship({ site }).program, `__complete --site ${folder}/no`);
  expect(stdout.match(/\w[\w.]*(?=\t)/g)).toEqual(['north', 'notes.txt']);
  expect(fileCandidates(`${folder}/missing/`)).toEqual([]);
  expect(fileCandidates(`${folder}/`, { completionType: 'directory' })).toEqual([]);
});
