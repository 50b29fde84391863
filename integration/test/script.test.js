// A script on the options layer alone, held to a tool() with the same definition.
import cmdln from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { tool } from '@cmdstack/cmdln/tool';
import dashdash from '@cmdstack/options';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../packages/options/test/end-of-script.js';

const OPTIONS = [
  ['-v, --verbose', { type: 'count', desc: 'Tell more.' }],
  ['-n, --top <n>', { type: 'integer', default: 10, env: 'TOP', min: 1 }],
  ['--no-color', ''],
  ['--host [name]', { group: 'Network' }],
  ['--tag <tags...>', { choices: ['a', 'b'], deprecated: true }],
  ['--out <dir>', { required: true }],
  ['--token <token>', { secret: true }],
  ['-h, --height <n>', { type: 'number' }],
  ['--help', 'Explain.'],
];
const ARGS = [
  {},
  { '<file>': 'What to read.' },
  { '[n]': { type: 'integer', default: 1 }, '[rest...]': '' },
  { '<from...>': '', '<to>': { choices: ['a', 'b'] } },
  { '[key]': { secret: true }, '-- [words...]': '' },
];
const WORDS =
  'a b 7 -7 -- - -v -vn2 -vh -h --help --help=false --version -n --top=0 --no-color --host --tag --out --out=a --token --tokn=s --nope'.split(
    ' ',
  );

const definitions = fc
  .record({
    options: fc.subarray(OPTIONS).map(Object.fromEntries),
    args: fc.constantFrom(...ARGS),
    version: fc.constantFrom(undefined, '1.0.0'),
    desc: fc.constantFrom(undefined, 'Do it.'),
    set: fc.constantFrom(undefined, 'oneOf', 'anyOf'),
  })
  .map(({ set, options, ...others }) => ({
    ...others,
    name: 't',
    options: set ? { ...options, '-7': '', '--url <url>': '' } : options,
    ...(set && { [set]: [['7', 'url']] }),
  }));

test('a script reads, prints and ends as a tool does', async () => {
  const lines = fc.array(fc.constantFrom(...WORDS), { maxLength: 5 });
  const envs = fc.constantFrom({}, { TOP: '3' }, { TOP: 'x' });
  await fc.assert(
    fc.asyncProperty(definitions, lines, envs, async (definition, words, env) => {
      let values;
      const run = ({ opts, args }) => {
        values = { opts, args };
      };
      const result = await runCli(tool({ ...definition, run }), words, { env });
      const outcome = outcomeOf(definition, words, env);
      // A tool reads the options that it knows first. So of two mistakes it may name the other, and it
      // hides a secret that the script never reached.
      const isUnknown = ({ stderr }) => stderr.includes('unknown option');
      const mayDiffer = isUnknown(outcome) && (!isUnknown(result) || words.includes('--token'));
      const stderr = mayDiffer ? expect.any(String) : result.stderr;
      // For the same reason it may not see the word that follows a missing value.
      const [hint = ''] = / \(if ".* is the value.*/.exec(outcome.stderr) ?? [];
      if (!result.stderr.includes(hint)) outcome.stderr = outcome.stderr.replace(hint, '');
      expect(outcome).toEqual({ ...result, stderr, values });
    }),
    { numRuns: 3000 },
  );
});

test('cmdln and the options layer share their classes', async () => {
  let thrown;
  const onError = (error) => {
    thrown = error;
  };
  await runCli(tool({ run() {}, onError }), ['--nope']);
  expect(thrown.cause().constructor).toBe(dashdash.OptionParseError);
  expect(cmdln.dashdash).toBe(dashdash);
});
