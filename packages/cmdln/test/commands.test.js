import { text } from 'node:stream/consumers';
import { lazy } from '@cmdstack/cmdln';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { FORMS, LISTS } from './forms.js';
import { run, seen } from './tools.js';

describe.each(FORMS)('with %s', (_, { command, echo, group, tool }) => {
  describe('args', () => {
    const cli = tool({
      copy: echo({
        args: [
          { name: 'from-file' },
          { name: 'count', type: 'integer', default: 1 },
          { name: 'mode', choices: ['fast', 'safe'], optional: true },
        ],
      }),
      sum: echo({ args: [{ name: 'terms', type: 'number', variadic: true, required: true }] }),
    });

    test('are typed, and take defaults', async () => {
      expect((await seen(cli, 'copy a')).args).toEqual({ from_file: 'a', count: 1 });
      expect((await seen(cli, 'copy a 2 safe')).args).toEqual({
        from_file: 'a',
        count: 2,
        mode: 'safe',
      });
      expect((await seen(cli, 'sum -7 1.5')).args).toEqual({ terms: [-7, 1.5] });
    });

    test.each([
      ['copy', 'missing required arg: "FROM-FILE"'],
      ['copy a 1 fast x', 'too many args: "x" (expected at most 3, got 4)'],
      ['copy a x', 'the value of COUNT is not an integer: "x"'],
      [
        'copy a 1 fats',
        'the value of MODE is not one of fast, safe: "fats"\nDid you mean this?\n    fast',
      ],
    ])('"%s" gets an error and the usage', async (line, message) => {
      const usage = 'usage: tool copy [OPTIONS] FROM-FILE [COUNT] [MODE]';
      expect(await run(cli, line)).toEqual({
        status: 1,
        stdout: '',
        stderr: `tool copy: error: ${message}\n${usage}\nTry "tool copy --help".\n`,
      });
    });

    test('a required variadic one needs a word', async () => {
      expect((await run(cli, 'sum')).stderr).toContain('usage: tool sum [OPTIONS] TERMS...');
    });
  });

  describe('global options', () => {
    const leaf = echo({
      options: [
        { name: 'w', type: 'string' },
        { name: 'name', type: 'string' },
      ],
      args: [{ name: 'rest', variadic: true }],
    });
    const cli = tool(
      {
        leaf,
        exec: echo({ interspersedOptions: false, args: [{ name: 'rest', variadic: true }] }),
        group: lazy({}, async () => ({
          default: group({
            options: [{ name: 'deep', type: 'string', global: true }],
            commands: { leaf },
          }),
        })),
      },
      {
        options: [
          { names: ['verbose', 'v'], type: 'arrayOfBool', global: true },
          { names: ['host', 'h'], type: 'string', global: true },
          { name: 'name', type: 'string', global: true },
          { name: 'color', type: 'bool', negatable: true, global: true },
          { name: 'local', type: 'bool' },
        ],
      },
    );

    test.each([
      [
        '-v --local leaf a -v',
        { globals: { verbose: [true, true], local: true }, args: { rest: ['a'] } },
      ],
      ['leaf -vw x -wv', { globals: { verbose: [true] }, opts: { w: 'v' } }],
      ['leaf -h leaf --no-color', { globals: { host: 'leaf', color: false } }],
      ['--name=top leaf --name own', { globals: { name: 'top' }, opts: { name: 'own' } }],
      ['leaf ———verbose', { args: { rest: ['———verbose'] } }],
      ['leaf -- -v', { args: { rest: ['-v'] } }],
      ['exec -v ls -v', { globals: { verbose: [true] }, args: { rest: ['ls', '-v'] } }],
      ['group -v leaf --deep d -hH', { globals: { verbose: [true], deep: 'd', host: 'H' } }],
    ])('%s', async (line, expected) => {
      expect(await seen(cli, line)).toMatchObject(expected);
    });

    test.each([
      ['leaf --local', 'tool leaf: error: unknown option: "--local"'],
      ['leaf -v7', 'in "-v7" group'],
      ['leaf -v-name=x', 'in "-v-name=x" group'],
      ['leaf -vq', 'tool leaf: error: unknown option: "-q"'],
      ['leaf -w -v a', 'tool leaf: error: -w needs a value'],
      ['leaf --host -w a', '--host needs a value'],
      ['leaf --host', '--host needs a value'],
      ['leaf —verbose', 'type "--verbose"'],
      [
        'group leaf --verbos',
        'tool group leaf: error: unknown option: "--verbos"\nDid you mean this?\n    --verbose',
      ],
    ])('%s is refused', async (line, message) => {
      expect(await run(cli, line)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(message),
      });
    });

    test('help shows them under the names that work there', async () => {
      const { stdout } = await run(cli, 'leaf --help');
      expect(stdout).toMatch(
        /\n {6}--help .*\n\nGlobal options:\n.*--verbose\n {2}-h, --host ARG\n {6}--\[no-\]color\n$/,
      );
    });
  });

  test('a required top-level option may follow the command, and help does without it', async () => {
    const options = [
      { name: 'token', type: 'integer', required: true, global: true, env: 'TOKEN' },
    ];
    const cli = tool(
      { go: echo({ options: [{ name: 'to', type: 'string', required: true }] }) },
      { options, version: '1.2.3' },
    );
    expect((await seen(cli, 'go --to=x --token 1')).globals).toEqual({ token: 1 });
    expect((await run(cli, 'go --to=x')).stderr).toContain('missing required option: "--token"');
    for (const line of ['--help', 'help go', 'go -h', '--help go', 'go --nope -h', '--version']) {
      expect(await run(cli, line, { env: { TOKEN: 'bad' } })).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
    expect((await run(cli, '--version')).stdout).toBe('1.2.3\n');
  });

  describe('config', () => {
    const commands = {
      db: group({
        commands: { dump: echo({ options: [{ name: 'limit', type: 'integer', env: 'LIMIT' }] }) },
      }),
    };
    const options = [
      { name: 'profile', type: 'string', global: true },
      { name: 'user', type: 'string', required: true },
    ];

    test('a loader sees the top-level options, and each subcommand has a section', async () => {
      const config = async ({ opts }) => ({
        user: `${opts.profile}-user`,
        db: { dump: { limit: 5 } },
      });
      const cli = tool(commands, { options, config });
      expect(await seen(cli, 'db dump --profile p')).toMatchObject({
        opts: { limit: 5 },
        globals: { user: 'p-user' },
      });
      expect((await seen(cli, 'db dump', { env: { LIMIT: '6' } })).opts).toEqual({ limit: 6 });
    });

    test.each([
      [
        { db: { dump: { limit: 'x' } } },
        'the value of "config.db.dump.limit" is not an integer: "x"',
      ],
      [
        { db: { dump: { limt: 1 } } },
        'unknown config key: "config.db.dump.limt"\nDid you mean this?\n    limit',
      ],
      [{ db: { dupm: {} } }, 'unknown config key: "config.db.dupm"\nDid you mean this?\n    dump'],
      [{ db: { dump: 3 } }, '"config.db.dump" is not an object: 3'],
      [{ db: { dump: { help: true } } }, 'unknown config key: "config.db.dump.help"'],
    ])('the mistake in %j is named', async (config, message) => {
      expect((await run(tool(commands, { config }), 'db dump')).stderr).toContain(message);
    });
  });

  test('a lazy command is loaded on first need, and lists load nothing', async () => {
    const load = vi.fn(async () => ({ default: echo() }));
    const cli = tool({
      slow: lazy({ desc: 'Be slow.', aliases: ['s'] }, load),
      broken: lazy({}, async () => ({})),
    });
    expect((await run(cli, '--help')).stdout).toContain('slow (s)     Be slow.');
    expect((await run(cli, 'slwo')).stderr).toContain('    slow');
    expect(load).not.toHaveBeenCalled();
    expect((await run(cli, 'help s')).stdout).toMatch(/^Be slow.\n\nUsage: tool slow \[OPTIONS\]/);
    expect((await run(cli, 's')).status).toBe(0);
    expect(load).toHaveBeenCalledOnce();
    expect((await run(cli, 'broken')).stderr).toMatch(
      /^tool broken: error: .*the default export for "broken" must be a command\(\)/,
    );
  });

  test('abbreviation is opt-in, and must be unambiguous', async () => {
    const commands = {
      start: command({ run: () => 2 }),
      status: command({ aliases: ['stat'], run: () => 3 }),
      secret: echo({ hidden: true }),
    };
    expect((await run(tool(commands), 'star')).stderr).toContain('unknown command');
    const cli = tool({ group: group({ commands }) }, { abbreviate: true });
    expect([(await run(cli, 'g star')).status, (await run(cli, 'g statu')).status]).toEqual([2, 3]);
    expect((await run(cli, 'g st')).stderr).toContain(
      'ambiguous command: "st" could be start, status',
    );
    expect((await run(cli, 'g sec')).stderr).toContain('unknown command');
  });

  test('a help option that the tool declares itself shows the help', async () => {
    const cli = tool({ go: echo() }, { options: [{ name: 'help', type: 'bool' }] });
    expect(await run(cli, '--help go')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Usage:'),
    });
  });

  test('one nested tool takes its name from each parent', async () => {
    const shared = group({ commands: { list: echo() } });
    const cli = tool({ a: shared, b: group({ commands: { c: shared } }) });
    expect((await run(cli, 'a list x')).stderr).toMatch(/^tool a list: /);
    expect((await run(cli, 'b c nope')).stderr).toMatch(/^tool b c: /);
  });

  test('runs share nothing, and do not change the definition', async () => {
    const cat = command({
      options: [{ name: 'tag', type: 'arrayOfString', default: [], env: 'TAG' }],
      async run({ opts, stdin, stdout, state }) {
        state.count = (state.count ?? 0) + 1;
        opts.tag.push(await text(stdin));
        stdout.write(`${opts.tag} ${state.count}`);
      },
    });
    const cli = Object.freeze(tool({ cat }));
    const results = await Promise.all([
      run(cli, 'cat', { stdin: 'a' }),
      run(cli, 'cat', { stdin: 'b', env: { TAG: 't' } }),
      run(cli, 'cat'),
    ]);
    expect(results.map(({ stdout }) => stdout)).toEqual(['a 1', 't,b 1', ' 1']);
  });

  test('a thrown error is reported by its message, and a slip in the code by its stack', async () => {
    const cli = tool({
      fail: command({ run: () => Promise.reject(new Error('disk full')) }),
      slip: command({ run: ({ opts }) => opts.a.b }),
    });
    expect(await run(cli, 'fail')).toMatchObject({
      status: 1,
      stderr: 'tool fail: error: disk full\n',
    });
    expect((await run(cli, 'slip')).stderr).toMatch(/TypeError: .*\n +at /);
  });

  test('describe() gives plain data', async () => {
    const go = echo({
      desc: 'Go.\nFar.',
      aliases: ['g'],
      args: [{ name: 'to', complete: () => [] }],
      options: [{ name: 'at', type: 'date', default: new Date(0) }],
    });
    const spec = await tool({
      go: lazy({ desc: 'Go.', aliases: ['g'], hidden: true }, async () => ({ default: go })),
    }).describe();
    expect(JSON.parse(JSON.stringify(spec))).toStrictEqual(spec);
    expect(spec.commands[1]).toMatchObject({
      name: 'go',
      summary: 'Go.',
      help: 'Far.',
      hidden: true,
      args: [{ name: 'to', dynamic: true, required: true }],
    });
  });
});

describe('with lists of specs', () => {
  const { command, echo, tool } = LISTS;

  test.each([
    [() => command({}), '"run" must be a function'],
    [() => echo({ aliases: 'a' }), 'command: "aliases" must be a list of strings'],
    [() => echo({ options: [{ name: 'x', type: 'nope' }] }), 'option "x": "type"'],
    [() => echo({ args: [{ name: 'x', type: 'nope' }] }), 'arg "x": "type"'],
    [
      () =>
        echo({
          args: [
            { name: 'x', variadic: true },
            { name: 'y', optional: true },
          ],
        }),
      'arg "y": must be one required word',
    ],
    [
      () => echo({ args: [{ name: 'x', optional: true }, { name: 'y' }] }),
      'arg "y": must be "optional"',
    ],
    [() => tool({ a: { run() {} } }), 'command "a" must be a command()'],
    [() => tool({ a: echo({ aliases: ['b'] }), b: echo() }), 'ambiguous alias "b"'],
  ])('a wrong definition fails at once: %#', (define, message) => {
    expect(define).toThrow(message);
  });

  test("a variadic arg's schema gets each word", async () => {
    const cli = tool({
      size: echo({
        args: [
          { name: 'on', type: 'bool' },
          {
            name: 'words',
            variadic: true,
            default: ['ab'],
            schema: z.string().transform((word) => word.length),
          },
        ],
      }),
    });
    expect((await seen(cli, 'size false')).args).toEqual({ on: false, words: [2] });
    expect((await seen(cli, 'size yes a abc')).args).toEqual({ on: true, words: [1, 3] });
  });

  test('the synchronous script names a lazy command, and does not load it', () => {
    const load = vi.fn();
    expect(tool({ slow: lazy({}, load) }).bashCompletion()).toContain("'slow'");
    expect(load).not.toHaveBeenCalled();
  });
});
