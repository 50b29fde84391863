// Menus on a fake terminal.

import { menus } from '@cmdstack/cmdln/prompts';
import { CliError, tool } from '@cmdstack/cmdln/tool';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeTerminal } from './fake-terminal.js';

// A key that was taken for the process's own would signal the whole test run.
beforeEach(() => void vi.spyOn(process, 'kill').mockReturnValue(true));

const [UP, DOWN] = ['\x1b[A', '\x1b[B'];

/** Asks for one option. `ended` gives the status and the value. */
async function menuFor(fields, { env = {}, signal, after, ...size } = {}) {
  const terminal = fakeTerminal(size);
  let value;
  async function run(context) {
    value = after ? [context.opts.x, await after(context)] : context.opts.x;
  }
  const cli = tool({
    name: 't',
    prompts: menus(),
    options: { '--x <x>': { prompt: 'Pick', ...fields } },
    run,
  });
  const ended = cli.run([], { ...terminal.streams, env, signal }).then((status) => [status, value]);
  await terminal.shows('Pick');
  return { ...terminal, terminal, ended };
}

const choices = ['web-2', 'web', 'db'];
const ONE = { choices, required: true };
const OPEN = { complete: choices, required: true };
const MANY = { choices, multiple: true };

test.each([
  ['Enter takes the first', ONE, '\r', 'web-2'],
  ['arrows move', ONE, `${DOWN}${DOWN}${UP}\r`, 'web'],
  ['typing filters, in any case', ONE, 'B-\n', 'web-2'],
  ['an exact match comes first', ONE, 'web\r', 'web'],
  ['Enter waits for a match', ONE, 'dx\r\x7f\r', 'db'],
  ['even after an arrow', ONE, `dx${DOWN}\r\x7f\r`, 'db'],
  ['no box is ticked if none matches', MANY, `dx${DOWN}\t\x7f\r\r`, ['db']],
  ['the default is selected', { choices, default: 'db' }, '\r', 'db'],
  ['and can be left', { choices, default: 'db' }, `${UP}\r`, 'web'],
  [
    'a default that is no candidate is offered too',
    { complete: choices, default: 'own' },
    '\r',
    'own',
  ],
  ['an optional value may be none', { choices }, '\r', undefined],
  ['a number stays one', { type: 'integer', choices: [80, 443] }, '44\r', 443],
  ['what was not suggested can be typed', OPEN, 'new\r', 'new'],
  ['even if it is a part of a candidate', OPEN, `d${DOWN}\r`, 'd'],
  [
    'a description is searched',
    { complete: ['a', { value: 'b', description: 'Blog' }] },
    'log\r',
    'b',
  ],
  ['Space ticks a box', MANY, ` ${UP} \r`, ['web-2', 'db']],
  ['a box that was filtered out stays ticked', MANY, 'db\t\x7f\x7fweb\t\r', ['db', 'web']],
  [
    'Enter only ticks the match, if no box is ticked',
    MANY,
    'web\r\x7f\x7f\x7fdb\t\r',
    ['web', 'db'],
  ],
  ['a list may stay empty', { ...MANY, default: [] }, '\r', []],
  ['its default is ticked', { ...MANY, default: ['db'] }, `${UP} \r`, ['db', 'web']],
  ['and can be cleared', { ...MANY, default: ['db'] }, ' \r', []],
  ['a typed item is kept', { complete: choices, multiple: true }, 'n\t\x7fdb\t\r', ['n', 'db']],
  ['Ctrl-Z keeps what is ticked', MANY, ` \x1a${DOWN} \r`, ['web-2', 'web']],
])('%s', async (_, fields, keys, value) => {
  const { type, ended, streams } = await menuFor(fields);
  type(keys);
  expect(await ended).toEqual([0, value]);
  expect(streams.stdin.isRaw).toBe(false);
});

test.each([
  [{ ...MANY, required: true }, '\r', 'an answer is required', ' \r', ['web-2']],
  [{ type: 'integer', complete: ['80'] }, 'x\r', 'not an integer', '8\r', 80],
])('a bad answer gets the menu again', async (fields, bad, problem, good, value) => {
  const { type, answer, ended } = await menuFor(fields);
  type(bad);
  await answer(new RegExp(`${problem}[^]*Pick`), good);
  expect(await ended).toEqual([0, value]);
});

test('descriptions stand beside the candidates, and each row is one line of plain text', async () => {
  const complete = [
    { value: 'blog', description: `The blog${'.'.repeat(40)}` },
    'a\x1b[2J\nb',
    '',
    'blog2',
    'blog2',
  ];
  const { screen, type, ended } = await menuFor({ complete, required: true }, { columns: 40 });
  expect(screen().match(/(?<=[●○] ).*/g)).toEqual([
    `> blog  The blog${'.'.repeat(15)}…`,
    '  a\\u001b[2J\\nb',
    '  blog2',
  ]);
  type(`${DOWN}\r`);
  expect(await ended).toEqual([0, 'a\x1b[2J\nb']);
  expect(screen()).toMatch(/Pick\n. {2}a\\u001b\[2J\\nb$/);
});

test('of 5,000 candidates, one page is drawn', async () => {
  const complete = () => Array.from({ length: 5000 }, (_, at) => `site-${at}`);
  const { terminal, shows, type, ended } = await menuFor({ complete, required: true });
  await shows('site-0');
  expect(terminal.written.match(/site-/g).length).toBeLessThan(11);
  type('4999\r');
  expect(await ended).toEqual([0, 'site-4999']);
});

test('a spinner shows while the candidates are slow', async () => {
  let give;
  const { screen, answer, ended } = await menuFor({
    required: true,
    complete: () => new Promise((resolve) => (give = resolve)),
  });
  expect(screen()).toMatch(/^\n[⠀-⣿] Pick$/);
  give(['late']);
  await answer('late', '\r');
  expect(await ended).toEqual([0, 'late']);
  expect(screen()).not.toMatch(/[⠀-⣿]/);
});

test('keys that were pressed at the spinner pick nothing', async () => {
  let give;
  const { type, answer, ended } = await menuFor({
    required: true,
    complete: () => new Promise((resolve) => (give = resolve)),
  });
  type('\r');
  give(['live', 'test']);
  await answer('test', `${DOWN}\r`);
  expect(await ended).toEqual([0, 'test']);
});

test.each([
  [` ${UP} \r`, 'web-2, db'],
  ['\r', '(none)'],
])('check boxes leave the names that were ticked on the screen', async (keys, names) => {
  const { type, screen, ended } = await menuFor(MANY);
  type(keys);
  await ended;
  expect(screen().split('\n').at(-1).slice(3)).toBe(names);
});

test("a failure of the candidates shows the error's hint", async () => {
  const complete = () => Promise.reject(new CliError('no login', { hint: 'Log in.' }));
  const { answer, ended } = await menuFor({ complete });
  await answer(/could not be loaded: no login\. Log in\.\nPick:/, 'own\r');
  expect(await ended).toEqual([0, 'own']);
});

test('keys that are typed ahead go to the next question', async () => {
  const after = ({ ask }) => Promise.all([ask('Name'), ask('Size', { choices: [1, 2] })]);
  const { type, ended } = await menuFor(ONE, { after });
  type('db\r\nAnn\r2\r');
  expect(await ended).toEqual([0, ['db', ['Ann', 2]]]);
});

describe('the terminal is restored, and its cursor was never hidden, after', () => {
  test.each([
    ['Ctrl-C', ({ type }) => type('w\x03'), 130],
    ['Ctrl-D', ({ type }) => type('\x04'), 1],
    ['Escape', ({ type }) => type('\x1b'), 1],
    ['the end of input', ({ streams }) => streams.stdin.end(), 1],
    ['an abort', (_, stop) => stop.abort(), 130],
  ])('%s', async (_, end, status) => {
    const stop = new AbortController();
    const menu = await menuFor(ONE, { signal: stop.signal });
    const { stdin, stderr } = menu.streams;
    expect(stdin.isRaw).toBe(true);
    end(menu, stop);
    expect(await menu.ended).toEqual([status, undefined]);
    expect([stdin.isRaw, stdin.listenerCount('data'), stderr.listenerCount('resize')]).toEqual([
      false,
      0,
      0,
    ]);
    expect(menu.terminal.written).not.toContain('\x1b[?25l');
  });
});

test('a dumb terminal gets the numbered list', async () => {
  const complete = [{ value: 'a', description: 'The first' }, 'b'];
  const { screen, type, ended } = await menuFor(
    { complete, default: 'a' },
    { env: { TERM: 'dumb' } },
  );
  expect(screen()).toBe('  1) a  The first\n  2) b\nPick (default: a):');
  type('2\r');
  expect(await ended).toEqual([0, 'b']);
});

test('what is printed while a menu is open comes after it', async () => {
  const { terminal, ended } = await menuFor(ONE);
  terminal.streams.stdout.write('code: 1234\n');
  terminal.type(`${DOWN}\r`);
  expect(await ended).toEqual([0, 'web']);
  expect(terminal.screen()).toMatch(/Pick\n.* web\ncode: 1234$/);
});
