import { colors, command, lazy, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { run, screen, toolOf } from './keyed-tools.js';

const paint = colors();
const RED = '\x1b[31mx\x1b[39m';

const commands = {
  say: command({
    deps: { paint },
    args: { '[words...]': '' },
    run({ deps, stdout, stderr }) {
      stdout.write(deps.paint.stdout('red', 'x'));
      stderr.write(deps.paint.stderr(['red'], 'x'));
    },
  }),
  rows: command({ run: () => [{ id: 'x' }], table: [{ key: 'id', style: () => 'red' }] }),
  fail: command({
    args: { '[words...]': '' },
    interspersedOptions: false,
    run: () => Promise.reject(new Error('no')),
  }),
  dye: command({ options: { '--color <name>': '' }, run: () => Promise.reject(new Error('no')) }),
  lost: lazy({}, () => Promise.reject(new Error('no'))),
};
const cli = toolOf(
  { ...commands, sub: tool({ commands }) },
  { resources: [paint], envPrefix: 'T' },
);

async function onTerminal(line, env = {}, own = cli) {
  const [stdout, stderr] = [screen(), screen()];
  await own.run(line.split(' '), { stdout, stderr, env });
  return stdout.text + stderr.text;
}

async function inPipe(line, env = {}, own = cli) {
  const { stdout, stderr } = await run(own, line, { env });
  return stdout + stderr;
}

test('each stream is styled if it should have colour', async () => {
  const [stdout, stderr] = [screen(), Object.assign(screen(), { isTTY: false })];
  await cli.run(['say'], { stdout, stderr, env: {} });
  expect([stdout.text, stderr.text]).toEqual([RED, 'x']);
  expect(await onTerminal('say', { NO_COLOR: '1' })).toBe('xx');
  expect(await inPipe('say --color auto', { FORCE_COLOR: '1' })).toBe(RED + RED);
});

describe.each([
  'say FLAG',
  'FLAG say',
  'FLAG --help',
  'say --help FLAG',
  'help say FLAG',
  'sub FLAG',
  'sub say FLAG --help',
  'rows FLAG',
  'sub rows FLAG',
  'fail FLAG',
  'unknown FLAG',
  'sub unknown FLAG',
  '--bogus FLAG',
  'say --bogus FLAG',
  'sub say FLAG --bogus',
  'FLAG dye --color red',
  'FLAG lost',
])('"%s"', (line) => {
  test('obeys the option, over the environment', async () => {
    const [never, always] = ['--color=never', '--color always'].map((flag) =>
      line.replace('FLAG', flag),
    );
    expect(await onTerminal(never, { FORCE_COLOR: '1' })).not.toContain('\x1b');
    expect(await inPipe(always, { NO_COLOR: '1' })).toContain('\x1b');
    expect(await onTerminal(line.replace('FLAG', '--color=auto'))).toContain('\x1b');
  });
});

test.each(['dye --color always', 'fail -- --color=always', 'fail ls --color=always'])(
  'in "%s", the word is not ours',
  async (line) => {
    expect(await inPipe(line)).toMatch(/^t \w+: error: no\n$/);
  },
);

test('the last word wins, and then a variable, and then config', async () => {
  const configured = toolOf(commands, {
    resources: [paint],
    envPrefix: 'T',
    config: { color: 'always' },
  });
  const rows = (flags, env) => inPipe(`rows ${flags}`, env, configured);
  expect(await rows('')).toBe(`${RED}\n`);
  expect(await rows('', { T_COLOR: 'never' })).toBe('x\n');
  expect(await rows('--color never --color always', { T_COLOR: 'never' })).toBe(`${RED}\n`);
});

test('only the option colours the rows of a pipe, and nothing colours JSON', async () => {
  expect(await inPipe('rows', { FORCE_COLOR: '1' })).toBe('x\n');
  expect(JSON.parse(await inPipe('rows --json --color always'))).toEqual([{ id: 'x' }]);
});

test('a wrong value is a usage error', async () => {
  expect(await inPipe('say --color=blue')).toContain('is not one of auto, always, never: "blue"');
});

test('a tool with one command obeys it too', async () => {
  const single = tool({ resources: [paint], deps: { paint: colors() }, run() {} });
  expect(await onTerminal('--bogus --color never', {}, single)).toMatch(
    /^[^\p{Cc}]*unknown option/u,
  );
  expect(await inPipe('--color always -h', {}, single)).toContain('\x1b');
});

test('a wrong format is an error, with colour or without', async () => {
  const wrong = tool({ deps: { paint }, run: ({ deps }) => deps.paint.stdout('rde', 'x') });
  expect(await inPipe('', {}, wrong)).toContain("Received 'rde'");
});
