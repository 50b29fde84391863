// Written against this release: it uses projectKeys, configCommand, jsonArray, hidden columns, a skill,
// parseCommandLine, PowerShell's script and fileCandidates.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { skill } from '@cmdstack/cmdln/docs';
import { runCli } from '@cmdstack/cmdln/testing';
import { type Context, command, tool } from '@cmdstack/cmdln/tool';
import { fileCandidates } from '@cmdstack/commander';
import { type CommandSpec, completionScript } from '@cmdstack/completion';
import { barFor, forSpawn, parse, plugin, toolWith } from './library.js';

const cli = toolWith(['list']);
assert.deepEqual(await runCli(cli, ['list']), {
  status: 0,
  stdout: '0\tdry\n1\tdry\n',
  stderr: '',
});
assert.equal((await runCli(cli, ['list', '--fields', 'url'])).stdout, 'local\nlocal\n');
assert.deepEqual(JSON.parse((await runCli(cli, ['list', '--json', '--fields', 'id'])).stdout), [
  { id: 0 },
  { id: 1 },
]);
assert.match((await runCli(cli, ['config'])).stdout, /^list\.limit\t2\t.*\.depotrc\.json$/m);

// The project file has a key that the first may not take from it. The second reads no project file.
assert.equal((await runCli(toolWith(['url']), ['list'])).status, 1);
assert.equal((await runCli(toolWith([]), ['list'])).stdout, '0\tdry\n');

const stored: CommandSpec = JSON.parse(readFileSync('help-1.json', 'utf8'));
const now = await cli.describe();
const listOf = ({ commands }: CommandSpec) => commands?.find(({ name }) => name === 'list');
assert.deepEqual(now.config, stored.config);
assert.deepEqual([listOf(now)?.jsonArray, listOf(now)?.tableColumns], [true, ['id', 'note']]);
assert.match(skill(stored), /^---\nname: "?depot"?\n.*depot list/s);
assert.match(completionScript(stored, { shell: 'powershell' }), /Register-ArgumentCompleter/);

const { opts, args } = parse('a.txt', 'b.txt');
const typed: [number, string[]] = [opts.top, args.files];
assert.deepEqual(typed, [3, ['a.txt', 'b.txt']]);

const copy = command({
  run(context) {
    barFor(context).advance(1024);
    return context.spawn(process.execPath, ['-e', 'process.exit(4)'], forSpawn);
  },
});
assert.equal((await runCli(tool({ commands: { copy } }), ['copy'])).status, 4);

// A test of a handler may build these by hand.
const own: Pick<Context, 'ask' | 'confirm'> = { ask: async () => 'a', confirm: async () => true };
assert.equal(await own.ask('Name'), 'a');

assert.deepEqual(
  fileCandidates('help', { extensions: ['.json'] }).map(({ value }) => value),
  ['help-1.json'],
);
assert.equal(typeof plugin.name, 'string');

console.log('done');
