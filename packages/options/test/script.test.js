import { addOptionType, sourceOf } from '@cmdstack/options';
import { parseCommandLine } from '@cmdstack/options/script';
import { expect, test } from 'vitest';
import { exec, scratch } from '../../../test-support/programs.js';
import { outcomeOf } from './end-of-script.js';

const DASHES = 'To give an arg that starts with a dash, put "--" before it.';

const COUNT = {
  name: 'count',
  desc: 'Count lines.',
  version: '1.2.3',
  options: {
    '-n, --top <n>': { type: 'integer', default: 10, env: 'TOP' },
    '--token <token>': { secret: true, group: 'Access' },
  },
  args: { '<files...>': 'What to count.' },
};

test('a script gets its options and args, and nothing more', () => {
  const { values } = outcomeOf(COUNT, ['a', '--help=false', '--', '-b'], { TOP: '3' });
  expect(values).toEqual({ opts: { top: 3 }, args: { files: ['a', '-b'] } });
  expect(sourceOf(values.opts, 'top')).toBe('env');
});

test.each(['--help --help=false', '-h --no-help', '--version --version=0'])(
  'a required option is still needed after %s',
  (line) => {
    const options = { '--name <name>': { required: true }, '-h, --[no-]help': '' };
    const { stderr } = outcomeOf({ version: '1', options }, line.split(' '));
    expect(stderr).toContain('missing required option: "--name"');
  },
);

test('an unknown option gets a hint about "--", if it may be an arg', () => {
  expect(outcomeOf(COUNT, ['- wash up']).stderr).toContain(DASHES);
  expect(outcomeOf(COUNT, ['--tpo']).stderr).not.toContain(DASHES);
  expect(outcomeOf(COUNT, ['--top=x']).stderr).not.toContain(DASHES);
  expect(outcomeOf({}, ['- wash up']).stderr).not.toContain(DASHES);
  expect(outcomeOf({ args: { '<key>': { secret: true } } }, ['-x']).stderr).not.toContain(DASHES);
});

test('help and the version need no args, and no valid variable', () => {
  expect(outcomeOf(COUNT, ['--version'], { TOP: 'x' })).toEqual({
    status: 0,
    stdout: '1.2.3\n',
    stderr: '',
  });
  expect(outcomeOf(COUNT, ['-h'], { TOP: 'x' }).stdout).toMatchInlineSnapshot(`
    "Count lines.

    Usage: count [OPTIONS] FILES...

    Args:
      FILES...            What to count.

    Options:
      -n, --top N         [default: 10] [env: TOP]
      -h, --help          Show this help.
          --version       Show the version and exit.

     Access:
          --token TOKEN
    "
  `);
});

test.each([
  [['--tpo'], 'unknown option: "--tpo"\nDid you mean this?\n    --top'],
  [['-n', 'x', 'a'], 'the value of "-n" is not an integer: "x"'],
  [[], 'missing required arg: "FILES"'],
  [['--tokenhunter2'], `unknown option: "--token***"\n${DASHES}`],
])('%j is reported with the usage', (words, message) => {
  expect(outcomeOf(COUNT, words)).toEqual({
    status: 1,
    stdout: '',
    stderr: `count: error: ${message}\nusage: count [OPTIONS] FILES...\nTry "count --help".\n`,
  });
});

test('a flag of its own named version is left to a script that has no version', () => {
  expect(outcomeOf({ options: { '--version': '' } }, ['--version']).values.opts).toEqual({
    version: true,
  });
});

test('a custom type of the main entry works, and its error is reported', () => {
  const parseArg = (_option, _flag, word) => new URL(word).host;
  addOptionType({ name: 'host', takesArg: true, helpArg: 'URL', parseArg });
  const settings = { args: { '<site>': { type: 'host' } } };
  expect(outcomeOf(settings, ['https://a.test/b']).values.args).toEqual({ site: 'a.test' });
  expect(outcomeOf(settings, ['b']).stderr).toContain('error: Invalid URL');
});

test.each([
  [{ commands: {} }, 'that needs tool()'],
  [{ description: 'x' }, 'write desc'],
  [{ version: 1 }, 'must be strings'],
  [{ argv: 'a b' }, 'a list of strings'],
  [{ args: { '[a]': '', '<b>': '' } }, 'must be in [brackets]'],
])("%j is the author's error", (settings, message) => {
  expect(() => parseCommandLine(settings)).toThrow(message);
});

test('long help reaches a slow pipe whole, and help that is lost is a failure', () => {
  const cwd = scratch({
    'long.mjs': `import { parseCommandLine } from '${new URL('../dist/script.js', import.meta.url)}';
      parseCommandLine({ desc: 'word\\n'.repeat(100_000) });`,
  });
  const run = (rest) =>
    exec('sh', ['-c', `"$0" long.mjs --help ${rest}`, process.execPath], { cwd });
  expect(run('| (sleep 0.3; tail -n 4)').stdout).toMatch(/^Usage: long \[OPTIONS]\n.*help\.\n$/s);
  expect(run('> /dev/full').status).toBe(1);
});

test.each([
  [['--cert=~/a.pem'], {}, '/home/ann/a.pem'],
  [[], { CERT: '~' }, '/home/ann'],
  [['--cert=~bob/a.pem'], {}, '~bob/a.pem'],
  [['--cert=a/~/b'], {}, 'a/~/b'],
  [['--cert=~/a.pem'], { HOME: undefined }, '~/a.pem'],
])('the path in %j, with %j, is %s', (words, env, cert) => {
  const settings = { options: { '--cert <file>': { type: 'path', env: 'CERT' } } };
  expect(outcomeOf(settings, words, { HOME: '/home/ann', ...env }).values.opts).toEqual({ cert });
});

test('a secret is hidden where an error would show it', () => {
  const settings = { options: COUNT.options, args: { '<n>': { type: 'integer' } } };
  const { stderr } = outcomeOf(settings, ['--token', 'hunter2', 'hunter2']);
  expect([stderr.includes('not an integer'), stderr.includes('hunter2')]).toEqual([true, false]);
});
