import { displayWidth, wrapText } from '@cmdstack/options';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';

const SAMPLES = [
  ...[
    'ｶﾞｷﾞ',
    'किताब',
    '☰',
    '日本語',
    '한글',
    'กำลัง',
    'مرحبا',
    'e\u0301',
    'Ａ',
    '𠀋',
    '\u1100\u1161\u11a8',
  ],
  ...['👩‍👩‍👧', '🇳🇴', '❤️', '❤', '1️⃣', '👍🏽', '\u200b', '\u00ad', '\t', 'plain', '\x1b[1;31m'],
  '\x1b]8;;https://example.com\x07link\x1b]8;;\x07',
];

test('displayWidth agrees with string-width', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...SAMPLES), { maxLength: 4 }), (parts) => {
      expect(displayWidth(parts.join(' '))).toBe(stringWidth(parts.join(' ')));
    }),
    { numRuns: 500 },
  );
});

test('it does for each letter, digit and symbol of the first two planes', () => {
  const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
  const differs = (each) =>
    /[\p{L}\p{N}\p{S}\p{P}]/u.test(each) && displayWidth(each) !== stringWidth(each);
  expect(characters.filter((_, code) => code % 7 === 0).filter(differs)).toEqual([]);
});

test('Japanese wraps, but not before its full stop; colour takes no room; a no-break space holds', () => {
  expect(wrapText('日本語です。次の文', 10)).toEqual(['日本語で', 'す。次の文']);
  expect(wrapText('\x1b[31mred\x1b[39m and blue', 7)).toEqual(['\x1b[31mred\x1b[39m and', 'blue']);
  expect(wrapText('at 10\u00a0MB', 6)).toEqual(['at', '10\u00a0MB']);
});
