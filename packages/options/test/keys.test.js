import { createParser, describeOptions, parse, sourceOf } from '@cmdstack/options';
import { expect, test } from 'vitest';
import { z } from 'zod';

const argvOf = (line) => line.split(' ').filter(Boolean);

function read(options, line, input) {
  const { _order, _args, ...opts } = parse({
    options,
    argv: argvOf(line),
    slice: 0,
    env: {},
    ...input,
  });
  return _args.length > 0 ? { ...opts, _args } : opts;
}

test.each([
  [{ '-n, --dry, --dry-run': '' }, '--dry', { dryRun: true }],
  [{ '-x': '' }, '-x', { x: true }],
  [{ '-d [port] ': '' }, '-d 1', { d: '1' }],
  [{ '--force': '' }, '--force=false', { force: false }],
  [{ '--no-cache': '' }, '', { cache: true }],
  [{ '--no-cache': '' }, '--no-cache', { cache: false }],
  [{ '--[no-]color': '' }, '--color --no-color', { color: false }],
  [{ '--no-color': '', '--color': '' }, '', {}],
  [{ '--no-color': '', '--color': '' }, '--no-color --color', { color: true }],
  [{ '--out <dir>': '', '--no-out': '' }, '--out a --no-out', { out: false }],
  [{ '--host [name]': '' }, '--host 0.0.0.0', { host: '0.0.0.0' }],
  [{ '--host [name]': '', '-v': '' }, '--host -v a', { host: true, v: true, _args: ['a'] }],
  [{ '--port [n]': { type: 'integer', preset: 80 } }, '--port', { port: 80 }],
  [{ '--color[=when]': '' }, '--color never', { color: true, _args: ['never'] }],
  [{ '--color[=when]': '' }, '--color=never', { color: 'never' }],
  [{ '-o <files...>': '' }, 'a -o b c -od e', { o: ['b', 'c', 'd'], _args: ['a', 'e'] }],
  [{ '-o [files...]': '' }, '-o', { o: true }],
  [{ '--size <w> <h>': { type: 'integer' } }, '--size=1 -2 a', { size: [1, -2], _args: ['a'] }],
  [{ '-t <tag>': { multiple: true } }, '-t a b -t c', { t: ['a', 'c'], _args: ['b'] }],
  [{ '--coverage.out-dir <dir>': '' }, '', { coverage: {} }],
  [{ '--coverage.out-dir <dir>': '' }, '--coverage.out-dir a', { coverage: { outDir: 'a' } }],
  [
    { '-i <ids...>': { schema: z.array(z.string()).transform((ids) => ids.join('+')) } },
    '-i a b',
    { i: 'a+b' },
  ],
  [{ '-q': { implies: { dryRun: true } }, '--dry-run': '' }, '-q', { q: true, dryRun: true }],
])('%j reads "%s"', (options, line, expected) => {
  expect(read(options, line)).toEqual(expected);
});

test.each([
  [{ '--out <dir>': '', '-v': '' }, '--out -v', '--out needs a value'],
  [{ '--size <w> <h>': '' }, '--size 1', '--size needs 2 values: W H'],
  [{ '-a': { conflicts: 'dryRun' }, '--dry-run': '' }, '-a --dry-run', 'cannot be used with'],
  [{ '-a': { requires: 'dry-run' }, '--dry-run': '' }, '-a', 'requires "--dry-run"'],
])('%j refuses "%s"', (options, line, message) => {
  expect(() => read(options, line)).toThrow(message);
});

test('variables and config give every form, and a key may be in any case', () => {
  const options = {
    '--size <w> <h>': { env: 'SIZE' },
    '--host [name]': '',
    '--no-cache': '',
    '--dry-run': '',
    '--coverage.out-dir <dir>': '',
  };
  for (const key of ['dry-run', 'dry_run', 'dryRun']) {
    const config = { host: true, cache: false, [key]: true, coverage: { outDir: 'c' } };
    const opts = parse({ options, argv: [], env: { SIZE: '1 2' }, config });
    expect(opts).toMatchObject({
      size: ['1', '2'],
      host: true,
      cache: false,
      dryRun: true,
      coverage: { outDir: 'c' },
    });
    expect(sourceOf(opts, 'coverage.outDir')).toBe('config');
  }
});

test.each([
  [{ out: '' }, 'write a key such as "--out"'],
  [{ '--out dir': '' }, '"dir" is not a flag'],
  [{ '--out <a> [b]': '' }, 'after the flags, write one of'],
  [{ '--no-out <dir>': '' }, 'a --no- flag takes no value'],
  [{ '--out': { description: '' } }, 'there is no field "description"; write desc'],
  [{ '--out': { alias: 'o' } }, 'list every name in the key'],
  [{ '--out <dir>': { defaultValue: 'a' } }, 'write default'],
  [{ '--out': { type: 'integer' } }, 'needs a value; write "--out <value>"'],
  [{ '--out <dir>': null }, 'its value must be a description, or an object'],
  [{ '--out <dir>': ['a'] }, 'its value must be a description, or an object'],
  [{ '--out <dir>': true }, 'its value must be a description, or an object'],
  [{ '--out <dir>': { desc: 1 } }, '"desc", "group" and "type" must be strings'],
  [{ '--out <dir>': { group: 1 } }, '"desc", "group" and "type" must be strings'],
  [{ '--out <dir>': { type: String } }, '"desc", "group" and "type" must be strings'],
  [{ '--out <dir>': { multiple: 'yes' } }, '"multiple" must be true or false'],
  [{ '--out <dir>': { parse: 'url' } }, '"parse" must be a function'],
  [{ '--out <dir>': { parse: Number, type: 'number' } }, 'give "parse" or "type", and not both'],
  [{ '--out <dir>': { type: 'arrayOfString' } }, 'for a list, write multiple: true'],
  [{ '--out <dir>': { min: 1 } }, '"min" needs a number'],
  [{ '--out <dir>': { delimiter: ',' } }, 'multiple: true'],
  [{ '--out <dir>': { extensions: ['yaml'] } }, '"extensions" must be'],
  [{ '--coverage': '', '--coverage.dir <dir>': '' }, 'write a key such as "--coverage.enabled"'],
])('the keys %j fail at definition', (options, message) => {
  expect(() => createParser({ options })).toThrow(message);
});

test('help and the description show what a key says', () => {
  const options = {
    '-i, --input <files...>': { desc: 'In.', group: 'Files' },
    '--host [name]': 'Where.',
  };
  expect(createParser({ options }).help({ indent: 0, helpCol: 32 })).toBe(
    '--host [NAME]                   Where.\n\nFiles:\n-i FILES..., --input FILES...   In.\n',
  );
  expect(describeOptions(options).map(({ form }) => form)).toEqual([
    { key: 'host', words: 1 },
    { key: 'input', words: 'many', group: 'Files' },
  ]);
});

test.each([
  { min: 3 },
  { max: 'z' },
  { delimiter: ',' },
  { implies: 'other' },
  { extensions: ['txt'] },
  { prompt: true },
])('in a list of specs, a string option may have its own %j', (fields) => {
  const parser = createParser({ options: [{ name: 'x', type: 'string', ...fields }] });
  expect(parser.parse(['-x', 'a,b'], 0).x).toBe('a,b');
  expect(parser.options[0]).toMatchObject(fields);
  expect(parser.help()).toBe('    -x ARG\n');
});

test('a later name with a dash does no harm, as in dashdash', () => {
  expect(read([{ names: ['x', '-y'], type: 'bool' }], '-x', { strict: true })).toEqual({ x: true });
});

test('in config, milliseconds are not taken for a date in seconds', () => {
  const config = { since: 1709596800000 };
  expect(() => read({ '--since <date>': { type: 'date' } }, '', { config })).toThrow(
    'write 2024-03-05T00:00:00.000Z',
  );
});
