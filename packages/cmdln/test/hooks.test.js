import { once } from 'node:events';
import { UsageError } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms.js';

describe.each(FORMS)('with %s', (_, { command, group }) => {
  const run = (cli, line, input) => runCli(cli, line.split(' ').filter(Boolean), input);
  const print =
    (label) =>
    ({ args, opts, stdout }) =>
      void stdout.write(`${label} ${JSON.stringify([args.words, opts.all])}`);
  const args = [{ name: 'words', variadic: true }];
  const options = [{ name: 'all', type: 'bool' }];

  describe('a fallback run', () => {
    const cli = group({
      name: 'tool',
      options,
      args,
      run: print('fallback'),
      commands: { list: command({ args, run: print('list') }) },
    });

    test.each([
      ['', 'fallback [[],null]'],
      ['a list --all -7', 'fallback [["a","list","-7"],true]'],
      ['-- list', 'fallback [["list"],null]'],
      ['--all list a', 'list [["a"],null]'],
    ])('"%s"', async (line, stdout) => {
      expect(await run(cli, line)).toEqual({ status: 0, stdout, stderr: '' });
    });

    test('alone, it is a script with no commands', async () => {
      const script = group({ name: 'greet', options, args, run: print('hi') });
      expect((await run(script, 'help')).stdout).toBe('hi [["help"],null]');
      expect((await run(script, 'a -h')).stdout).toMatch(
        /^Usage: greet \[OPTIONS\] \[WORDS...\]\n\nOptions:\n.*\n.*\n$/,
      );
    });

    test('with no args, a word that is no command is a typo', async () => {
      const cli = group({
        name: 'tool',
        run: () => 4,
        commands: { list: command({ run() {} }) },
      });
      expect((await run(cli, '')).status).toBe(4);
      expect((await run(cli, 'lsit')).stderr).toContain('Did you mean this?\n    list');
    });
  });

  describe('around', () => {
    function nested(handler) {
      const log = [];
      const around = (level) => async (context, next) => {
        log.push(`${level} ${context.command}`);
        context.state[level] = true;
        try {
          await next();
        } finally {
          log.push(`end ${level}`);
        }
      };
      const leaf = command({ around: around('leaf'), run: handler });
      return {
        log,
        cli: group({
          name: 'tool',
          around: around('top'),
          commands: { group: group({ around: around('group'), commands: { leaf } }) },
        }),
      };
    }
    const WHOLE = ['top group', 'group leaf', 'leaf leaf', 'end leaf', 'end group', 'end top'];

    test('wraps the handler at each level, shares state with it, and keeps its status', async () => {
      const { cli, log } = nested(({ state }) => Object.keys(state).length);
      expect([(await run(cli, 'group leaf')).status, log]).toEqual([3, WHOLE]);
    });

    test('tears down after an error', async () => {
      const { cli, log } = nested(() => Promise.reject(new Error('no')));
      expect([(await run(cli, 'group leaf')).stderr, log]).toEqual([
        'tool group leaf: error: no\n',
        WHOLE,
      ]);
    });

    test.each([
      ['cleans up', ({ signal }) => once(signal, 'abort')],
      ['never reads the signal', () => new Promise(() => {})],
    ])('tears down after an abort, if the handler %s', async (_, handler) => {
      const { cli, log } = nested(handler);
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 20);
      expect([await run(cli, 'group leaf', controller), log]).toEqual([
        { status: 130, stdout: '', stderr: '' },
        WHOLE,
      ]);
    });

    test.each(['group leaf -h', 'help group', 'group leaf --nope', 'group leaf extra'])(
      'does not run for "%s"',
      async (line) => {
        const { cli, log } = nested(() => {});
        await run(cli, line);
        expect(log).toEqual([]);
      },
    );

    test('can skip the handler, and cannot lose its error by not waiting', async () => {
      const commands = { fail: command({ run: () => Promise.reject(new Error('no')) }) };
      expect(await run(group({ around: () => 9, commands }), 'fail')).toMatchObject({
        status: 9,
        stderr: '',
      });
      expect(
        (await run(group({ around: (_, next) => void next(), commands }), 'fail')).status,
      ).toBe(1);
      const slow = async (_, next) =>
        void (await Promise.all([void next(), new Promise(setImmediate)]));
      expect((await run(group({ around: slow, commands }), 'fail')).status).toBe(1);
      expect(
        (await run(group({ around: (_, next) => next().catch(() => 0), commands }), 'fail')).status,
      ).toBe(0);
    });
  });

  test('rewrite changes the words before a command is chosen', async () => {
    const cli = group({
      name: 'tool',
      options: [{ name: 'q', type: 'bool', global: true }],
      commands: {
        list: command({
          options,
          args,
          run: (context) => [print('list')(context), context.stdout.write(` ${context.globals.q}`)],
        }),
      },
      rewrite: (words) =>
        words[0] === 'la'
          ? ['list', '--all', '-q', ...words.slice(1)]
          : words[0] === 'list'
            ? undefined
            : ['list', ...words],
    });
    expect((await run(cli, 'la x')).stdout).toBe('list [["x"],true] true');
    expect((await run(cli, '-q --all')).stdout).toBe('list [[],true] true');
    expect((await run(cli, 'list y')).stdout).toBe('list [["y"],null] undefined');
    expect((await run(cli, '--help')).stdout).toContain('Commands:');
  });

  test('onError handles an error or passes it on, innermost first', async () => {
    const seen = [];
    const fail = command({
      args,
      run: (context) => Promise.reject(new Error(context.args.words[0])),
      onError: (error) => (error.message === 'inner' ? 0 : undefined),
    });
    const onError = (error, { command: name }) => {
      seen.push([error.message, name]);
      if (error.message === 'swap') throw new UsageError('swapped');
      return error.message === 'outer' ? 42 : undefined;
    };
    const cli = group({
      name: 'tool',
      onError,
      commands: { fail, three: command({ run: () => 3 }) },
    });
    expect(await run(cli, 'fail inner')).toMatchObject({ status: 0, stderr: '' });
    expect(await run(cli, 'fail outer')).toMatchObject({ status: 42, stderr: '' });
    expect((await run(cli, 'fail swap')).stderr).toMatch(/^tool: error: swapped\nusage:/);
    expect((await run(cli, '--nope')).status).toBe(1);
    expect((await run(cli, 'three')).status).toBe(3);
    expect(seen).toEqual([
      ['outer', 'fail'],
      ['swap', 'fail'],
      ['unknown option: "--nope"', undefined],
    ]);
  });

  test('usageExitStatus is for mistakes in the command line, at any depth', async () => {
    const commands = { fail: command({ run: () => Promise.reject(new Error('no')) }) };
    const cli = group({ usageExitStatus: 2, commands: { group: group({ commands }) } });
    const lines = ['', 'nope', '-z', 'group', 'group fail -z', 'group fail x', 'group fail'];
    expect(await Promise.all(lines.map(async (line) => (await run(cli, line)).status))).toEqual([
      2, 2, 2, 2, 2, 2, 1,
    ]);
  });
});
