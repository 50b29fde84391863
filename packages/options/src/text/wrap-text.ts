import { displayWidth, graphemesOf } from './display-width.js';

/** Blanks, but for the no-break ones. */
const BREAKING_BLANKS = /[^\S\u00a0\u2007\u202f\ufeff]+/;

// Chinese and Japanese have no blanks between words, so a line may end after nearly any character.
const UNSPACED = /[\u3001-\u30ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f]|[\ud840-\ud8bf]/;
// These are no patterns, as the build keeps its files ASCII, and so quick to read, by escaping strings.
const NEVER_FIRST =
  '、。，．・：；？！）〕］｝〉》」』】ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;?!)]\u00a0';
const NEVER_LAST = '（〔［｛〈《「『【([\u00a0';

/** Cuts a word wherever a line may end inside it. */
function piecesOf(word: string): string[] {
  if (!UNSPACED.test(word)) return [word];
  const pieces: string[] = [];
  let last = '';
  for (const next of graphemesOf(word)) {
    const mayBreak =
      UNSPACED.test(last + next) &&
      !NEVER_FIRST.includes(next.charAt(0)) &&
      !NEVER_LAST.includes(last.at(-1) ?? ' ');
    pieces.push(mayBreak ? next : (pieces.pop() ?? '') + next);
    last = next;
  }
  return pieces;
}

/** Fills lines of `width` columns with words, each given as the pieces that a line may end between. */
export function fillLines(
  words: readonly (readonly string[])[],
  width: number,
  widthOf: (text: string) => number,
): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const pieces of words) {
    pieces.forEach((piece, index) => {
      const gap = index === 0 ? ' ' : '';
      const needed = widthOf(piece);
      const fits = lines.length > 0 && used + gap.length + needed <= width;
      lines.push(fits ? lines.pop() + gap + piece : piece);
      used = fits ? used + gap.length + needed : needed;
    });
  }
  return lines;
}

/** Fills lines of `width` columns with the words of a text. A longer word gets a line to itself. */
export function wrapText(text: string, width: number): string[] {
  return fillLines(text.trim().split(BREAKING_BLANKS).map(piecesOf), width, displayWidth);
}
