// Running a tool from other code: `cli.run()`, `runCli()` and `node -e`.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { CliError, command, resource, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { exec, nodes } from '../../../test-support/programs.js';
import { run, seen, toolOf } from './keyed-tools.js';
import { runBriefly, using } from './lifetimes.js';

describe('rootOptionWords', () => {
  const words = command({ run: (context) => console.log(JSON.stringify(context.rootOptionWords)) });
  const options = { '--color [when]': { global: true }, '-q': '' };

  test('holds only words that could be typed', async () => {
    const cli = toolOf({ words }, { options });
    expect(await seen(cli, '--color -q words')).toEqual(['--color', '-q']);
  });

  test("can stand before a command, whose name is then no option's value", async () => {
    const again = command({
      run: ({ root, rootOptionWords }) => root.run([...rootOptionWords, 'show']),
    });
    const show = command({ run: ({ globals }) => console.log(globals.color) });
    expect(await seen(toolOf({ again, show }, { options }), 'again --color')).toBe(true);
  });

  test('beforeCommand gets plain words too', async () => {
    const given = [];
    const cli = toolOf({ go: command({ options: { '--to [x]': '' }, run() {} }) }, { options });
    await cli.run(['--color', '-q', 'go', '--to'], { beforeCommand: (...all) => !given.push(all) });
    expect(given).toEqual([
      [
        ['--color', '-q'],
        ['go', '--to'],
      ],
    ]);
  });
});

test('a grace period of Infinity waits', async () => {
  const log = [];
  const stop = new AbortController();
  const slow = resource({ close: async () => log.push(await sleep(20, 'closed')) });
  const cli = using({ slow }, () => stop.abort());
  const result = await runBriefly(cli, 'go', { signal: stop.signal, gracePeriod: Infinity });
  expect([result, log]).toEqual([{ status: 130, stderr: '' }, ['closed']]);
});

test.each([
  [{ usage: true }, 2],
  [{ usage: true, exitStatus: 1 }, 1],
])('with a usageExitStatus of 2, a CliError with %j gives %i', async (settings, status) => {
  const cli = tool({ usageExitStatus: 2, run: () => Promise.reject(new CliError('no', settings)) });
  expect((await run(cli, '')).status).toBe(status);
});

test('runCli keeps the indent of a console group', async () => {
  function report() {
    console.group('a');
    console.log('b');
    console.groupEnd();
    console.log('c');
  }
  expect((await run(tool({ run: report }), '')).stdout).toBe('a\n  b\nc\n');
});

test("a handler's error gains nothing that can be seen", async () => {
  const error = new Error('no');
  const before = inspect(error);
  await run(tool({ run: () => Promise.reject(error) }), '');
  expect(inspect(error)).toBe(before);
});

describe.each(nodes())('on Node %s', (_, node) => {
  const evaluate = (code, ...words) =>
    exec(node, ['--input-type=module', '-e', code, ...words], {
      cwd: join(import.meta.dirname, '..'),
    });
  const IMPORTS = `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { runCli } from '@cmdstack/cmdln/testing';
    import { main, tool } from '@cmdstack/cmdln/tool';`;

  test.each([
    ['a timer', 'setTimeout(() => { throw new Error("late") }, 5)'],
    ['a promise', 'sleep(5).then(() => { throw new Error("late") })'],
  ])('of two runCli calls at once, the one in which %s throws fails', (_, stray) => {
    const { stdout } = evaluate(`${IMPORTS}
      const bad = tool({ async run() { ${stray}; await sleep(200) } });
      const good = tool({ async run() { await sleep(200) } });
      const results = await Promise.all([good, bad, good].map((cli) => runCli(cli, [])));
      console.log(results.map(({ status }) => status).join());`);
    expect(stdout).toBe('0,1,0\n');
  });

  test('an error that a runCli call has left behind is not blamed on another', () => {
    const result = evaluate(`${IMPORTS}
      await runCli(tool({ run() { setTimeout(() => { throw new Error('late') }, 50) } }), []);
      console.log(await runCli(tool({ async run() { await sleep(5000) } }), []));`);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining('late') });
  });

  test('under node -e every word is read, unless the program has arranged argv itself', () => {
    const start =
      "main(tool({ args: { '[w...]': '' }, run: ({ args }) => console.log(...args.w) }))";
    expect(evaluate(IMPORTS + start, 'a', 'b').stdout).toBe('a b\n');
    expect(evaluate(IMPORTS + start, '--', '-7', 'b').stdout).toBe('-7 b\n');
    const arranged = `${IMPORTS} process.argv.splice(1, 0, 'script'); ${start}`;
    expect(evaluate(arranged, 'a', 'b').stdout).toBe('a b\n');
  });
});
