// Holds `preset` to util-linux getopt, whose `::` is the same thing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exec, has } from '../../../test-support/programs.js';
import { read } from './reading.js';

const options = [
  { names: ['a', 'all'], type: 'bool' },
  { names: ['f', 'file'], type: 'string' },
  { names: ['S', 'sign'], type: 'string', preset: '' },
  { names: ['c', 'color'], type: 'string', preset: '' },
];
const GETOPT = 'getopt -q -o af:S::c:: -l all,file:,sign::,color:: --';

const word = fc.oneof(
  fc.constantFrom('x', 'a', '-', '--', '--all', '--file', '--sign', '--color', '--nope'),
  fc.constantFrom('--sign=', '--sign=k', '--color=a=b', '--file=y', '--all=x'),
  fc
    .string({ unit: fc.constantFrom(...'aafSSck='), minLength: 1, maxLength: 3 })
    .map((letters) => `-${letters}`),
);

function ours(argv) {
  try {
    const { _order, _args } = read(options, argv);
    const uses = _order.map(({ key, value }) =>
      value === true ? ` -${key}` : ` -${key} '${value}'`,
    );
    return `${uses.join('')} --${_args.map((arg) => ` '${arg}'`).join('')}`;
  } catch {
    return 'refused';
  }
}

test.runIf(has('getopt'))('an optional value is read as getopt reads it', () => {
  const cases = fc.sample(fc.array(word, { maxLength: 5 }), 1500);
  const input = cases.map(
    (argv) => `out=$(${GETOPT} ${argv.join(' ')}) && echo "$out" || echo refused`,
  );
  const theirs = exec('sh', [], { input: input.join('\n'), env: { POSIXLY_CORRECT: undefined } })
    .stdout.replace(/ --(all|file|color)\b/g, (_, name) => ` -${name[0]}`)
    .replaceAll(' --sign', ' -S')
    .split('\n');
  expect(theirs.filter((line) => line.includes('-S')).length).toBeGreaterThan(300);
  expect(cases.map((argv) => [argv, ours(argv)])).toEqual(
    cases.map((argv, at) => [argv, theirs[at]]),
  );
});
