// Common letters are measured and cut without the segmenter, which must change no result.
import { displayWidth, truncate } from '@cmdstack/options/internal';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';

test('each character of their ranges has the width that string-width gives it, beside a letter', () => {
  const characters = Array.from({ length: 0x20c1 }, (_, code) => String.fromCodePoint(code));
  const near = characters.filter((_, code) => code < 0x530 || code >= 0x1e00);
  const differs = (each) => displayWidth(`é${each}é`) !== stringWidth(`é${each}é`);
  expect(near.filter(differs)).toEqual([]);
});

test('a text is cut between the characters that a reader sees', () => {
  const part = fc.constantFrom(
    'a',
    'é',
    'я',
    '日',
    '\u0301',
    '1',
    '\ufe0f\u20e3',
    '©',
    '🇳',
    '\u0600',
  );
  const segmenter = new Intl.Segmenter();
  fc.assert(
    fc.property(
      fc.array(part, { maxLength: 8 }),
      fc.integer({ min: 1, max: 6 }),
      (parts, width) => {
        const text = parts.join('');
        const starts = [...segmenter.segment(text)].map(({ index }) => `${text.slice(0, index)}…`);
        const expected = [...starts, text].findLast((each) => displayWidth(each) <= width);
        expect(truncate(text, width)).toBe(expected);
      },
    ),
    { numRuns: 500 },
  );
  expect(truncate('café', 0)).toBe('');
});
