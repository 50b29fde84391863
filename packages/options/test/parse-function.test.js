import { createParser } from '@cmdstack/options';
import { expect, test } from 'vitest';
import { z } from 'zod';

const read = (fields, argv, input) =>
  createParser({ options: { '--x <v>': fields } }).parse({ argv, slice: 0, env: {}, ...input }).x;
const parse = (text) => new URL(text).host;

test('parse gets the text of words, variables and config, and not the default', () => {
  const fields = { parse, env: 'X', default: 'kept' };
  expect(read(fields, ['--x', 'http://a'])).toBe('a');
  expect(read(fields, [], { env: { X: 'http://b' } })).toBe('b');
  expect(read(fields, [], { config: { x: 'http://c' } })).toBe('c');
  expect(read(fields, [])).toBe('kept');
});

test('choices are checked before it, and the schema after it', () => {
  const fields = { choices: ['1', '2'], parse: Number, schema: z.number().max(1) };
  expect(read(fields, ['--x', '1'])).toBe(1);
  expect(() => read(fields, ['--x', '2'])).toThrow('is not valid');
  expect(() => read(fields, ['--x', '01'])).toThrow('is not one of 1, 2');
});

test('its error names the option, and shows no part of a secret', () => {
  expect(() => read({ parse }, ['--x', 'no'])).toThrow('"--x" is not valid (Invalid URL): "no"');
  expect(() => read({ parse: JSON.parse, secret: true }, ['--x', 'hunter2-and-much-more'])).toThrow(
    /^arg for "--x" is not valid: "\*\*\*"$/,
  );
});

test('each parse gets its own copy of a default', () => {
  const parser = createParser({
    options: { '--x <a> <b>': { multiple: true, default: ['1', '2'] } },
  });
  parser.parse({ argv: [], slice: 0 }).x[0].push('3');
  expect(parser.parse({ argv: [], slice: 0 }).x).toEqual([['1', '2']]);
});

test.each([
  [{ parse, type: 'string' }, 'give "parse" or "type", and not both'],
  [{ parse: 'url' }, '"parse" must be a function'],
  [{ descripton: 'X.' }, 'there is no field "descripton"; write desc'],
])('%o is refused', (fields, message) => {
  expect(() => read(fields, [])).toThrow(message);
});

test('help shows no default that has no text', () => {
  const options = {
    '--a <v>': { parse, default: new Set(['x']) },
    '--b <v>': { parse, default: 5 },
  };
  expect(
    createParser({ options })
      .help({ includeDefault: true })
      .match(/Default.*/g),
  ).toEqual(['Default: 5']);
});
