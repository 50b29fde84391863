import {
  createParser,
  OptionParseError,
  optionsFromGetopt,
  sourceOf,
  suggest,
} from '@cmdstack/options';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { failure, read } from './reading.js';

const level = { names: ['log-level', 'l'], type: 'string', env: 'LEVEL', choices: ['low', 'high'] };

test('words beat variables, which beat config, which beats the default', () => {
  const options = [
    { name: 'x', type: 'integer', env: 'X', default: 4 },
    { name: 'y', type: 'bool' },
  ];
  const results = [
    read(options, ['-x1'], { env: { X: '2' }, config: { x: 3 } }),
    read(options, [], { env: { X: '2' }, config: { x: 3 } }),
    read(options, [], { config: { x: 3 } }),
    read(options, [], { config: { x: null } }),
  ];
  expect(results.map((opts) => [opts.x, sourceOf(opts, 'x')])).toEqual([
    [1, 'argv'],
    [2, 'env'],
    [3, 'config'],
    [4, 'default'],
  ]);
  expect(sourceOf(results[0], 'y')).toBeUndefined();
  expect(Reflect.ownKeys(results[2])).toEqual(['x', '_order', '_args']);
});

test('a word, a variable or a config key satisfies required', () => {
  const options = [{ ...level, required: true }];
  expect(read(options, ['-llow']).log_level).toBe('low');
  expect(read(options, [], { env: { LEVEL: 'low' } }).log_level).toBe('low');
  expect(read(options, [], { config: { log_level: 'low' } }).log_level).toBe('low');
  expect(read(options, [], { partial: true }).log_level).toBeUndefined();
  expect(failure(options, [])).toMatchObject({
    code: 'MissingOption',
    message: 'missing required option: "--log-level" (or set LEVEL)',
  });
});

test.each([
  ['--log-level', ['--log-level', 'hihg'], {}],
  ['LEVEL', [], { env: { LEVEL: 'hihg' } }],
  ['config.log-level', [], { config: { 'log-level': 'hihg' } }],
])('a wrong choice from %s names its source, and gets a suggestion', (option, argv, input) => {
  expect(failure([level], argv, input)).toMatchObject({
    code: 'InvalidValue',
    option,
    message: `arg for "${option}" is not one of low, high: "hihg"`,
    suggestions: ['high'],
  });
});

test('mistyped options and config keys get suggestions, but never a hidden name', () => {
  const options = [level, { name: 'secret', type: 'bool', hidden: true }];
  expect(failure(options, ['--log-levle'])).toMatchObject({
    message: 'unknown option: "--log-levle"',
    suggestions: ['--log-level'],
  });
  expect(failure([{ name: 'verbose', type: 'bool' }], ['-verbose']).suggestions).toEqual([
    '--verbose',
  ]);
  expect(failure(options, ['--secrt']).suggestions).toEqual([]);
  expect(failure(options, [], { config: { logLevle: 'low' } })).toMatchObject({
    code: 'UnknownConfigKey',
    suggestions: ['log-level'],
  });
  expect(suggest('x'.repeat(5_000_000), ['xx', 'xxx'])).toEqual([]);
});

test('config values are checked like typed ones', () => {
  const options = [
    { name: 'n', type: 'arrayOfInteger', default: [9] },
    { name: 'on', type: 'bool' },
    { name: 'at', type: 'date' },
  ];
  const config = { n: [1, '2'], on: 'no', at: new Date(5000) };
  expect(read(options, [], { config })).toMatchObject({ n: [1, 2], on: false, at: new Date(5000) });
  expect(read(options, [], { config: { n: [] } }).n).toEqual([]);
  expect(failure(options, [], { config: { n: 1.5 } }).message).toBe(
    'arg for "config.n" is not an integer: "1.5"',
  );
  expect(failure(options, [], { config: { on: 'maybe' } }).message).toContain(
    'is not true or false',
  );
  expect(failure(options, [], { config: { at: {} } }).message).toContain(
    'is not a string or a number: {}',
  );
  expect(failure(options, [], { config: [] }).message).toBe('"config" is not an object: []');
});

test('the last of --x and --no-x wins', () => {
  const options = [{ names: ['color', 'c'], type: 'bool', negatable: true, default: true }];
  expect(read(options, ['-c', '--no-color']).color).toBe(false);
  expect(read(options, ['--no-color', '--color']).color).toBe(true);
  expect(failure(options, ['--no-c']).code).toBe('UnknownOption');
});

test('conflicts and requires concern options that were given and are on', () => {
  const options = [
    { name: 'json', type: 'bool', conflicts: 'xml', negatable: true },
    { name: 'xml', type: 'bool', env: 'XML', default: true },
    { name: 'user', type: 'string', requires: ['pass_word'] },
    { name: 'pass-word', type: 'string' },
  ];
  expect(read(options, ['--json']).json).toBe(true);
  expect(read(options, ['--no-json', '--xml']).json).toBe(false);
  expect(failure(options, ['--json'], { env: { XML: '1' } }).message).toBe(
    '"--json" cannot be used with "XML"',
  );
  expect(failure(options, ['--user=u']).message).toBe('"--user" requires "--pass-word"');
  expect(read(options, ['--user=u', '--pass-word=p']).user).toBe('u');
});

test('a deprecated option warns once, and still works', () => {
  const warnings = [];
  const stderr = { write: (text) => warnings.push(text) };
  const options = [{ name: 'old', type: 'bool', deprecated: 'use --new', default: false }];
  read(options, [], { stderr });
  expect(read(options, ['--old', '--old'], { stderr }).old).toBe(true);
  expect(warnings).toEqual(['warning: "--old" is deprecated: use --new\n']);
});

test.each([
  [
    'zod',
    z
      .string()
      .min(3, 'too short')
      .transform((text) => text.length),
  ],
  [
    'valibot',
    v.pipe(
      v.string(),
      v.minLength(3, 'too short'),
      v.transform((text) => text.length),
    ),
  ],
])('a %s schema checks the value and gives its output', (_, schema) => {
  const options = [{ name: 'word', type: 'string', schema, default: 'four' }];
  expect(read(options, ['--word=abc']).word).toBe(3);
  expect(read(options, []).word).toBe(4);
  expect(failure(options, ['--word=a']).message).toBe(
    'arg for "--word" is not valid (too short): "a"',
  );
});

test('an asynchronous schema is a fault of the spec', () => {
  const schema = z.string().refine(async () => true);
  expect(() => read([{ name: 'x', type: 'string', schema }], ['-xa'])).toThrow(
    'option "x": "schema" must be synchronous',
  );
});

describe('strict', () => {
  const options = [
    { name: 'name', type: 'string' },
    { names: ['verbose', 'v'], type: 'bool', env: 'V' },
  ];
  const strict = true;

  test('a known option is not a value', () => {
    expect(failure(options, ['--name', '-v'], { strict }).code).toBe('MissingValue');
    expect(read(options, ['--name', '-value', '--name=-v'], { strict }).name).toBe('-v');
    expect(read(options, ['--name', '-v']).name).toBe('-v');
  });
  test('a negative number is an arg, unless a digit is an option', () => {
    expect(read(options, ['-7', '-0.5'], { strict })._args).toEqual(['-7', '-0.5']);
    expect(failure([{ name: '1', type: 'bool' }], ['-7'], { strict }).code).toBe('UnknownOption');
  });
  test.each(['false', 'No', 'OFF', '0'])('%s is false in the environment', (V) => {
    expect(read(options, [], { strict, env: { V } }).verbose).toBe(false);
  });
  test('a typographic dash gets a hint, if it names an option', () => {
    expect(failure(options, ['—verbose'], { strict }).message).toContain('type "--verbose"');
    expect(read(options, ['—other', '--', '—verbose'], { strict })._args).toEqual([
      '—other',
      '—verbose',
    ]);
  });
});

test('help shows the additions', () => {
  const options = [
    { ...level, required: true, help: 'How much' },
    { name: 'color', type: 'bool', negatable: true, conflicts: 'l', deprecated: 'use --theme' },
    { name: 'x', type: 'bool', requires: 'color' },
  ];
  expect(createParser({ options }).help({ indent: 0 })).toBe(
    [
      '-l ARG, --log-level=ARG  How much. One of: low, high. Required.',
      '--[no-]color             Conflicts with --log-level. Deprecated: use --theme.',
      '-x                       Requires --color.\n',
    ].join('\n'),
  );
});

test('each of many options is found, and keeps its name', () => {
  const options = Array.from({ length: 40 }, (_, index) => ({ name: `o${index}`, type: 'bool' }));
  expect(
    read(
      options,
      options.map(({ name }) => `--${name}`),
    )._order.map(({ key }) => key),
  ).toEqual(options.map(({ name }) => name));
  expect(() => read([...options, options[16]], [])).toThrow('option name collision: "o16"');
});

test('a getopt string gives specs', () => {
  expect(read(optionsFromGetopt('ab:c'), ['-acbx', 'y'])).toMatchObject({
    a: true,
    b: 'x',
    c: true,
    _args: ['y'],
  });
  expect(() => optionsFromGetopt('a::')).toThrow('"a::"');
});

test.each([
  [{ type: 'strng' }, '"type" is not an option type: "strng"; did you mean string?'],
  [{ names: ['y'] }, '"name" or "names" must be given'],
  [{ help: 3 }, '"help" must be a string, not 3'],
  [{ env: [1] }, '"env" must be'],
  [{ hidden: 'yes' }, '"hidden" must be'],
  [{ required: 1 }, '"required" must be'],
  [{ choices: [] }, '"choices" must be'],
  [{ choices: ['a'], default: 'b' }, '"default" must be one of a'],
  [{ negatable: true }, '"negatable" needs'],
  [{ conflicts: 'nope' }, '"conflicts" names no option: "nope"'],
  [{ schema: {} }, '"schema" must be a Standard Schema'],
  [{ complete: 'a' }, '"complete" must be'],
])('the spec %j fails at definition', (fields, message) => {
  expect(() => createParser({ options: [{ name: 'xx', type: 'string', ...fields }] })).toThrow(
    `option "xx": ${message}`,
  );
});

test('any text gives a result or an OptionParseError, and leaves prototypes alone', () => {
  const options = ['string', 'date', 'arrayOfNumber', 'bool'].map((type, index) => ({
    names: [['__proto__', 'constructor', 'c', 'd'][index], `${type[0]}${index}`],
    type,
    env: `V${index}`,
  }));
  const piece = fc.constantFrom('-', '--', '=', '—', '__proto__', 'constructor', 'c', 'd', '7');
  const text = fc.string({
    unit: fc.oneof(piece, piece, fc.string({ unit: 'binary', maxLength: 2 })),
    maxLength: 3,
  });
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  fc.assert(
    fc.property(
      fc.array(text, { maxLength: 3 }),
      text,
      fc.dictionary(text, fc.jsonValue(), { maxKeys: 1 }),
      fc.boolean(),
      (argv, V1, config, strict) => {
        try {
          expect(Object.getPrototypeOf(read(options, argv, { env: { V1 }, config, strict }))).toBe(
            Object.prototype,
          );
        } catch (error) {
          if (!(error instanceof OptionParseError)) throw error;
        }
      },
    ),
    { numRuns: 5000 },
  );
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
});

test('a million words do not overflow the stack', () => {
  const opts = read([{ name: 'v', type: 'arrayOfBool' }], Array(500_000).fill(['-v', 'x']).flat());
  expect([opts.v.length, opts._args.length]).toEqual([500_000, 500_000]);
});
