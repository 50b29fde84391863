// Written against this release: it has fields of its own on our classes and on its specs.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { type Action, Shell } from '@cmdstack/appshell';
import { type Callback, Cmdln, command, lazy, UsageError } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { type CommandSpec, complete } from '@cmdstack/completion';
import { createParser, type OptionSpec, Parser } from '@cmdstack/options';

interface OwnSpec extends OptionSpec {
  readonly multiple: string;
  readonly form: number;
}
const own: OwnSpec = { name: 'tag', type: 'string', multiple: 'own', form: 1 };
const foreign = JSON.parse(
  '{ "min": 3, "max": 9, "delimiter": ",", "implies": "other", "extensions": ["txt"] }',
);
const specs: OptionSpec[] = [
  own,
  { name: 'text', type: 'string', ...foreign },
  { names: ['x', '-y'], type: 'bool' },
];
const parsed = createParser({ options: specs, strict: true }).parse(
  ['--tag', 'a', '--text', 'b,c', '-x'],
  0,
);
assert.deepEqual([parsed.tag, parsed.text, parsed.x], ['a', 'b,c', true]);

class OwnParser extends Parser {
  readonly table = 'own';
  readonly grammar = 'own';
}
assert.deepEqual(new OwnParser({ options: [] }).parse(['a'], 0)._args, ['a']);

class Classic extends Cmdln {
  readonly resources = ['own'];
  readonly external = true;
  readonly parts = 1;
  readonly handle = 2;
  do_go(_name: string, _opts: object, args: string[], callback: Callback) {
    callback(args.length > 0 ? new UsageError('no args') : undefined);
  }
}
assert.equal((await runCli(new Classic(), ['go'])).status, 0);
assert.equal((await runCli(new Classic(), ['go', 'a'])).stderr, 'classic go: error: no args\n');

const greet = command({
  options: [{ names: ['dry-run', 'n'], type: 'bool' }],
  args: [{ name: 'first-name' }],
  run: ({ opts, args, stdout }) =>
    void stdout.write(`${opts.dry_run} ${args.first_name} ${opts._args}\n`),
});
const cli = new Cmdln({
  name: 'tool',
  commands: { greet: lazy({}, async () => ({ default: greet })) },
});
assert.equal((await runCli(cli, ['greet', '-n', 'Ann'])).stdout, 'true Ann Ann\n');
const spec: CommandSpec = { name: 'tool', commands: [{ name: 'greet' }] };
assert.equal((await complete(spec, 'gr')).candidates[0]?.value, 'greet');

class Calculator extends Shell {
  operators = ['<', '>'];
  readonly machine = 'own';
}
const stdout = new PassThrough();
const shell = new Calculator({ stdin: Readable.from(['cmp 3 > 2\n']), stdout });
const compare: Action = function (argv) {
  this.write(`${shell.operators.indexOf(argv[2] ?? '')}\n`);
};
await shell.addCommand({ name: 'cmp', action: compare }).mount(cli).run({ batch: true });
assert.deepEqual([String(stdout.read()), existsSync('2')], ['1\n', false]);

console.log('done');
