import { addOptionType, createParser, describeOptions, getOptionType } from '@cmdstack/options';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { outcomeOf } from './end-of-script.js';
import { failure, read } from './reading.js';

const rules = (fields) => ({ '--rules <json>': { type: 'json', env: 'RULES', ...fields } });
const VALUES = [[{ 'max-len': ['error', 80] }], [[1, [2]]], ['text'], ['1'], [1.5], [false], [{}]];

test.each(VALUES)('%j is JSON text in a word or a variable, and itself in config', (value) => {
  const text = JSON.stringify(value);
  expect(read(rules(), ['--rules', text]).rules).toEqual(value);
  expect(read(rules(), [], { env: { RULES: text } }).rules).toEqual(value);
  expect(read(rules(), [], { config: { rules: value } }).rules).toEqual(value);
});

test('a stronger source replaces the value whole', () => {
  const options = rules({ default: { a: 1 } });
  const config = { rules: { b: 2 } };
  expect(read(options, [], { config, env: { RULES: '' } }).rules).toEqual({ b: 2 });
  expect(read(options, ['--rules={"c":3}', '--rules={"d":4}'], { config }).rules).toEqual({ d: 4 });
  expect(read(options, ['--rules=null'], { config }).rules).toBe(null);
});

test('a result shares nothing with the default or the config', () => {
  const value = { list: [1] };
  read(rules({ default: value }), []).rules.list.push(2);
  read(rules(), [], { config: { rules: value } }).rules.list.push(3);
  expect(value).toEqual({ list: [1] });
});

test('what is not JSON is refused', () => {
  expect(failure(rules(), ['--rules', '{a}']).message).toMatch(
    /^arg for "--rules" is not JSON \(.+\): "{a}"$/,
  );
  const circle = [];
  circle.push(circle);
  for (const value of [circle, { a: Infinity }, 1n]) {
    expect(failure(rules(), [], { config: { rules: value } }).message).toBe(
      'arg for "config.rules" is not JSON data',
    );
  }
  expect(failure(rules({ secret: true }), ['--rules', '{hunter2']).message).not.toContain('hunter');
});

test('a schema checks the whole value, even false', () => {
  const options = rules({ schema: z.object({ width: z.number().default(80) }) });
  expect(read(options, ['--rules={}']).rules).toEqual({ width: 80 });
  expect(failure(options, [], { config: { rules: { width: 'x' } } }).message).toContain('width: ');
  expect(failure(options, ['--rules=false']).code).toBe('InvalidValue');
  expect(read({ ...options, '--no-rules': '' }, ['--no-rules']).rules).toBe(false);
});

test('a list has an item for each word, or for each item of its config key', () => {
  const options = rules({ multiple: true });
  expect(read(options, ['--rules=[1]', '--rules="a"']).rules).toEqual([[1], 'a']);
  expect(read(options, [], { config: { rules: [[1], 'a'] } }).rules).toEqual([[1], 'a']);
});

test('a preset is JSON text, and an implied value is the value', () => {
  const options = {
    '--rules [json]': { type: 'json', preset: '{"all":true}' },
    '--lax': { implies: { rules: 'none' } },
  };
  expect(read(options, ['--rules']).rules).toEqual({ all: true });
  expect(read(options, ['--lax']).rules).toBe('none');
});

test('a script reads JSON in options and args, and its help shows a default as JSON', () => {
  const script = { options: rules({ default: { a: [1] } }), args: { '<doc>': { type: 'json' } } };
  expect(outcomeOf(script, ['[null]']).values).toEqual({
    opts: { rules: { a: [1] } },
    args: { doc: [null] },
  });
  expect(outcomeOf(script, ['--help']).stdout).toContain('[default: {"a":[1]}]');
});

test('a description says that it is JSON, and never a file', () => {
  const [description] = describeOptions(rules({ default: {} }));
  expect(description).toMatchObject({ json: true, default: '{}', completionType: 'none' });
  expect(description.defaultValue).toEqual({});
  expect(description).not.toHaveProperty('valueType');
});

test.each([
  [{ '--rules': { type: 'json' } }, 'type "json" needs a value'],
  [rules({ choices: ['1'] }), 'type "json" has no "choices" or "delimiter"'],
  [rules({ multiple: true, delimiter: ',' }), 'type "json" has no "choices" or "delimiter"'],
])('%j is a wrong definition', (options, message) => {
  expect(() => createParser({ options })).toThrow(message);
});

// This is last, as a type cannot be taken back.
test("a program's own type of that name wins", () => {
  expect(getOptionType('json')).toBeUndefined();
  addOptionType({ name: 'json', takesArg: true, helpArg: 'J', parseArg: (_, __, arg) => [arg] });
  expect(read(rules({ choices: ['{'] }), ['--rules={']).rules).toEqual(['{']);
  expect(describeOptions(rules())[0].json).toBeUndefined();
});
