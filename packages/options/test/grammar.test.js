import { addOptionType, createParser, sourceOf } from '@cmdstack/options';
import { describe, expect, test } from 'vitest';
import { failure, read } from './reading.js';

/** The value of `--xx`, or the message of its error. */
function outcome(fields, argv, input) {
  try {
    return read([{ names: ['xx', 'x'], env: 'X', ...fields }], argv, { strict: true, ...input }).xx;
  } catch (error) {
    return error.message;
  }
}

const TAGS = { type: 'arrayOfString', delimiter: ',' };
const PORT = { type: 'integer', min: 1, max: 65535 };

test.each([
  [{ type: 'string', preset: 'always' }, ['--xx', 'never'], 'always'],
  [{ type: 'integer', preset: 3 }, ['-x'], 3],
  [{ type: 'duration', preset: '1s' }, ['-x'], 1000],
  [TAGS, ['--xx', 'a,b', '-xc'], ['a', 'b', 'c']],
  [{ ...TAGS, default: ['d'] }, ['--xx='], []],
  [{ ...TAGS, choices: ['a'] }, ['-xa,b'], 'arg for "-x" is not one of a: "b"'],
  [PORT, ['-x65535'], 65535],
  [PORT, ['-x0'], 'arg for "-x" is not from 1 to 65535: "0"'],
  [{ type: 'arrayOfNumber', min: 0 }, ['-x1', '-x-1'], 'arg for "-x" is less than 0: "-1"'],
  [{ type: 'count' }, [], 0],
  [{ type: 'count', min: 2 }, ['-xxx'], 3],
  [{ type: 'count', max: 2 }, ['-xxx'], 'arg for "-x" is more than 2: "3"'],
  [{ type: 'count', negatable: true }, ['-xx', '--no-xx', '-x'], 1],
  [{ type: 'duration' }, ['-x1h30m'], 5_400_000],
  [{ type: 'duration' }, ['-x1.1s'], 1100],
  [{ type: 'duration' }, ['-x0'], 0],
  [{ type: 'duration', default: '2d' }, [], 172_800_000],
  [{ type: 'duration' }, ['-x30'], expect.stringContaining('ms, s, m, h and d): "30"')],
  [{ type: 'duration' }, ['-x1s5'], expect.stringContaining('is not a duration')],
  [{ type: 'duration', max: '1m' }, ['-x90s'], 'arg for "-x" is more than 1m: "1m30s"'],
  [{ type: 'map' }, ['-x', 'A=1', '-xB=x=y', '-xC='], { A: '1', B: 'x=y', C: '' }],
  [{ type: 'map', delimiter: ',' }, ['-xA=1,B=2'], { A: '1', B: '2' }],
  [{ type: 'map' }, ['-xA'], 'arg for "-x" is not KEY=VALUE: "A"'],
  [{ type: 'map' }, ['-x=1'], 'arg for "-x" is not KEY=VALUE: "=1"'],
  [{ type: 'bool', default: true }, ['--xx=false'], false],
  [{ type: 'bool' }, ['--xx=maybe'], '--xx takes no value, or else true or false: "--xx=maybe"'],
])('%j reads %j', (fields, argv, expected) => {
  expect(outcome(fields, argv)).toEqual(expected);
});

test.each([
  [TAGS, 'a,b,c', ['a,b', 'c'], ['a', 'b', 'c'], ['a,b', 'c']],
  [{ type: 'count' }, '2', 3, 2, 3],
  [{ type: 'duration' }, '250ms', 5, 250, expect.stringContaining('is not a duration')],
  [{ type: 'map' }, 'A=1', { A: 1, B: true }, { A: '1' }, { A: '1', B: 'true' }],
  [PORT, '70000', 80, 'arg for "X" is not from 1 to 65535: "70000"', 80],
])('%j reads the variable %j and the config %j', (fields, X, xx, fromEnv, fromConfig) => {
  expect(outcome(fields, [], { env: { X } })).toEqual(fromEnv);
  expect(outcome(fields, [], { config: { xx } })).toEqual(fromConfig);
});

test('no key of a map alters a prototype, and its default is not shared', () => {
  const map = outcome({ type: 'map' }, ['-x__proto__=a', '-xconstructor=b']);
  expect(Object.entries(map)).toEqual([
    ['__proto__', 'a'],
    ['constructor', 'b'],
  ]);
  expect(Object.getPrototypeOf(map)).toBe(Object.prototype);
  const parser = createParser({ options: [{ name: 'x', type: 'map', default: { A: '1' } }] });
  parser.parse([]).x.B = '2';
  expect(parser.parse([]).x).toEqual({ A: '1' });
});

test('implies sets only what a default would, and does not chain', () => {
  const options = [
    { name: 'ci', type: 'bool', negatable: true, implies: { quiet: true, color: false } },
    { name: 'quiet', type: 'bool', implies: { level: 0 } },
    { name: 'color', type: 'bool', default: true, env: 'COLOR' },
    { name: 'level', type: 'integer', default: 3 },
  ];
  const opts = read(options, ['--ci']);
  expect([opts, sourceOf(opts, 'color')]).toMatchObject([
    { quiet: true, color: false, level: 3 },
    'implied',
  ]);
  expect(read(options, ['--ci'], { env: { COLOR: '1' } }).color).toBe(true);
  expect(read(options, ['--no-ci']).color).toBe(true);
});

describe('sets', () => {
  const options = [
    { names: ['file', 'f'], type: 'string', env: 'FILE' },
    { name: 'url', type: 'string' },
  ];
  const [oneOf, anyOf] = [[['f', 'url']], [['file', 'url']]];

  test('oneOf takes exactly one, from the strongest source', () => {
    expect(failure(options, [], { oneOf, env: { FILE: '' } })).toMatchObject({
      code: 'MissingOption',
      message: 'missing required option: one of "--file", "--url"',
    });
    expect(failure(options, ['-fa', '--url=b'], { oneOf }).code).toBe('Conflict');
    expect(read(options, ['--url=b'], { oneOf, env: { FILE: 'a' } })).not.toHaveProperty('file');
  });

  test('anyOf takes at least one', () => {
    expect(failure(options, [], { anyOf }).message).toContain('at least one of "--file", "--url"');
    expect(read(options, ['-fa', '--url=b'], { anyOf })).toMatchObject({ file: 'a', url: 'b' });
  });

  test.each([
    [['file', 'url'], 'must be a list of lists'],
    [[['file', 'uri']], 'names no option: "uri"'],
  ])('oneOf: %j fails at definition', (sets, message) => {
    expect(() => createParser({ options, oneOf: sets })).toThrow(message);
  });
});

test.each([
  [{ type: 'bool', preset: 'a' }, '"preset" needs a type that takes a value'],
  [{ preset: 'b', choices: ['a'] }, '"preset" is not one of a'],
  [{ type: 'integer', min: 2, max: 1 }, '"min" is more than "max"'],
  [{ type: 'integer', max: 1, default: 2 }, '"default" is more than 1'],
  [{ type: 'duration', default: '30' }, '"default" is not a duration'],
  [{ implies: { nope: 1 } }, '"implies" names no option: "nope"'],
  [{ type: 'boolean' }, '"type" is not an option type: "boolean"; did you mean bool?'],
])('the spec %j fails at definition', (fields, message) => {
  expect(() => read([{ name: 'xx', type: 'string', ...fields }], [])).toThrow(
    `option "xx": ${message}`,
  );
});

test('help shows presets, bounds and durations, and no secret', () => {
  const options = [
    { names: ['color', 'c'], type: 'string', preset: 'always', helpArg: 'WHEN' },
    { name: 'wait', type: 'duration', default: 90_000, min: '1s' },
    { name: 'v', type: 'count' },
    { name: 'token', type: 'string', default: 'hunter2', secret: true },
    { name: 'home', type: 'string', default: '/home/ann', helpDefault: 'your home' },
  ];
  expect(
    createParser({ options })
      .help({ indent: 0, includeDefault: true })
      .split(/\n| {2,}/),
  ).toEqual([
    '-c[WHEN], --color[=WHEN]',
    '--wait=DURATION',
    'At least 1s. Default: "1m30s"',
    '-v',
    '--token=ARG',
    '--home=ARG',
    'Default: your home',
    '',
  ]);
});

test("a program's own type wins over ours, and may read our fields in its own way", () => {
  const parseArg = (option, _flag, arg) => [arg, option.min, option.delimiter];
  addOptionType({ name: 'duration', takesArg: true, helpArg: 'D', parseArg });
  expect(outcome({ type: 'duration', min: 'a', delimiter: ',' }, ['-x1,2'])).toEqual([
    '1,2',
    'a',
    ',',
  ]);
});
