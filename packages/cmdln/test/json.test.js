import { CmdlnError } from '@cmdstack/cmdln';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms.js';
import { run } from './tools.js';

describe.each(FORMS)('with %s', (_, { command, tool }) => {
  const count = command({
    args: [{ name: 'n', type: 'integer' }],
    run({ args, stdout }) {
      console.log('logged');
      stdout.write('written\n');
      if (args.n === 0)
        throw new CmdlnError({ message: 'none', code: 'Empty', cause: new Error('why') });
      return args.n;
    },
    format: (value, { args }) => `${value} of ${args.n}`,
  });
  const cli = tool({ count }, { around: (_, next) => next(console.log('hook')) });

  test('a number is data, and format gives its text', async () => {
    expect(await run(cli, 'count 3')).toEqual({
      status: 0,
      stdout: 'hook\nlogged\nwritten\n3 of 3\n',
      stderr: '',
    });
  });

  test('with --json, stdout holds the data alone', async () => {
    expect(await run(cli, 'count 3 --json')).toEqual({
      status: 0,
      stdout: '3\n',
      stderr: 'hook\nlogged\nwritten\n',
    });
  });

  test.each([
    ['count 0 --json', { code: 'Empty', message: 'none: why' }],
    ['count --nope --json', { code: 'Option', message: 'unknown option: "--nope"' }],
    ['count --json', { code: 'Usage', message: 'missing required arg: "N"' }],
  ])('the error of "%s" is JSON on stderr', async (line, error) => {
    const { status, stdout, stderr } = await run(cli, line);
    expect([status, stdout, JSON.parse(stderr.split('\n').at(-2))]).toEqual([1, '', { error }]);
  });

  test("so is one in the tool's own options, and data arrives beside the status of a teardown", async () => {
    const strict = tool(
      { count },
      { options: [{ name: 'token', type: 'string', required: true }] },
    );
    expect(JSON.parse((await run(strict, 'count 1 --json')).stderr).error.code).toBe('Option');
    const failing = tool({ count }, { around: (_, next) => next().then(() => 4) });
    expect(await run(failing, 'count 1 --json')).toMatchObject({ status: 4, stdout: '1\n' });
  });

  test.each([
    [undefined, null],
    [
      { big: 2n ** 64n, set: new Set([1]), map: new Map([['a', 1]]) },
      { big: '18446744073709551616', set: [1], map: { a: 1 } },
    ],
  ])('what JSON lacks is still one value: %#', async (value, expected) => {
    const { stdout } = await run(
      tool({ go: command({ run: () => value, format: () => '' }) }),
      'go --json',
    );
    expect(JSON.parse(stdout)).toEqual(expected);
  });

  test('a command that has its own --json keeps it', async () => {
    const options = [{ name: 'json', type: 'arrayOfString', delimiter: ',' }];
    const list = command({
      options,
      run: ({ opts }) => opts.json,
      format: (fields) => fields.join('+'),
    });
    expect((await run(tool({ list }), 'list --json a,b')).stdout).toBe('a+b\n');
  });
});
