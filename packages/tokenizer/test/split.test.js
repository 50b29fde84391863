import { split, TokenizeError, tokenize } from '@cmdstack/tokenizer';
import { expect, test } from 'vitest';

const raw = String.raw;

test.each([
  ['', []],
  [' \ta  b\n c ', ['a', 'b', 'c']],
  ['get page#top now', ['get', 'page#top', 'now']],
  ['say "" x', ['say', '', 'x']],
  ['"x"y', ['xy']],
  [raw`'a\' 'b\'`, ['a\\', 'b\\']],
  ['a\\\nb \\\n c "d\\\ne"', ['ab', 'c', 'de']],
  [raw`"\a\"\$\\"`, ['\\a"$\\']],
  ['$HOME ~ * $(x) a|b', ['$HOME', '~', '*', '$(x)', 'a|b']],
  [raw`$'a\n\x41\u00e9\303\251\'\cA\q' $"b" $$'c\n'`, ["a\nAéé'\x01\\q", 'b', '$$c\\n']],
])('posix splits %j', (line, words) => {
  expect(split(line)).toEqual(words);
});

test.each([
  [raw`'it\'s' "\a" b\ c`, ["it's", 'a', 'b c']],
  ["$'a'", ['$a']],
  ['a\\\nb', ['ab']],
])('appshell splits %j', (line, words) => {
  expect(split(line, { dialect: 'appshell' })).toEqual(words);
});

test.each([
  [raw`cd D:\work\new`, ['cd', raw`D:\work\new`]],
  ['dir \\\\server\\share\\', ['dir', '\\\\server\\share\\']],
  [raw`"a \"b\"" "C:\my dir\\" x`, ['a "b"', 'C:\\my dir\\', 'x']],
  ['a \\\nb', ['a', '\\', 'b']],
  [raw`cp C:\O'Brien\a C:\O'Brien\b`, ['cp', raw`C:\O'Brien\a`, raw`C:\O'Brien\b`]],
  [raw`"C:\'90s" C:\'80s`, [raw`C:\'90s`, raw`C:\'80s`]],
  [raw`'a b' --to='c d' 'it\'s'`, ['a b', '--to=c d', "it's"]],
])('windows splits %j', (line, words) => {
  expect(split(line, { dialect: 'windows' })).toEqual(words);
});

test('a comment starts only at the start of a word, and ends with its line', () => {
  const line = `a#b "#c" ""#d # it's gone\ne`;
  expect(split(line, { comments: true })).toEqual(['a#b', '#c', '#d', 'e']);
  expect(split('a #b')).toEqual(['a', '#b']);
});

test.each([
  ['say "hi', 'UnclosedQuote', 4],
  ["a b'c", 'UnclosedQuote', 3],
  ["a $'c", 'UnclosedQuote', 2],
  ['a "b\\', 'UnclosedQuote', 2],
  ['a b\\', 'TrailingBackslash', 3],
])('%j is refused with %s', (line, code, offset) => {
  expect(() => split(line)).toThrow(TokenizeError);
  expect(() => split(line)).toThrow(expect.objectContaining({ code, offset }));
});

test('tokenize gives spans, and what is still open', () => {
  expect(tokenize(' a"b c" \'d e')).toEqual({
    tokens: [
      { value: 'ab c', start: 1, end: 7 },
      { value: 'd e', start: 8, end: 12 },
    ],
    open: { opener: "'", offset: 8 },
  });
});

test('a wrong dialect or line is named', () => {
  expect(() => split('a', { dialect: 'dos' })).toThrow(/posix, appshell, windows: "dos"/);
  expect(() => split(7)).toThrow('line is not a string: 7');
});

test('lines of megabytes do not overflow the stack', () => {
  expect(split('a "b c" '.repeat(250_000))).toHaveLength(500_000);
  expect(split(`$'${'\\x41'.repeat(2_500_000)}'`)[0]).toHaveLength(2_500_000);
});
