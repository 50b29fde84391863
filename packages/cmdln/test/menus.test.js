// What a tool with menus() asks, and when. The answers are supplied, as a tool's own tests do.

import { Cmdln } from '@cmdstack/cmdln';
import { runWords } from '@cmdstack/cmdln/internal';
import { menus } from '@cmdstack/cmdln/prompts';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test, vi } from 'vitest';
import { echo, screen, toolOf } from './keyed-tools.js';

const withMenus = (go, settings) => toolOf({ go }, { prompts: menus(), ...settings });

/** `asked` has the lines of stderr, and `opts`, `args` and `deps` are what the command got. */
async function answer(cli, line, answers, more) {
  const { status, stdout, stderr } = await runCli(cli, line.split(' '), { answers, ...more });
  const asked = stderr
    .split('\n')
    .filter(Boolean)
    .map((each) => each.trimEnd());
  return { status, asked, ...(stdout.startsWith('{') && JSON.parse(stdout)) };
}

const withOptions = (options, settings) => withMenus(echo({ options, ...settings }));
const SITE = { '--site <name>': { required: true, prompt: 'Site', env: 'SITE' } };

describe('what is asked', () => {
  const cli = withOptions(
    {
      '--port <n>': { type: 'integer', default: 80, prompt: 'Port' },
      '--note <text>': { prompt: 'Note', env: 'NOTE' },
      '--tag <name>': { multiple: true, choices: ['a', 'b'], prompt: 'Tags' },
      '--force': { prompt: 'Force?' },
      '--no-cache': { prompt: 'Use the cache?' },
    },
    { args: { '[where]': { default: 'here', prompt: 'Where' } } },
  );

  test('each value with a prompt, in order, and an empty answer takes the default', async () => {
    expect(await answer(cli, 'go', ['', '', '', '', '', ''])).toEqual({
      status: 0,
      asked: [
        'Port (default: 80):',
        'Note:',
        'Tags (any number):',
        'Force? [y/N]',
        'Use the cache? [Y/n]',
        'Where (default: here):',
      ],
      opts: { port: 80, cache: true, ...(await answer(cli, 'go')).opts },
      args: { where: 'here' },
      deps: {},
    });
  });

  test('an answer is read as a word is', async () => {
    expect(await answer(cli, 'go', ['8', 'hi', 'b,a', true, false, 'there'])).toMatchObject({
      opts: { port: 8, note: 'hi', tag: ['b', 'a'], force: true, cache: false },
      args: { where: 'there' },
    });
  });

  test('nothing that a word, a variable or config gives', async () => {
    const go = echo({
      options: { ...SITE, '--a <x>': { prompt: 'A' }, '--b <x>': { prompt: 'B' } },
    });
    const configured = withMenus(go, { config: { go: { b: '2' } } });
    expect(await answer(configured, 'go --a 1', [], { env: { SITE: 's' } })).toMatchObject({
      status: 0,
      asked: [],
    });
  });

  test('without menus(), only what is required', async () => {
    const go = echo({ options: { '--note <text>': { prompt: 'Note' }, ...SITE } });
    expect((await answer(toolOf({ go }), 'go', ['s'], { env: { CI: '1' } })).asked).toEqual([
      'Site:',
    ]);
  });

  test('in the tools below too, and for a resource', async () => {
    const api = resource({
      options: { '--host <name>': { prompt: 'Host' } },
      open: ({ opts }) => opts.host,
    });
    const go = tool({ commands: { on: echo({ deps: { api } }) } });
    expect((await answer(withMenus(go), 'go on', ['h'])).deps).toEqual({ api: 'h' });
  });

  test('again after a bad answer, where a number is no place in the list', async () => {
    const picky = withOptions({
      '--size <s>': { required: true, choices: ['s', 'm'], prompt: 'Size' },
    });
    const { asked, opts } = await answer(picky, 'go', ['', '1', 'm']);
    expect(asked).toEqual([
      'Size:',
      'an answer is required',
      'Size:',
      'the answer is not one of s, m: "1"',
      'Size:',
    ]);
    expect(opts).toEqual({ size: 'm' });
  });

  test.each([
    [{ type: 'duration', default: '90s' }, '90s'],
    [{ type: 'date', default: new Date(0) }, '1970-01-01T00:00:00.000Z'],
    [{ type: 'json', default: { a: 1 } }, '{"a":1}'],
  ])('the default of %j is shown as it would be typed', async (fields, text) => {
    const { asked } = await answer(withOptions({ '--x <x>': { ...fields, prompt: 'X' } }), 'go', [
      '',
    ]);
    expect(asked).toEqual([`X (default: ${text}):`]);
  });

  test('an empty answer keeps the default of a list', async () => {
    const tags = { multiple: true, choices: ['a', 'b'], default: ['a', 'b'], prompt: 'Tags' };
    expect(await answer(withOptions({ '--tag <t>': tags }), 'go', [''])).toMatchObject({
      asked: ['Tags (any number) (default: a, b):'],
      opts: { tag: ['a', 'b'] },
    });
  });

  test('a secret shows no default, and no suggestions', async () => {
    const complete = vi.fn();
    const cli = withOptions({
      '--key <k>': { secret: true, default: 'dev', complete, prompt: 'Key' },
    });
    expect(await answer(cli, 'go', [''])).toMatchObject({ asked: ['Key:'], opts: { key: 'dev' } });
    expect(complete).not.toHaveBeenCalled();
  });
});

test("a shell's line does not ask again for what the top tool's start left empty", async () => {
  const options = { '--org <name>': { prompt: 'Org' } };
  const cli = withMenus(command({ options: { '--note <text>': { prompt: 'Note' } }, run() {} }), {
    options,
  });
  const session = { runs: { push: () => () => {} }, secrets: [] };
  const stderr = screen();
  await runWords(cli, ['go'], { stderr, env: {} }, { session, answers: ['', ''] });
  expect(stderr.text).toBe('Note: \n');
});

describe('no one is asked', () => {
  const cli = withOptions({ '--note <text>': { prompt: 'Note' }, ...SITE });
  const asking = withMenus(command({ run: ({ confirm }) => confirm('Sure?') }));

  test.each([
    ['go --no-input', {}, '--no-input was given'],
    ['--no-input go', {}, '--no-input was given'],
    ['go', { CI: 'true' }, 'the variable CI is set'],
    ['go', { CI: 'woodpecker' }, 'the variable CI is set'],
  ])('for "%s" with %j', async (line, env, reason) => {
    expect((await answer(cli, line, ['a', 'b'], { env })).asked[0]).toBe(
      't go: error: missing required option: "--site" (or set SITE)',
    );
    expect(await answer(asking, line, [true], { env })).toEqual({
      status: 1,
      asked: [`t go: error: cannot ask "Sure?": ${reason}`],
    });
  });

  test.each([
    ['go', '', true],
    ['go', '0', true],
    ['go', 'false', true],
    ['go --no-input=false', '', true],
    ['go --no-input', '', false],
    ['go', '1', false],
  ])('"%s" with CI=%s is interactive: %s', async (line, CI, interactive) => {
    const go = command({
      run: (context) => console.log(JSON.stringify({ interactive: context.interactive })),
    });
    expect(await answer(withMenus(go), line, [], { env: { CI } })).toMatchObject({ interactive });
  });

  test('the flag is in the help, but not among the values, and a tool may have its own', async () => {
    const run = ({ opts }) => console.log(JSON.stringify({ opts }));
    const script = tool({ prompts: menus(), run });
    expect((await runCli(script, ['--help'])).stdout).toMatch(/--no-input +Ask no questions/);
    expect((await answer(script, '--no-input')).opts).toEqual({});
    const own = tool({ prompts: menus(), options: { '--[no-]input': '' }, run });
    expect((await answer(own, '--no-input')).opts).toEqual({ input: false });
  });
});

describe('rules between options', () => {
  const A = { prompt: 'A', env: 'A' };
  const B = { prompt: 'B' };
  const two = (a, b, settings) =>
    withOptions({ '--a <x>': { ...A, ...a }, '--b <x>': { ...B, ...b } }, settings);

  test.each([
    ['a conflict with a word', two({ conflicts: 'b' }), 'go --b 1', [], []],
    ['a conflict with an answer', two({ conflicts: 'b' }), 'go', ['1'], ['A:']],
    ['no conflict with an empty answer', two({ conflicts: 'b' }), 'go', ['', '1'], ['A:', 'B:']],
    ['one of two, given', two({}, {}, { oneOf: [['a', 'b']] }), 'go', ['1'], ['A:']],
    [
      'the last of two',
      two({}, {}, { oneOf: [['a', 'b']] }),
      'go',
      ['', '', '1'],
      ['A:', 'B:', 'an answer is required', 'B:'],
    ],
    ['a requirement that was declined', two({}, { requires: 'a' }), 'go', [''], ['A:']],
    [
      'a requirement with a default',
      two({ default: 'x' }, { requires: 'a' }),
      'go',
      ['', '1'],
      ['A (default: x):', 'B:'],
    ],
    [
      'a requirement of an answer',
      two({ requires: 'b' }),
      'go',
      ['1', '', '2'],
      ['A:', 'B:', 'an answer is required', 'B:'],
    ],
    ['a value that is implied', two({ implies: { b: 'x' } }), 'go', ['1'], ['A:']],
  ])('%s', async (_, cli, line, answers, asked) => {
    expect(await answer(cli, line, answers)).toMatchObject({ status: 0, asked });
  });

  test('an answer cannot push out a variable', async () => {
    expect((await answer(two({ conflicts: 'b' }), 'go', [], { env: { A: '1' } })).opts).toEqual({
      a: '1',
    });
  });
});

describe('a line that is wrong, or asks for help, gets no question', () => {
  const api = resource({
    options: { '--key <n>': { type: 'integer', required: true } },
    open() {},
  });
  const go = echo({
    options: {
      ...SITE,
      '--n <n>': { type: 'integer', required: true },
      '--x': { conflicts: 'y' },
      '--y': '',
    },
    args: { '<first>': { type: 'integer' }, '[second]': { prompt: 'Second' } },
    deps: { api },
  });
  const top = { prompts: menus(), options: { '--org <name>': { prompt: 'Org' } } };
  const commands = {
    go,
    late: lazy({}, async () => ({ default: go })),
    sub: tool({ commands: { go } }),
  };

  test.each([
    ['go 1 --key 1 --n 1 --what', 't go: error: unknown option'],
    ['go 1 --key 1 --n x', 't go: error: the value of "--n" is not'],
    ['go 1 --key 1', 't go: error: missing required option: "-n"'],
    ['go 1 --key 1 --n 1 --x --y', 't go: error: "--x" cannot be used'],
    ['go x --key 1 --n 1', 't go: error: the value of FIRST'],
    ['go --key 1 --n 1', 't go: error: missing required arg'],
    ['go 1 2 3 --key 1 --n 1', 't go: error: too many args'],
    ['go 1 --n 1 --key x', 't go: error: the value of "--key"'],
    ['go 1 --n 1', 't go: error: missing required option: "--key"'],
    ['late x --key 1 --n 1', 't late: error: the value of FIRST'],
    ['sub go 1 --n 1 --x --y', 't sub go: error: "--x" cannot be used'],
    ['sub gone', 't sub: error: unknown command'],
    ['gone', 't: error: unknown command'],
  ])('%s', async (line, error) => {
    for (const settings of [top, { prompts: menus() }]) {
      const { asked } = await answer(toolOf(commands, settings), line, []);
      expect(asked[0]).toContain(error);
    }
  });

  test.each(['--help', 'go -h', 'help go', 'sub go --help'])('%s', async (line) => {
    expect(await answer(toolOf(commands, top), line, [])).toEqual({ status: 0, asked: [] });
  });

  test("but what a nested tool's config will give is not missing", async () => {
    const sub = tool({ commands: { go }, config: { go: { n: 1 } } });
    const result = await answer(toolOf({ sub }, top), 'sub go 1 --key 1', ['o', 's', '']);
    expect(result).toMatchObject({ status: 0, asked: ['Org:', 'Site:', 'Second:'] });
  });
});

describe("a tool's own run", () => {
  const api = resource({ options: { '--key <k>': { required: true } }, open() {} });
  const own = (settings) => tool({ options: SITE, run() {}, ...settings });
  const top = { options: { '--org <name>': { prompt: 'Org' } } };

  test.each([
    [{ resources: [api] }, 'go', ['Org:', 'Site:']],
    [{ args: { '<n>': { type: 'integer' } } }, 'go 1', ['Org:', 'Site:']],
    [{ args: { '<n>': { type: 'integer' } } }, 'go x', [expect.stringContaining('the value of N')]],
    [{ commands: { on: echo() } }, 'go', ['Org:', 'Site:']],
    [{ commands: { on: echo() } }, 'go off', [expect.stringContaining('unknown command')]],
  ])('%#: "%s"', async (settings, line, asked) => {
    const result = await answer(withMenus(own(settings), top), line, ['o', 's']);
    expect(result.asked.slice(0, asked.length)).toEqual(asked);
  });
});

test("a classic tool's method below it takes any words", async () => {
  class Old extends Cmdln {
    do_it(_name, opts, args, done) {
      done(void console.log(JSON.stringify({ args: [opts.site, ...args] })));
    }
  }
  Old.prototype.do_it.options = [{ name: 'site', type: 'string', prompt: 'Site' }];
  const cli = withMenus(new Old({ name: 'old' }), {
    options: { '--org <name>': { prompt: 'Org' } },
  });
  expect(await answer(cli, 'go it a b', ['o', 's'])).toMatchObject({
    status: 0,
    args: ['s', 'a', 'b'],
  });
});

test('ask with choices is answered by the value', async () => {
  const run = async ({ ask }) =>
    console.log(JSON.stringify({ port: await ask('Port', { choices: [80, 443] }) }));
  expect(await answer(withMenus(command({ run })), 'go', ['2', '443'])).toMatchObject({
    port: 443,
  });
});

test('an arg that was given is not asked for, and a secret one is not among the words', async () => {
  const complete = vi.fn(() => ['x']);
  const args = {
    '<a>': { prompt: 'A' },
    '<key>': { prompt: 'Key', secret: true },
    '<c>': { prompt: 'C', complete },
  };
  expect((await answer(withMenus(echo({ args })), 'go 1', ['k', 'x'])).asked).toEqual([
    'Key:',
    'C:',
  ]);
  expect(complete.mock.calls[0][1].words).toEqual(['go', '1']);
});

test('a flag that is turned off conflicts with nothing', async () => {
  const cli = withOptions({ '--all': '', '--name <n>': { prompt: 'Name', conflicts: 'all' } });
  expect((await answer(cli, 'go --all=false', ['n'])).asked).toEqual(['Name:']);
});

describe('complete', () => {
  const suggesting = (complete) =>
    withOptions({ '--site <name>': { required: true, prompt: 'Site', complete } });

  test('gets the values and the words so far, with the answers', async () => {
    const complete = vi.fn(() => ['x']);
    const go = echo({
      options: {
        '--a <x>': { prompt: 'A' },
        '--key <k>': { prompt: 'Key', secret: true },
        '--b <x>': { prompt: 'B', complete },
      },
      args: { '<one>': { prompt: 'One' }, '<two>': { prompt: 'Two', complete } },
    });
    const cli = withMenus(go, { options: { '--org <name>': { prompt: 'Org' } } });
    await answer(cli, 'go', ['o', '1', 'k', 'own', 'first', 'x']);
    const opts = { org: 'o', a: '1', key: 'k' };
    expect(complete.mock.calls).toMatchObject([
      ['', { opts, words: ['go', '--org=o', '--a=1'] }],
      ['', { opts: { ...opts, b: 'own' }, words: ['go', '--org=o', '--a=1', '--b=own', 'first'] }],
    ]);
  });

  test.each([
    [() => [], 'Site: there is nothing to suggest'],
    [
      () => Promise.reject(new Error('no\x1b network')),
      'Site: the suggestions could not be loaded: no\\u001b network',
    ],
  ])('says why it has no candidates, and asks for text', async (complete, reason) => {
    const { asked, opts } = await answer(suggesting(complete), 'go', ['own']);
    expect([asked, opts]).toEqual([[reason, 'Site:'], { site: 'own' }]);
  });

  describe('opens a resource', () => {
    const events = [];
    const api = resource({
      options: { '--token <t>': { required: true, prompt: 'Token' } },
      open: ({ opts }) => opts.token,
      close: (token) => events.push(`closed ${token}`),
    });
    async function complete(_word, { open, opts }) {
      events.push(...(await Promise.all([open(api), open(api)])), opts.token);
      return ['blog'];
    }
    const cli = withOptions({ '--site <name>': { prompt: 'Site', complete } }, { deps: { api } });

    test.each([
      ['go', ['t', 'blog'], {}, ['Token:', 'Site:'], ['t', 't', undefined, 'closed t', 'closed t']],
      ['go --token w', ['blog'], {}, ['Site:'], ['w', 'w', 'w', 'closed w', 'closed w']],
      ['go', ['blog'], { fakes: [api.fake('f')] }, ['Site:'], ['f', 'f', undefined]],
      ['go', [], {}, ['Token:', 't go: error: no answer was given to "Token"'], []],
    ])('for "%s" with %j', async (line, answers, more, asked, expected) => {
      events.length = 0;
      expect((await answer(cli, line, answers, more)).asked).toEqual(asked);
      expect(events).toEqual(expected);
    });
  });

  test('is not waited for after an abort', async () => {
    const stop = new AbortController();
    const cli = suggesting(() => new Promise(() => stop.abort()));
    expect(await answer(cli, 'go', ['x'], { signal: stop.signal })).toEqual({
      status: 130,
      asked: [],
    });
  });
});
