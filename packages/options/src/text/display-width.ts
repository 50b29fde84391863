// The wide and full-width ranges of Unicode's East Asian Width, less the emoji.
const WIDE = String.raw`[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2fb}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]`;
const EMOJI = String.raw`^(?:\p{Emoji_Presentation}|\p{ExtPict}[\ufe0f\p{EMod}\u200d]|[\d#*]\ufe0f\u20e3)`;
const ZERO_WIDTH = String.raw`\p{Cc}\p{Cf}\p{Cs}\p{DI}\p{Mn}\p{Me}`;

/**
 * Latin, Greek and Cyrillic letters, and common punctuation. Each takes one column, and never joins
 * another of them, so they need no segmenter, which is slow.
 */
const SIMPLE = String.raw` -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u2030-\u205e\u20a0-\u20c0`;
const NOT_SIMPLE = new RegExp(`[^${SIMPLE}]`);
/** It captures a run of other characters with the simple ones beside them, which they may join. */
const RUN_OR_SIMPLE = new RegExp(`((?:[${SIMPLE}]?[^${SIMPLE}]+)+[${SIMPLE}]?)|.`, 'g');

/** A terminal's control sequences: colours and the like, and links. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const CONTROL_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;

// Made on first need: these are slow to compile.
let tools: { segmenter: Intl.Segmenter; wide: RegExp; emoji: RegExp; seen: RegExp } | undefined;

function toolsForWidth() {
  tools ??= {
    segmenter: new Intl.Segmenter(),
    wide: new RegExp(WIDE, 'u'),
    emoji: new RegExp(EMOJI, 'u'),
    // The vowel and the last consonant of a Hangul syllable share the cells of its first letter.
    seen: new RegExp(`^[^${ZERO_WIDTH}]|[^${ZERO_WIDTH}\\u1160-\\u11ff\\ud7b0-\\ud7ff]`, 'gu'),
  };
  return tools;
}

function* segment(text: string): Generator<string> {
  // In parts, as the segmenter takes time by the square of its text's length.
  let held = '';
  for (const [part] of text.matchAll(/.{1,500}/gsu)) {
    const found = Array.from(
      toolsForWidth().segmenter.segment(held + part),
      (each) => each.segment,
    );
    held = found.length > 1 ? (found.pop() as string) : '';
    yield* found;
  }
  if (held !== '') yield held;
}

/** The characters of a text as a reader counts them. */
export function* graphemesOf(text: string): Generator<string> {
  for (const [simple, run] of text.matchAll(RUN_OR_SIMPLE)) {
    if (run === undefined) yield simple;
    else yield* segment(run);
  }
}

function graphemeWidth(grapheme: string): number {
  if (!NOT_SIMPLE.test(grapheme)) return grapheme.length;
  const { wide, emoji, seen } = toolsForWidth();
  if (emoji.test(grapheme)) return 2;
  return (grapheme.match(seen) ?? []).reduce((sum, each) => sum + (wide.test(each) ? 2 : 1), 0);
}

/** How many columns of a terminal a text takes. Colour codes take none. */
export function displayWidth(text: string): number {
  if (!NOT_SIMPLE.test(text)) return text.length;
  const shown = text.replace(CONTROL_SEQUENCE, '');
  if (!NOT_SIMPLE.test(shown)) return shown.length;
  let width = 0;
  for (const grapheme of graphemesOf(shown)) width += graphemeWidth(grapheme);
  return width;
}

/** Cuts a text to a width, with `…` at its end. */
export function truncate(text: string, width: number): string {
  if (displayWidth(text) <= width) return text;
  if (width > 0 && !NOT_SIMPLE.test(text)) return `${text.slice(0, width - 1)}…`;
  let kept = '';
  let used = 1;
  for (const grapheme of graphemesOf(text)) {
    used += graphemeWidth(grapheme);
    if (used > width) break;
    kept += grapheme;
  }
  return width > 0 ? `${kept}…` : '';
}

/** The width that dashdash and cmdln align by. They count a control character as one column. */
export function plainWidth(text: string): number {
  return displayWidth(text.replace(/[^ -~\xa0-\xac\xae-\uffff]/g, ' '));
}
