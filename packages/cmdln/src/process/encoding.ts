// The encodings that people's text files come in. The `>` of Windows PowerShell writes UTF-16.

export type Encoding = 'utf8' | 'utf16le' | 'utf16be';

export interface ByteOrderMark {
  readonly encoding: Encoding;
  readonly bytes: readonly number[];
}

const MARKS: readonly ByteOrderMark[] = [
  { encoding: 'utf8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf16be', bytes: [0xfe, 0xff] },
];

/** The byte-order mark that some bytes start with, if any. */
export function markOf(start: Uint8Array): ByteOrderMark | undefined {
  return MARKS.find(({ bytes }) => bytes.every((byte, at) => start[at] === byte));
}

/** Whether the first bytes of a stream are too few to tell if it has a mark. */
export function mayBecomeMark(start: Uint8Array): boolean {
  return MARKS.some(
    ({ bytes }) => start.length < bytes.length && start.every((byte, at) => bytes[at] === byte),
  );
}

/** With no mark, UTF-16 is known by the zero byte in a first character that is ASCII. */
export function encodingOf(file: Uint8Array): Encoding {
  if (file[0] === 0) return 'utf16be';
  return markOf(file)?.encoding ?? (file[1] === 0 ? 'utf16le' : 'utf8');
}

/**
 * The text of a whole file, without its mark.
 *
 * @throws {Error} if the bytes are not valid in their encoding. The message quotes none of them.
 */
export function decodeFile(file: Buffer): string {
  const encoding = encodingOf(file);
  try {
    const decoder = new TextDecoder(encoding === 'utf8' ? 'utf-8' : 'utf-16le', { fatal: true });
    return decoder.decode(encoding === 'utf16be' ? Buffer.from(file).swap16() : file);
  } catch {
    const advice = 'save the file as UTF-8';
    if (encoding !== 'utf8') throw new Error(`the file is not valid UTF-16; ${advice}`);
    const lines = file.toString().split('\n');
    const line = lines.findIndex((each) => each.includes('\ufffd')) + 1;
    throw new Error(`line ${line} is not valid UTF-8; ${advice}`);
  }
}

/** The bytes for a text, in the encoding of the file that it replaces, and with its mark. */
export function encodeLike(file: Uint8Array, text: string): Buffer {
  const encoding = encodingOf(file);
  const marked = markOf(file) ? `\ufeff${text}` : text;
  const bytes = Buffer.from(marked, encoding === 'utf8' ? 'utf8' : 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}
