import { Cmdln, command as listCommand } from '@cmdstack/cmdln';
import { manPage } from '@cmdstack/cmdln/docs';
import { CliError, command, lazy, sourceOf, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { echo, run, seen, toolOf } from './keyed-tools.js';

test('args have camelCase keys, and a schema gets the whole list', async () => {
  const args = {
    '<src-dir>': '',
    '[INPUT]': '',
    '[ids...]': { schema: z.array(z.string()).transform(String) },
    '-- [words...]': '',
  };
  expect((await seen(toolOf({ go: echo({ args }) }), 'go a b c d -- -e')).args).toEqual({
    srcDir: 'a',
    input: 'b',
    ids: 'c,d',
    words: ['-e'],
  });
});

test('opts holds the options and nothing else, and still tells their sources', async () => {
  const go = command({
    options: { '--dry-run': '' },
    run: ({ opts }) => [Reflect.ownKeys({ ...opts }), sourceOf(opts, 'dryRun')],
    format: String,
  });
  expect(await seen(toolOf({ go }), 'go --dry-run --json')).toEqual([['dryRun'], 'argv']);
});

test.each([
  ['--tags a b --host -v go x', { tags: ['a', 'b'], host: true, v: true }, ['x']],
  ['go --tags a b -f x', { tags: ['a', 'b'] }, ['x']],
  ['go -o a --host h b', { host: 'h' }, ['b']],
  ['go --host -- x', { host: true }, ['x']],
  ['--size 1 2 go --tags=a x', { size: ['1', '2'], tags: ['a'] }, ['x']],
])('global options of every form are read in "%s"', async (line, globals, rest) => {
  const global = { global: true };
  const options = {
    '--tags <t...>': global,
    '--host [h]': global,
    '--size <w> <h>': global,
    '-v': global,
  };
  const go = command({
    options: { '-f': '', '-o <files...>': '' },
    args: { '[rest...]': '' },
    run: (context) => console.log(JSON.stringify([context.globals, context.args.rest])),
  });
  expect(await seen(toolOf({ go }, { options }), line)).toEqual([globals, rest]);
});

test('envPrefix names a variable for the value, and not for its --no- flag', async () => {
  const go = echo({ options: { '--no-cache': '', '--coverage.dir <d>': '' } });
  const env = { T_GO_CACHE: 'false', T_GO_COVERAGE_DIR: 'c' };
  expect((await seen(toolOf({ go }, { envPrefix: 'T' }), 'go', { env })).opts).toEqual({
    cache: false,
    coverage: { dir: 'c' },
  });
});

test('a prompt gives a value of any form', async () => {
  const asked = { required: true, prompt: 'Say' };
  const go = echo({
    options: { '--size <w> <h>': asked, '--a.b-c <x>': asked },
    args: { '<out-dir>': { prompt: 'Where' } },
  });
  const { stdout } = await run(toolOf({ go }), 'go', { answers: ['1 2', 'x', 'd'] });
  expect(JSON.parse(stdout)).toMatchObject({
    opts: { size: ['1', '2'], a: { bC: 'x' } },
    args: { outDir: 'd' },
  });
});

test('help and manuals show every form, under its group', async () => {
  const options = {
    '-i, --input <files...>': { desc: 'In.', group: 'Files' },
    '--host [name]': '',
    '--color[=when]': '',
    '--size <w> <h>': '',
    '--no-cache': '',
  };
  const cli = toolOf({ go: echo({ options }) });
  expect((await run(cli, 'go -h')).stdout).toMatch(
    /--host \[NAME]\n +--color\[=WHEN]\n +--size W H\n +--no-cache\n +-h, --help.*\n\n Files:\n +-i, --input FILES\.\.\. +In\.\n$/,
  );
  expect(manPage(await cli.describe())).toContain('\\-\\-host [NAME]');
});

test('--version and --help answer under the flags that are declared', async () => {
  const options = {
    '-v, --version': 'Show it.',
    '-?, --help': '',
    '--token <t>': { required: true },
  };
  const cli = toolOf(
    { go: echo({ options: { '-H, --help': '', '-h <host>': '' }, args: { '<a>': '' } }) },
    { version: '1.2', options },
  );
  for (const flag of ['-v', '--version'])
    expect(await run(cli, flag)).toEqual({ status: 0, stdout: '1.2\n', stderr: '' });
  for (const line of ['-?', 'go -H']) expect((await run(cli, line)).stdout).toContain('Usage: t');
});

test('with no command, help goes to stderr', async () => {
  expect(await run(toolOf({ go: echo() }), '')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Usage: t'),
  });
});

test('an unknown command is reported before a missing global option', async () => {
  const cli = toolOf(
    { db: tool({ commands: { go: echo() } }) },
    { options: { '--token <t>': { required: true, global: true } } },
  );
  for (const line of ['typo', 'db typo'])
    expect((await run(cli, line)).stderr).toContain('unknown command: "typo"');
  expect((await run(cli, 'db go')).stderr).toContain('missing required option');
});

test.each([{ aliases: ['g'] }, { hidden: true }])(
  "a lazy module's own %j must be given to lazy() too",
  async (listing) => {
    const load = async () => ({ default: echo(listing) });
    expect((await run(toolOf({ go: lazy({}, load) }), 'go')).stderr).toContain(
      `must be given to lazy(): lazy({ ${Object.keys(listing)}`,
    );
    expect((await run(toolOf({ go: lazy(listing, load) }), 'go')).status).toBe(0);
    expect((await run(new Cmdln({ commands: { go: lazy({}, load) } }), 'go')).status).toBe(0);
  },
);

test.each([
  [() => command({ description: '', run() {} }), 'there is no field "description"; write desc'],
  [() => command({ options: [], run() {} }), '"options" must be an object of usage keys'],
  [() => command({ args: { file: '' }, run() {} }), 'write one of <name>'],
  [() => command({ args: { '[a]': '', '<b>': '' }, run() {} }), 'arg "<b>": must be in [brackets]'],
  [() => command({ exitStatus: () => 1, run() {} }), '"exitStatus" needs "format" or "table"'],
  [() => tool({ table: ['a'] }), '"table" needs "run"'],
  [() => new CliError('x', { exitCode: 2 }), 'write exitStatus'],
])('a wrong definition says what to write: %#', (define, message) => {
  expect(define).toThrow(message);
});

test('a CliError is a plain error, with a hint on its own line', async () => {
  const cause = new Error('expired');
  const fail = (settings) =>
    command({ run: () => Promise.reject(new CliError('no', settings)), format: String });
  const cli = toolOf(
    { a: fail({ hint: 'Log in.', cause, exitStatus: 4, code: 'Auth' }), b: fail({ usage: true }) },
    { usageExitStatus: 2 },
  );
  expect(new CliError('no', { cause }).cause).toBe(cause);
  expect(await run(cli, 'a')).toEqual({
    status: 4,
    stdout: '',
    stderr: 't a: error: no\n  caused by: expired\nLog in.\n',
  });
  expect(JSON.parse((await run(cli, 'a --json')).stderr)).toEqual({
    error: { code: 'Auth', message: 'no: expired', hint: 'Log in.' },
  });
  expect(await run(cli, 'b')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('usage: t b'),
  });
});

test('tools and commands of the two entries mix, and the released ones ignore the new settings', async () => {
  const old = listCommand({
    deps: 1,
    table: 2,
    run: ({ opts }) => console.log(JSON.stringify(Object.keys(opts))),
  });
  const cli = toolOf({ group: new Cmdln({ commands: { inner: toolOf({ old, go: echo() }) } }) });
  expect(await seen(cli, 'group inner old')).toEqual(['_order', '_args']);
  expect(await seen(cli, 'group inner go')).toEqual({ opts: {}, args: {}, deps: {} });
  expect((await run(cli, 'help group inner go')).stdout).toContain('Usage: t group inner go');
});

test('help --json prints a part of the description', async () => {
  const cli = toolOf({
    db: lazy({}, async () => ({ default: tool({ commands: { go: echo({ aliases: ['g'] }) } }) })),
  });
  const spec = JSON.parse(JSON.stringify(await cli.describe()));
  expect(await seen(cli, 'help --json')).toEqual(spec);
  expect(await seen(cli, '--json help db g')).toEqual(spec.commands[1].commands[1]);
  expect(JSON.parse((await run(cli, 'help db og --json')).stderr).error.code).toBe(
    'UnknownCommand',
  );
});
