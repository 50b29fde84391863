// Questions on a fake terminal, in a tool with no menus.

import { runCli } from '@cmdstack/cmdln/testing';
import { tool } from '@cmdstack/cmdln/tool';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeTerminal } from './fake-terminal.js';

// A key that was taken for the process's own would signal the whole test run.
beforeEach(() => void vi.spyOn(process, 'kill').mockReturnValue(true));
afterEach(() => vi.restoreAllMocks());

/** Runs a tool, types `keys` at its first question, and gives what `run` returned. */
async function typed(keys, { run, ...settings }, terminal = fakeTerminal()) {
  let result;
  async function keep(context) {
    result = await run(context);
  }
  const running = tool({ name: 't', ...settings, run: keep }).run([], terminal.streams);
  await terminal.shows(/[:?>\]]$/);
  if (typeof keys === 'function') keys(terminal);
  else terminal.type(keys);
  return {
    status: await running,
    result,
    screen: terminal.screen(),
    isRaw: terminal.streams.stdin.isRaw,
  };
}

const asking = (...request) => ({ run: ({ ask }) => ask(...request) });
const option = (fields, usage = '--x <x>') => ({
  options: { [usage]: { required: true, prompt: 'X', ...fields } },
  run: ({ opts }) => opts.x,
});

test.each([
  ['Name', 'Name: Ann'],
  ['Name?  ', 'Name? Ann'],
  ['a: b', 'a: b: Ann'],
  ['name>', 'name> Ann'],
])('%j is shown as %j', async (question, screen) => {
  expect(await typed('Anx\x7fn\r', asking(question))).toEqual({
    status: 0,
    result: 'Ann',
    screen,
    isRaw: false,
  });
});

test('a secret is not echoed, and is kept out of errors, unlike another answer', async () => {
  async function run({ ask }) {
    throw new Error(`${await ask('Key', { secret: true })} of ${await ask('Name')}`);
  }
  expect((await typed('hunter2\rAnnabel\r', { run })).screen).toBe(
    'Key:\nName: Annabel\nt: error: *** of Annabel',
  );
});

test('what is typed ahead, even half a line, is for the next questions', async () => {
  async function run({ ask, stdin }) {
    const answers = [await ask('A'), await ask('B')];
    const last = ask('C');
    stdin.write('d\r');
    return [...answers, await last];
  }
  expect((await typed('a\rb\rc', { run })).result).toEqual(['a', 'b', 'cd']);
});

test('a secret that is pasted with the answer before it is not echoed', async () => {
  const run = async ({ ask }) => [await ask('Name'), await ask('Key', { secret: true })];
  expect(await typed('Ann\rhunter2\r', { run })).toMatchObject({
    result: ['Ann', 'hunter2'],
    screen: 'Name: Ann\nKey:',
  });
});

test('stdin flows for its next reader', async () => {
  async function run({ ask, stdin }) {
    await ask('A');
    stdin.write('more');
    return String(await new Promise((resolve) => stdin.once('data', resolve)));
  }
  expect((await typed('a\r', { run })).result).toBe('more');
});

const NO_ANSWER = 't: error: no answer was given to "Name"';

test.each([
  ['Ctrl-C', 'A\x03', 130, 'Name: A'],
  ['Ctrl-D', '\x04', 1, `Name:\n${NO_ANSWER}`],
  [
    'a failure to read',
    ({ streams }) => streams.stdin.emit('error', new Error('EIO')),
    1,
    `Name:\n${NO_ANSWER}`,
  ],
  [
    'a terminal that is gone',
    ({ streams }) => Object.assign(streams.stdin, { fd: 9999 }).end(),
    129,
    'Name:',
  ],
])('%s ends a question', async (_, keys, status, screen) => {
  expect(await typed(keys, asking('Name '))).toEqual({ status, screen, isRaw: false });
});

test('after the end of input, nothing waits', async () => {
  const run = ({ ask }) => ask('First').catch(({ code }) => ask(code));
  const { screen } = await typed(({ streams }) => streams.stdin.end(), { run });
  expect(screen).toBe('First:\nt: error: no answer was given to "NoAnswer"');
});

describe.skipIf(process.platform === 'win32')("on the process's own terminal", () => {
  function ownTerminal() {
    const terminal = fakeTerminal();
    const { stdin } = terminal.streams;
    const signals = [];
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin);
    vi.spyOn(process, 'kill').mockImplementation((pid, name) => {
      signals.push([pid, name, stdin.isRaw]);
      terminal.show('\nStopped\n');
    });
    return { terminal, signals };
  }

  test('Ctrl-Z stops the job outside raw mode, and the question comes back', async () => {
    const { terminal, signals } = ownTerminal();
    const press = async () => {
      terminal.type('A\x1a');
      await terminal.shows('Stopped');
      signals.push(terminal.streams.stdin.isRaw);
      terminal.type('nn\r');
    };
    expect((await typed(press, asking('Name'), terminal)).screen).toBe(
      'Name: A\nStopped\nName: Ann',
    );
    expect(signals).toEqual([[0, 'SIGTSTP', false], true]);
  });

  test.each([
    [1, [[0, 'SIGINT', false]]],
    [0, []],
  ])('with %i listeners to survive it, Ctrl-C sends the job %j', async (count, expected) => {
    const { terminal, signals } = ownTerminal();
    vi.spyOn(process, 'listenerCount').mockReturnValue(count);
    expect((await typed('\x03', asking('Name'), terminal)).status).toBe(130);
    expect(signals).toEqual(expected);
  });

  test('the keys of another terminal send no signal', async () => {
    const { signals } = ownTerminal();
    vi.spyOn(process, 'listenerCount').mockReturnValue(1);
    await typed('\x1a\x03', asking('Name'));
    expect(signals).toEqual([]);
  });
});

test.each([
  ['y\r', true],
  [' \r', false],
  ['maybe\r No \r', false],
])('confirm takes %j', async (keys, answer) => {
  const { result, screen } = await typed(keys, { run: ({ confirm }) => confirm('Sure? ') });
  expect([result, screen.includes('Answer y or n.')]).toEqual([answer, keys.startsWith('maybe')]);
  expect(screen).toMatch(/^Sure\? \[y\/N\]/);
});

describe('ask with choices', () => {
  test('lists them by number, and gives the choice itself', async () => {
    const choices = [...'abcdefgh', 1, 'x\x07'];
    const { result, screen } = await typed('z\r11\r\r1\r', asking('Pick', { choices }));
    expect(result).toBe(1);
    expect(screen).toMatch(
      /^ {3}1\) a\n[\s\S]*\n {2}10\) x\\u0007\nPick: z\nthe answer is not one of a, /,
    );
    expect(screen).toMatch(/"11"\nPick:\nan answer is required\nPick: 1$/);
  });

  test.each([[[]], ['ab']])('refuses %j', async (choices) => {
    const { stderr } = await runCli(tool(asking('Pick', { choices })), [], { answers: [] });
    expect(stderr).toContain('ask: "choices" must be a list of one or more, for "Pick"');
  });
});

describe("an option's prompt", () => {
  const choices = ['a b', 'c', ' d'];

  test.each([
    [{ choices }, ' 2 \r', 'c'],
    [{ choices }, ' d\r', ' d'],
    [{ choices: [...'abcdefghij'] }, '10\r', 'j'],
    [{ choices }, '\x04', undefined],
    [{ choices }, '+2\r2.0\r  \rc\r', 'c'],
    [{ choices, multiple: true }, 'a b,2  3,\r', ['a b', 'c', ' d']],
    [{ choices, multiple: true, delimiter: ':' }, '1:c\r', ['a b', 'c']],
    [{ multiple: true, delimiter: ',' }, 'a b,c\r', ['a b', 'c']],
    [{}, '\r 2 \r', ' 2 '],
    [{ type: 'integer' }, 'x\r2\r', 2],
  ])('with %j takes %j', async (fields, keys, value) => {
    expect((await typed(keys, option(fields))).result).toEqual(value);
  });

  test.each([
    [option({ choices: ['c'], multiple: true }), '1', '  1) c\nX (one or more): 1'],
    [option({ choices: ['a', 'b'], type: 'map' }), 'k=a', 'X (a, b): k=a'],
    [option({ choices: ['a', 'b'] }, '--x <x> <y>'), 'a b', 'X (a, b): a b'],
    [option({ choices: ['a'], secret: true }), 'a', 'X:'],
    [
      { args: { '<x...>': { choices: ['a', 'b'], prompt: 'X' } }, run() {} },
      '1 2',
      '  1) a\n  2) b\nX (one or more): 1 2',
    ],
  ])('is shown as it can be answered: %#', async (settings, line, screen) => {
    expect(await typed(`${line}\r`, settings)).toMatchObject({ status: 0, screen });
  });
});

test('each item of a variadic arg is checked', async () => {
  const args = { '<x...>': { choices: ['a', 'b'], prompt: 'X' } };
  expect((await typed('a z\rb\r', { args, run: ({ args }) => args.x })).result).toEqual(['b']);
});

test('supplied answers are taken in order, and their questions are printed', async () => {
  const run = async ({ ask }) => console.log(await ask('A'), await ask('B'), await ask('C'));
  expect(await runCli(tool({ run }), [], { answers: [true, false, 'c'] })).toEqual({
    status: 0,
    stdout: 'yes no c\n',
    stderr: 'A: \nB: \nC: \n',
  });
});
