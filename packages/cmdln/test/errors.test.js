import { createServer } from 'node:net';
import { lazy } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms.js';
import * as keyed from './keyed-tools.js';
import { run } from './tools.js';

describe.each(FORMS)('with %s', (_, { command, echo, tool }) => {
  const reportOf = async (handler, input) =>
    (await run(tool({ go: command({ run: handler }) }), 'go', input)).stderr;

  async function closedPort() {
    const server = createServer();
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const { port } = server.address();
    await new Promise((resolve) => server.close(resolve));
    return port;
  }

  test('a failed fetch shows its cause', async () => {
    const port = await closedPort();
    expect(await reportOf(() => fetch(`http://127.0.0.1:${port}/`))).toBe(
      `tool go: error: fetch failed\n  caused by: connect ECONNREFUSED 127.0.0.1:${port}\n`,
    );
  });

  const circular = new Error('round');
  circular.cause = circular;

  test.each([
    [new Error('', { cause: new Error('inner') }), 'inner'],
    [new Error('cannot save: inner', { cause: new Error('inner') }), 'cannot save: inner'],
    [new Error('outer', { cause: 'text' }), 'outer\n  caused by: text'],
    [
      new AggregateError([new Error('one'), 'two'], 'All failed'),
      'All failed\n  caused by: one\n  caused by: two',
    ],
    [
      new AggregateError([new Error('one'), new Error('two')]),
      '2 errors\n  caused by: one\n  caused by: two',
    ],
    [new RangeError(), 'RangeError'],
    [circular, 'round'],
  ])('%s is shown with its causes', async (error, text) => {
    expect(await reportOf(() => Promise.reject(error))).toBe(`tool go: error: ${text}\n`);
  });

  test('a long list of parts is cut, and CMDSTACK_DEBUG shows stacks', async () => {
    const parts = Array.from({ length: 30 }, (_, index) => new Error(`part ${index}.`));
    expect(await reportOf(() => Promise.any(parts.map((part) => Promise.reject(part))))).toMatch(
      /part 8\.\n.* 21 more\n$/,
    );
    expect(
      await reportOf(() => Promise.reject(parts[0]), { env: { CMDSTACK_DEBUG: '1' } }),
    ).toMatch(/part 0\.\n +at /);
  });

  test("a user's unseen characters are spelled out, and the program's colours are kept", async () => {
    const fail = command({
      args: [{ name: 'word' }],
      run: ({ args }) => Promise.reject(new Error(`\x1b[1mno\x1b[22m ${args.word}`)),
    });
    const cli = tool({ fail });
    expect((await runCli(cli, ['fail\u00a0x'])).stderr).toContain(String.raw`"fail\u00a0x"`);
    expect((await runCli(cli, ['fail', 'a\u200b'])).stderr).toContain('\x1b[1mno\x1b[22m a\\u200b');
    expect((await runCli(cli, ['fail', '\x1b[8m'])).stderr).not.toContain('\x1b');
  });

  test.each([
    ['--port 1 serve', '--port is an option of "tool serve", so it goes after that.'],
    ['stop --port 1', '--port is an option of "tool serve".'],
    ['stop --dir .', '--dir is an option of "tool", so it goes before "stop".'],
    ['--depth 1 later', '--depth is an option of "tool later", so it goes after that.'],
  ])('"%s" says which command has the option', async (line, hint) => {
    const withOption = (name) => echo({ options: [{ name, type: 'string' }] });
    const later = lazy({}, async () => ({ default: withOption('depth') }));
    const cli = tool(
      { serve: withOption('port'), stop: echo(), later },
      { options: [{ name: 'dir', type: 'string' }] },
    );
    expect((await run(cli, line)).stderr.split('\n')[1]).toBe(hint);
  });
});

describe('an unknown option gets a hint about "--"', () => {
  const DASHES = 'To give an arg that starts with a dash, put "--" before it.';
  const cli = keyed.toolOf({
    add: keyed.echo({ options: { '--top': '' }, args: { '<text>': '' } }),
    serve: keyed.echo({ options: { '--port <n>': '' } }),
  });

  test('if the command takes args', async () => {
    expect((await runCli(cli, ['add', '- wash up'])).stderr.split('\n')[1]).toBe(DASHES);
    expect((await runCli(cli, ['add', '--', '- wash up'])).stdout).toContain('"text":"- wash up"');
  });

  test.each([
    ['serve -x', 'unknown option'],
    ['add --tpo', 'Did you mean'],
    ['add --port 1', 'is an option of "t serve"'],
  ])('but not for "%s"', async (line, instead) => {
    const { stderr } = await run(cli, line);
    expect(stderr).toContain(instead);
    expect(stderr).not.toContain(DASHES);
  });
});
