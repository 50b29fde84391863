// Written against this release: it uses tool(), and builds that entry's contexts and objects by hand.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { runCli } from '@cmdstack/cmdln/testing';
import { type Context, command, type OpenContext, type Progress, tool } from '@cmdstack/cmdln/tool';
import type { AnyShell, CommandSpec } from '@cmdstack/completion';
import { type McpSettings, toolSchemas } from '@cmdstack/mcp';
import { api, cli, fake } from './library.js';

const shells: Record<AnyShell, 1> = { bash: 1, zsh: 1, fish: 1, nushell: 1, powershell: 1 };
const limits: McpSettings = { maxOutputSize: 1 };
assert.ok(shells && limits);

assert.deepEqual(await runCli(cli, ['list', 'blog']), {
  status: 1,
  stdout: 'blog\t2\n',
  stderr: '',
});
const { stdout } = await runCli(cli, ['--json', 'site', '--size', '1', '2'], { fakes: [fake] });
assert.deepEqual(JSON.parse(stdout), [{ site: '', width: 1 }]);
assert.deepEqual(
  (await toolSchemas(cli)).map(({ name }) => name),
  ['list', 'site_list'],
);

/** Every field of a stored description is still there, but for the texts, which may improve. */
function assertHolds(now: unknown, stored: unknown): void {
  if (typeof stored !== 'object' || stored === null) {
    assert.equal(now, stored);
    return;
  }
  for (const [key, value] of Object.entries(stored)) {
    if (!['help', 'summary', 'usage'].includes(key))
      assertHolds(Reflect.get(Object(now), key), value);
  }
}
const stored: CommandSpec = JSON.parse(readFileSync('help-1.json', 'utf8'));
assertHolds(JSON.parse((await runCli(cli, ['help', '--json'])).stdout), stored);

const stream = new PassThrough();
const bar: Progress = { advance() {}, done() {} };
const opening: OpenContext<object, object> = {
  opts: {},
  deps: {},
  stdin: stream,
  stdout: stream,
  stderr: stream,
  env: {},
  signal: new AbortController().signal,
  interactive: false,
  ask: async () => '',
  confirm: async () => true,
  spawn: async () => 0,
  progress: () => bar,
};
const context: Context<object, object> = {
  ...opening,
  args: {},
  globals: {},
  state: {},
  root: cli,
  rootOptionWords: [],
};
assert.equal(context.root.name, 'ship');

// A handler may return a stream that it has only piped into, and a caller may read the output afterwards.
const copy = command({
  deps: { api },
  run: (own) => Object.assign(own.stdout, { sent: own.stdout.write('x'.repeat(100_000)) }),
});
assert.equal(await tool({ commands: { copy: { ...copy } } }).run(['copy'], { stdout: stream }), 0);
assert.equal(stream.read().length, 100_000);

console.log('done');
