import { join, quote, split, TokenizeError, tokenize } from '@cmdstack/tokenizer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exec } from '../../../test-support/programs.js';

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 12 });
const awkward = textOf(' \t\n\r\'"\\#$`!*~=;ab€😀');
const anyText = fc.oneof(awkward, fc.string({ unit: 'binary' }));

describe.each(['posix', 'appshell', 'windows'])('%s', (dialect) => {
  test('split undoes join', () => {
    fc.assert(
      fc.property(fc.array(anyText), fc.boolean(), (words, comments) => {
        expect(split(join(words, { dialect }), { dialect, comments })).toEqual(words);
      }),
      { numRuns: 2000 },
    );
  });

  test('on any text, split and tokenize agree, and a span holds its word', () => {
    fc.assert(
      fc.property(anyText, (line) => {
        const { tokens, open } = tokenize(line, { dialect });
        if (open) return void expect(() => split(line, { dialect })).toThrow(TokenizeError);
        expect(split(line, { dialect })).toEqual(tokens.map((token) => token.value));
        for (const { value, start, end } of tokens) {
          expect(split(line.slice(start, end), { dialect })).toEqual([value]);
        }
      }),
      { numRuns: 2000 },
    );
  });
});

function wordsInBash(lines) {
  const show = `show() { for word; do printf '%s\\0' "$word"; done; printf '\\1'; }`;
  const input = [show, ...lines.map((line) => `show ${line}`), ''].join('\n');
  const { stdout } = exec('bash', [], { input });
  return stdout
    .split('\x01')
    .slice(0, -1)
    .map((words) => words.split('\0').slice(0, -1));
}

test('bash reads the words that join wrote', () => {
  const cases = fc.sample(fc.array(awkward), 1000);
  expect(wordsInBash(cases.map((words) => join(words)))).toEqual(cases);
});

test('bash splits a line as the posix dialect does', () => {
  const pieces = [...' \t\'"\\#ané', '\\\n', '\\$', "$'x\\n'", '$"x"', "'\n'", '\\x41'];
  // What bash would expand, or read as a second command, is no test of splitting.
  const isOneCommand = (line) => {
    const { tokens, open } = tokenize(`${line}\nend`, { comments: true });
    const gaps = tokens.map((token, i) => line.slice(tokens[i - 1]?.end ?? 0, token.start));
    const broken = gaps.some((gap) => /#.*\n|(?<!\\)\n/.test(gap));
    const expands = /\\\\\$|\\\$[^'"]/.test(line) || (line.includes('"') && line.includes("$'"));
    return !open && !broken && !expands && !line.endsWith('\\');
  };
  const lines = fc.sample(textOf(pieces), 6000).filter(isOneCommand);
  expect(lines.length).toBeGreaterThan(1000);
  expect(wordsInBash(lines)).toEqual(lines.map((line) => split(line, { comments: true })));
});

test("bash reads the escapes of $'…' as the posix dialect does", () => {
  const printable = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  // Byte 1 ends a line of the oracle's output.
  const controls = printable.filter((each) => !"!Aa'\\".includes(each)).map((each) => `\\c${each}`);
  const others = [
    '\\0',
    '\\x00',
    '\\u0000',
    '\\400',
    '\\x41\\0\\x42',
    "\\0\\'",
    '\\c\\\\',
    "\\c\\'",
  ];
  const lines = [...controls, ...others].map((written) => `x$'a${written}b'y z`);
  expect(lines.map((line) => split(line))).toEqual(wordsInBash(lines));
});

test('plain words stay bare, except where bash would read syntax', () => {
  expect(join(['ls', '--color=auto', 'née/a.txt', 'if'])).toBe('ls --color=auto née/a.txt if');
  expect(join(['A=1', 'B=2'])).toBe("'A=1' B=2");
  expect(join(['time', 'x'])).toBe("'time' x");
  expect(quote('D:\\work', { dialect: 'windows' })).toBe('D:\\work');
});
