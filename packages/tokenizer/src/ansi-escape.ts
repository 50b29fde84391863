/** What a backslash and the characters that it governs stand for. */
export interface Escape {
  readonly text: string;
  /** Where the line goes on. Past its end if the backslash had nothing to escape. */
  readonly end: number;
}

const LETTERS = 'abeEfnrtv\\\'"?';
const MEANINGS = '\x07\b\x1b\x1b\f\n\r\t\v\\\'"?';

const BYTES = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+/y;
const CODE_POINT = /\\(?:u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})/y;
// A backslash after `\c` still guards the next character from ending the quote.
const CONTROL = /\\c(?:\\[\\']?|[ -&(-~])/y;

function matchAt(pattern: RegExp, line: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0];
}

function byteOf(digits: string): number {
  return digits[0] === 'x' ? Number.parseInt(digits.slice(1), 16) : Number.parseInt(digits, 8);
}

function controlCharacter(written: string): string {
  const code = written[2] === '?' ? 0x7f : written.charCodeAt(2) & 0x1f;
  return String.fromCharCode(code) + (written[3] === "'" ? "'" : '');
}

function decodeEscape(line: string, at: number): Escape {
  const letter = at + 1 < line.length ? LETTERS.indexOf(line.charAt(at + 1)) : -1;
  if (letter >= 0) return { text: MEANINGS.charAt(letter), end: at + 2 };

  // Bytes are decoded together, as several may spell one UTF-8 character.
  const bytes = matchAt(BYTES, line, at);
  if (bytes) {
    const text = Buffer.from(bytes.slice(1).split('\\').map(byteOf)).toString();
    return { text, end: at + bytes.length };
  }

  const unicode = matchAt(CODE_POINT, line, at);
  const codePoint = Number.parseInt(unicode?.slice(2) ?? '', 16);
  if (unicode && codePoint <= 0x10ffff) {
    return { text: String.fromCodePoint(codePoint), end: at + unicode.length };
  }

  const control = matchAt(CONTROL, line, at);
  if (control) return { text: controlCharacter(control), end: at + control.length };
  return { text: '\\', end: at + 1 };
}

/** Reads the escape at `at` inside bash's `$'…'`. One that bash does not know stays as it is. */
export function readAnsiEscape(line: string, at: number): Escape {
  const decoded = decodeEscape(line, at);
  const nul = decoded.text.indexOf('\0');
  if (nul < 0) return decoded;

  // Bash holds the text as a C string, so a NUL drops the rest of the quote.
  let { end } = decoded;
  while (end < line.length && line[end] !== "'") end += line[end] === '\\' ? 2 : 1;
  return { text: decoded.text.slice(0, nul), end: Math.min(end, line.length) };
}
