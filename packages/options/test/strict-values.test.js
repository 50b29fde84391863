import { runInNewContext } from 'node:vm';
import { createParser, sourceOf } from '@cmdstack/options';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure, read } from './reading.js';

const strict = true;

test.each([
  ['n', false, []],
  ['false ', false, []],
  [' F', false, []],
  ['Y', true, []],
  [' ', undefined, []],
  ['nope', true, ['warning: FORCE is not true or false, and is taken as true: "nope"\n']],
])('FORCE=%j is %s', (FORCE, value, expected) => {
  const warnings = [];
  const input = { strict, env: { FORCE }, stderr: { write: (text) => warnings.push(text) } };
  const { force } = read([{ name: 'force', type: 'bool', env: 'FORCE' }], [], input);
  expect([force, warnings]).toEqual([value, expected]);
});

test('an empty variable is unset, but for a plain string', () => {
  const input = { strict, env: { X: '' } };
  const option = (fields) => [{ name: 'x', type: 'string', env: 'X', ...fields }];
  expect(failure(option({ required: true }), [], input).code).toBe('MissingOption');
  expect(read(option({ choices: ['a'], default: 'a' }), [], input).x).toBe('a');
  expect(read(option({ type: 'arrayOfString' }), [], input).x).toBeUndefined();
  expect(read(option(), [], input).x).toBe('');
});

test('in a conflict the stronger source wins, and only equal ones are an error', () => {
  const options = [
    { name: 'json', type: 'bool', conflicts: 'table', env: 'JSON' },
    { name: 'table', type: 'bool', default: false },
  ];
  const opts = read(options, ['--json'], { strict, config: { table: true } });
  expect([opts.json, opts.table, sourceOf(opts, 'table')]).toEqual([true, false, 'default']);
  expect(read(options, ['--table'], { strict, env: { JSON: '1' } })).not.toHaveProperty('json');
  expect(failure(options, [], { strict, config: { json: true, table: true } }).code).toBe(
    'Conflict',
  );
});

test('$schema is no option, 1e999 is no number, and a long number is no string', () => {
  const options = [
    { name: 'n', type: 'number' },
    { name: 'id', type: 'string' },
  ];
  expect(read(options, [], { strict, config: { $schema: 'a', n: 1 } }).n).toBe(1);
  expect(failure(options, ['-n1e999'], { strict }).message).toContain('too large');
  expect(read(options, ['-nInfinity'], { strict }).n).toBe(Infinity);
  expect(failure(options, [], { config: { id: 2 ** 60 } }).message).toContain('put it in quotes');
});

test('a name with dashes fails at definition, and says how to write it', () => {
  expect(() =>
    createParser({ strict, options: [{ names: ['-f', '--force'], type: 'bool' }] }),
  ).toThrow('"names" must have no dashes; write ["f","force"]');
});

test("a character that cannot be seen is spelled out, but dashdash's text is kept", () => {
  const options = [{ name: 'n', type: 'integer' }];
  expect(failure(options, ['-n1\u00a0\x1b[2J\u200b'], { strict }).message).toBe(
    String.raw`arg for "-n" is not an integer: "1\u00a0\u001b[2J\u200b"`,
  );
  expect(failure(options, ['--é👩‍👧❤️'], { strict }).message).toBe('unknown option: "--é👩‍👧❤️"');
  expect(failure(options, ['--a\u200b']).message).toBe('unknown option: "--a\u200b"');
});

test.each([
  ['zod', z.string().transform((text) => new URL(text))],
  [
    'valibot',
    v.pipe(
      v.string(),
      v.transform((text) => new URL(text)),
    ),
  ],
])('a %s schema that throws names the value', (_, schema) => {
  expect(failure([{ name: 'url', type: 'string', schema }], ['--url=nope']).message).toBe(
    'arg for "--url" is not valid (Invalid URL): "nope"',
  );
});

test("a schema's issue keeps its path, and no promise passes for a result", () => {
  const schema = z.array(z.string().min(2, 'too short'));
  expect(
    failure([{ name: 'x', type: 'arrayOfString', schema }], ['-xab', '-xc']).message,
  ).toContain('(1: too short)');
  const foreign = { '~standard': { validate: () => runInNewContext('Promise.resolve({})') } };
  expect(() => read([{ name: 'x', type: 'string', schema: foreign }], ['-xa'])).toThrow(
    'must be synchronous, but gave a promise for "a"',
  );
});

test('a parser keeps no live reference to a spec', () => {
  const spec = { name: 'x', type: 'string', default: 'before' };
  const parser = createParser({ options: [spec] });
  spec.default = 'after';
  expect([parser.parse([]).x, parser.options[0].default]).toEqual(['before', 'before']);
});
