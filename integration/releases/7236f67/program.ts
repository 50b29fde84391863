// Written against this release: it uses finish, parse, columns, a project's config and the commander adapter.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { runCli } from '@cmdstack/cmdln/testing';
import { type Context, command, tool } from '@cmdstack/cmdln/tool';
import { addCompletion, describe } from '@cmdstack/commander';
import type { CommandSpec } from '@cmdstack/completion';
import { Command } from 'commander';
import { cli, forCommander, kindOf, outcomes } from './library.js';

assert.deepEqual(await runCli(cli, ['pay']), {
  status: 0,
  stdout: '0\texample.com\n1\texample.com\n',
  stderr: '',
});
assert.equal(
  (await runCli(cli, ['pay', '--json', '--fields', 'id'])).stdout,
  '{"id":0}\n{"id":1}\n',
);
assert.equal((await runCli(cli, ['pay', '--rows', '4'])).status, 3);
assert.deepEqual(
  outcomes.map(({ failed }) => failed),
  [false, false, true],
);

const stored: CommandSpec = JSON.parse(readFileSync('help-1.json', 'utf8'));
const now = await cli.describe();
assert.deepEqual(now.configFiles, stored.configFiles);
assert.deepEqual(now.commands?.at(-1)?.tableColumns, stored.commands?.at(-1)?.tableColumns);

// The words of the tool's options can be put before another command.
const again = command({
  run: ({ root, rootOptionWords }) => root.run([...rootOptionWords, 'show']),
});
const show = command({ run: ({ globals }) => console.log(globals.color) });
const coloured = tool({
  options: { '--color [when]': { global: true } },
  commands: { again, show },
});
assert.equal((await runCli(coloured, ['again', '--color'])).stdout, 'true\n');

// A test of a handler may build these by hand.
const own: Pick<Context, 'spawn' | 'progress'> = {
  spawn: async (_program, _words, settings?: { cwd?: string | undefined }) => (settings ? 1 : 0),
  progress: (_text, _settings?: { total?: number | undefined }) => ({ advance() {}, done() {} }),
};
assert.equal(await own.spawn('x'), 0);

const program = new Command('ship').option('--site <name>', 'where', 'blog');
addCompletion(program, forCommander);
assert.deepEqual(describe(program).options?.[0]?.complete, ['blog']);
assert.equal(describe(program).options?.[0]?.default, '"blog"');
assert.equal(kindOf({ completionType: 'file' }), 'file');

console.log('done');
