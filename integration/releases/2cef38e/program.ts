// Written against this release: it builds our contexts by hand, and goes through our unions.
import assert from 'node:assert/strict';
import { PassThrough, Readable } from 'node:stream';
import { type ActionContext, Shell } from '@cmdstack/appshell';
import { shellCommand } from '@cmdstack/appshell/command';
import {
  Cmdln,
  type CmdlnSettings,
  type CommandContext,
  command,
  type HookContext,
} from '@cmdstack/cmdln';
import { configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import type { CompleteFunction, ScriptSettings, ShellName, ValueType } from '@cmdstack/completion';
import { type OptionSpec, type ParseErrorCode, parse, type Source } from '@cmdstack/options';

const shells: Record<ShellName, 1> = { bash: 1, zsh: 1, fish: 1, nushell: 1 };
const sources: Record<Source, 1> = { argv: 1, env: 1, config: 1, implied: 1, default: 1 };
const types: Record<ValueType, 1> = {
  bool: 1,
  string: 1,
  number: 1,
  integer: 1,
  positiveInteger: 1,
  date: 1,
  count: 1,
  duration: 1,
  map: 1,
};
const codes: Record<ParseErrorCode, 1> = {
  UnknownOption: 1,
  MissingValue: 1,
  UnexpectedValue: 1,
  InvalidValue: 1,
  MissingOption: 1,
  Conflict: 1,
  UnknownConfigKey: 1,
};
const shellOf = ({ shell = 'bash' }: ScriptSettings) => shells[shell];
assert.ok(shellOf({}) && sources && types && codes);

interface OwnSpec extends OptionSpec {
  readonly desc: number;
  readonly multiple: string;
}
const own: OwnSpec = { name: 'color', type: 'string', preset: 'always', desc: 1, multiple: 'own' };
const specs: OptionSpec[] = [own];
assert.deepEqual(parse({ options: specs, argv: ['--color', 'a'], slice: 0 })._args, ['a']);

const options = [
  { name: 'limit', type: 'integer' },
  { name: 'dry-run', type: 'bool' },
  { name: 'tags', type: 'arrayOfString' },
  { name: 'env', type: 'map' },
  { name: 'version-of', type: 'string' },
] as const;
const show = command({
  options,
  run: ({ opts: { _args, _order, ...values } }) => values,
  format: () => '',
});

interface OwnSettings extends CmdlnSettings {
  readonly resources: string;
  readonly external: number;
  readonly table: string;
}
const settings: OwnSettings = {
  name: 'tool',
  config: configFile({ files: ['config-1.json'] }),
  commands: { show, shell: shellCommand() },
  resources: 'own',
  external: 1,
  table: 'own',
};
const cli = new Cmdln(settings);
assert.deepEqual(JSON.parse((await runCli(cli, ['show', '--json'])).stdout), {
  json: true,
  limit: 5,
  dry_run: true,
  tags: ['a', '2'],
  env: { A: '1', B: 'true' },
  version_of: '1.5',
});
assert.match((await runCli(cli, [])).stdout, /^Usage: tool/);

const stream = new PassThrough();
const shared = {
  opts: { _args: [], _order: [] },
  globals: { _order: [] },
  stdin: stream,
  stdout: stream,
  stderr: stream,
  env: {},
  signal: new AbortController().signal,
  interactive: false,
  ask: async () => '',
  confirm: async () => true,
  state: {},
  root: cli,
  rootOptionWords: [],
};
const context: CommandContext<[], [], []> = { ...shared, args: {} };
const hookContext: HookContext<[], []> = { ...shared, command: undefined };
const actionContext: ActionContext = {
  signal: shared.signal,
  ask: shared.ask,
  handOver: async (work) => work(),
};
const find: CompleteFunction = (word, { words }) => [word, ...words];
assert.deepEqual(await find('a', { words: [], opts: {}, signal: actionContext.signal }), ['a']);
assert.equal(context.root.describeSync().name, hookContext.root.name);

class Piping extends Shell {
  operators = true;
}
const assigned = new Shell({ stdin: Readable.from(['a; a\n']), stdout: stream });
assigned.operators = true;
for (const shell of [assigned, new Piping({ stdin: Readable.from(['a; a\n']), stdout: stream })]) {
  await shell.addCommand({ name: 'a', action: () => shell.write('a') }).run({ batch: true });
  assert.equal(String(stream.read()), 'aa');
}

console.log('done');
