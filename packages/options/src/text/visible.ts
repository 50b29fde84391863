// Shows values and words in messages.

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return typeof value;
  }
}

// An emoji may hold joiners and selectors, so it is matched first, and kept.
const EMOJI = String.raw`\p{Emoji}[\ufe0f\p{EMod}\u{e0020}-\u{e007f}]+|\p{ExtPict}`;
const UNSEEN = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{DI}\p{Z}\u2800]`;
const EMOJI_OR_UNSEEN = `(?:${EMOJI})(?:\u200d(?:${EMOJI}))*|(?! )(${UNSEEN})`;

const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escaped(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16);
  return NAMED[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
}

/** Spells out each character that a terminal would hide or act on, such as `\u00a0`, but for those in `kept`. */
export function visible(text: string, kept = ''): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(new RegExp(EMOJI_OR_UNSEEN, 'gu'), (match, unseen: string | undefined) =>
    unseen === undefined || kept.includes(unseen) ? match : escaped(unseen),
  );
}

/** A user's word as a message shows it. */
export function quoted(word: string): string {
  return `"${visible(word)}"`;
}
