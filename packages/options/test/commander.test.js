// commander is the oracle: the same keys and the same line give the same values.
import { createParser } from '@cmdstack/options';
import { Command, Option } from 'commander';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pick = (...values) => fc.constantFrom(...values);
const NAMES = ['-a, --all', '-d, --dry-run', '-x', '--out-dir', '-n, --name', '--ws, --work-space'];

const entry = fc.record({
  names: pick(...NAMES),
  value: pick('', '', ' <v>', ' [v]', ' <v...>', ' [v...]'),
  extra: pick('', '', 'default', 'preset', 'choices', 'pair', 'negated'),
});

function keysOf({ names, value, extra }) {
  const negated = `--no-${/[a-z-]+$/.exec(names)[0].replace(/^-+/, '')}`;
  if (names !== '-x' && extra === 'negated') return [[negated, {}]];
  if (names !== '-x' && extra === 'pair' && !value.includes('...'))
    return [
      [names + value, {}],
      [negated, {}],
    ];
  if (value && extra === 'default')
    return [[names + value, { default: value.includes('...') ? ['d'] : 'd' }]];
  if (value.includes('[') && extra === 'preset') return [[names + value, { preset: 'p' }]];
  return [[names + value, value && extra === 'choices' ? { choices: ['a', 'b'] } : {}]];
}

const WORDS = [
  'a',
  'b',
  'c d',
  '',
  '-',
  '--',
  '-5',
  '-1.5',
  '-q',
  '--nope',
  '-ad',
  '-xn',
  '-na',
  '-ax',
  '-dxb',
  '-n=a',
];

function lineFor(keys) {
  const flags = keys.flatMap(([usage]) => usage.match(/(?<!\w)--?[a-z][a-z-]*/g));
  const attached = flags
    .filter((flag) => flag.length > 2)
    .flatMap((flag) => [`${flag}=a`, `${flag}=`]);
  return fc.array(
    fc.oneof(pick(...flags), pick(...flags, ...attached), pick('a', 'b'), pick(...WORDS)),
    { maxLength: 7 },
  );
}

function theirs(keys, words) {
  const program = new Command().exitOverride().helpOption(false).argument('[args...]');
  program.configureOutput({ writeErr() {} });
  for (const [usage, fields] of keys) {
    const option = new Option(usage);
    for (const [field, value] of Object.entries(fields)) option[field](value);
    program.addOption(option);
  }
  program.parse(words, { from: 'user' });
  return { ...program.opts(), _args: program.args };
}

function outcome(work) {
  try {
    const { _order, ...values } = work();
    return values;
  } catch (error) {
    return error;
  }
}

test('random keys and random lines give the values that commander gives', () => {
  const counts = { same: 0, refused: 0 };
  const cases = fc
    .uniqueArray(entry, { selector: ({ names }) => names, minLength: 1, maxLength: 4 })
    .map((entries) => entries.flatMap(keysOf))
    .chain((keys) => fc.tuple(fc.constant(keys), lineFor(keys)));
  const property = fc.property(cases, ([keys, words]) => {
    const ours = outcome(() => createParser({ options: Object.fromEntries(keys) }).parse(words, 0));
    const expected = outcome(() => theirs(keys, words));
    // The one deliberate difference that these lines can show: our own flag is no value.
    if (ours.code === 'MissingValue' && ours.message.includes('is the value')) return;
    if (expected instanceof Error) expect(ours).toBeInstanceOf(Error);
    else expect(ours).toEqual(expected);
    counts[expected instanceof Error ? 'refused' : 'same']++;
  });
  fc.assert(property, { numRuns: 5000 });
  expect(Math.min(counts.same, counts.refused)).toBeGreaterThan(1000);
});
