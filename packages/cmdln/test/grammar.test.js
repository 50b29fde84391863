import { lazy } from '@cmdstack/cmdln';
import { markdown } from '@cmdstack/cmdln/docs';
import { runCli } from '@cmdstack/cmdln/testing';
import { describe, expect, test } from 'vitest';
import { FORMS, LISTS } from './forms.js';
import { run, seen } from './tools.js';

const many = (name, fields) => ({ name, variadic: true, ...fields });

describe.each(FORMS)('with %s', (_, { dump, echo, group, tool }) => {
  describe('args', () => {
    const cli = tool({
      cp: echo({ args: [many('src', { required: true }), { name: 'dest' }] }),
      log: echo({
        args: [
          { name: 'rev', optional: true },
          { name: 'paths', afterDashes: true },
        ],
      }),
      exec: echo({
        interspersedOptions: false,
        args: [{ name: 'pod' }, many('cmd', { afterDashes: true, required: true })],
      }),
      set: echo({
        args: [
          { name: 'port', type: 'integer', max: 9 },
          { name: 'pairs', type: 'map' },
        ],
      }),
    });

    test.each([
      ['cp a b c', { src: ['a', 'b'], dest: 'c' }],
      ['log main -- a -b --', { rev: 'main', paths: ['a', '-b', '--'] }],
      ['log -- a', { paths: ['a'] }],
      ['log main', { rev: 'main', paths: [] }],
      ['exec web -- ls -- -l', { pod: 'web', cmd: ['ls', '--', '-l'] }],
      ['set 1 A=1 B=2', { port: 1, pairs: { A: '1', B: '2' } }],
    ])('%s', async (line, args) => {
      expect((await seen(cli, line)).args).toEqual(args);
    });

    test.each([
      ['cp a', 'missing required arg: "DEST"\nusage: tool cp [OPTIONS] SRC... DEST'],
      [
        'log main a',
        'too many args: "a" (expected at most 1, got 2)\nusage: tool log [OPTIONS] [REV] [-- PATHS...]',
      ],
      [
        'exec web',
        'missing required arg: "CMD", after "--"\nusage: tool exec [OPTIONS] POD -- CMD...',
      ],
      ['set 10', 'the value of PORT is more than 9: "10"'],
    ])('%s is refused', async (line, message) => {
      expect((await run(cli, line)).stderr).toContain(message);
    });

    test('a variadic one takes half a million words', async () => {
      const { stdout } = await runCli(cli, ['cp', ...Array(500_000).fill('a'), 'b']);
      expect(JSON.parse(stdout).args.src).toHaveLength(500_000);
    });
  });

  test('the new kinds of option work as globals, at any depth', async () => {
    const global = true;
    const options = [
      { name: 'v', type: 'count', global },
      { names: ['sign', 'S'], type: 'string', preset: 'me', global },
      { name: 'e', type: 'map', global },
      { name: 'cache', type: 'bool', default: true, global },
      { name: 'ci', type: 'bool', implies: { wait: '1s' }, global },
      { name: 'wait', type: 'duration', global },
    ];
    const leaf = echo({ options: [{ name: 'q', type: 'bool' }], args: [many('rest')] });
    const cli = tool({ a: tool({ leaf }) }, { options, anyOf: [['ci', 'sign']] });
    expect(await seen(cli, '-v a -e A=1 leaf -vqvS file --cache=false -eB=2 --ci')).toEqual({
      opts: { q: true },
      args: { rest: ['file'] },
      globals: { v: 3, sign: 'me', e: { A: '1', B: '2' }, cache: false, ci: true, wait: 1000 },
    });
    expect((await run(cli, 'a leaf')).stderr).toContain(
      'usage: tool [OPTIONS] (--ci | --sign[=ARG])... COMMAND',
    );
    expect((await run(cli, 'a leaf -h')).status).toBe(0);
  });

  test('oneOf shows in usage, descriptions and manuals', async () => {
    const options = ['file', 'url'].map((name) => ({
      names: [name, name[0]],
      type: 'string',
      helpArg: name.toUpperCase(),
    }));
    const cli = tool({ get: echo({ options, oneOf: [['f', 'url']] }) });
    expect((await run(cli, 'get -fa -ub')).stderr).toContain('"-f" cannot be used with "-u"');
    const spec = await cli.describe();
    expect(spec.commands[1].oneOf).toEqual([['file', 'url']]);
    expect(markdown(spec)).toContain('tool get [OPTIONS] (--file FILE | --url URL)');
  });

  test('a tool with run takes the two settings of the parser', async () => {
    const settings = {
      options: [{ name: 'v', type: 'count' }],
      args: [{ name: 'host' }, many('cmd')],
      run: dump,
    };
    expect(
      await seen(group({ ...settings, interspersedOptions: false }), '-v host ls -v --help'),
    ).toMatchObject({
      opts: { v: 1 },
      args: { host: 'host', cmd: ['ls', '-v', '--help'] },
    });
    expect(
      await seen(group({ ...settings, allowUnknownOptions: true }), 'host --nope -v'),
    ).toMatchObject({
      opts: { v: 1 },
      args: { cmd: ['--nope'] },
    });
  });

  describe('defaultCommand', () => {
    const serve = echo({ options: [{ names: ['port', 'p'], type: 'integer' }] });
    const open = lazy({}, async () => ({ default: echo({ args: [many('files')] }) }));
    const cli = tool(
      { serve, docs: tool({ open }, { defaultCommand: 'open' }) },
      {
        defaultCommand: 'serve',
        version: '1',
        options: [{ name: 'v', type: 'bool', global: true }],
      },
    );

    test.each([
      ['', { opts: {} }],
      ['--port 3 -v', { opts: { port: 3 }, globals: { v: true } }],
      ['-vp3', { opts: { port: 3 }, globals: { v: true } }],
      ['docs a -v b', { args: { files: ['a', 'b'] }, globals: { v: true } }],
      ['docs -- open', { args: { files: ['open'] } }],
    ])('gets "%s"', async (line, expected) => {
      expect(await seen(cli, line)).toMatchObject(expected);
    });

    test.each(['--env', 'serve --env', '--port 3 --env'])(
      'is not the value in "%s"',
      async (line) => {
        const options = [{ name: 'env', type: 'string', global: true }];
        const { stderr } = await run(tool({ serve }, { defaultCommand: 'serve', options }), line);
        expect(stderr).toContain('--env needs a value');
      },
    );

    test("leaves the tool its help, its version and its commands' typos", async () => {
      expect((await run(cli, '--help')).stdout).toMatch(/\[COMMAND\][\s\S]*serve +\[default\]/);
      expect((await run(cli, '--version')).stdout).toBe('1\n');
      expect((await run(cli, 'dcos')).stderr).toContain('Did you mean this?\n    docs');
    });
  });

  test('a deprecated command warns, and its help says so', async () => {
    const later = lazy({ deprecated: true }, async () => ({ default: echo() }));
    const cli = tool({ old: echo({ deprecated: 'use new' }), later });
    expect(await run(cli, 'old')).toMatchObject({
      status: 0,
      stderr: 'warning: "old" is deprecated: use new\n',
    });
    expect((await run(cli, 'later')).stderr).toBe('warning: "later" is deprecated\n');
    expect((await run(cli, '-h')).stdout).toMatch(
      /old +\[deprecated: use new\]\n +later +\[deprecated\]/,
    );
  });

  test('a global that no tool above has is reported by name, or gets its default', async () => {
    const needing = (fields) =>
      tool({ go: echo({ globals: [{ name: 'token', type: 'string', ...fields }] }) });
    expect(await run(needing({ required: true }), 'go')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        '"globals" requires "--token", but no tool above has that option',
      ),
    });
    expect((await seen(needing({ default: 'a' }), 'go')).globals).toEqual({ token: 'a' });
  });
});

describe('with lists of specs', () => {
  const { echo, tool } = LISTS;

  test.each([
    [
      () => echo({ args: [{ name: 'a', afterDashes: true }, { name: 'b' }] }),
      'arg "b": cannot follow "a"',
    ],
    [() => echo({ args: [many('a'), many('b')] }), 'arg "b": must be one required word'],
    [
      () => echo({ args: [{ name: 'a', type: 'integer', min: 2, max: 1 }] }),
      'arg "a": "min" is more',
    ],
    [() => echo({ effect: 'none' }), '"effect" is not one of'],
    [() => echo({ output: {} }), '"output" must be a Standard Schema'],
    [() => tool({}, { defaultCommand: 'nope' }), '"defaultCommand" must name a command'],
  ])('a wrong definition fails at once: %#', (define, message) => {
    expect(define).toThrow(message);
  });
});
