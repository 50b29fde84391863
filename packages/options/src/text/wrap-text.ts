import { displayWidth, graphemesOf } from './display-width.js';

/** Blanks, but for the no-break ones. */
const BREAKING_BLANKS = /[^\S\u00a0\u2007\u202f\ufeff]+/;

// Chinese and Japanese have no blanks between words, so a line may end after nearly any character.
const UNSPACED = /[\u3001-\u30ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f]|[\ud840-\ud8bf]/;
// These are strings and not regular expressions. The build escapes strings, which keeps its files
// ASCII and quick to load.
const NEVER_FIRST =
  '、。，．・：；？！）〕］｝〉》」』】ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;?!)]\u00a0';
const NEVER_LAST = '（〔［｛〈《「『【([\u00a0';

/** Cuts a word wherever a line may end inside it. */
function piecesOf(word: string): string[] {
  if (!UNSPACED.test(word)) return [word];
  const parts: string[] = [];
  let last = '';
  for (const next of graphemesOf(word)) {
    const mayBreak =
      UNSPACED.test(last + next) &&
      !NEVER_FIRST.includes(next.charAt(0)) &&
      !NEVER_LAST.includes(last.at(-1) ?? ' ');
    parts.push(mayBreak ? next : (parts.pop() ?? '') + next);
    last = next;
  }
  return parts;
}

/** Fills lines of `width` columns with words, each given as the parts that a line may end between. */
export function fillLines(
  words: readonly (readonly string[])[],
  width: number,
  widthOf: (text: string) => number,
): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const parts of words) {
    parts.forEach((part, index) => {
      const gap = index === 0 ? ' ' : '';
      const needed = widthOf(part);
      const fits = lines.length > 0 && used + gap.length + needed <= width;
      lines.push(fits ? lines.pop() + gap + part : part);
      used = fits ? used + gap.length + needed : needed;
    });
  }
  return lines;
}

/** Fills lines of `width` columns with the words of a text. A longer word gets a line to itself. */
export function wrapText(text: string, width: number): string[] {
  return fillLines(text.trim().split(BREAKING_BLANKS).map(piecesOf), width, displayWidth);
}
