// Users' text as roff, in which it stays text.

import { linesOf } from '../help/prose.js';
import { type Block, blocksOf, cutItem } from './outline.js';

const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** Text for use within one line. */
export function inline(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[-\\'"`^~]|[^ -~]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return GLYPHS[character] ?? `\\[u${code.padStart(4, '0')}]`;
  });
}

/** A dot at the start of a line would make it a request. */
function guard(line: string): string {
  return line.startsWith('.') ? `\\&${line}` : line;
}

/** Running text, in source lines as short as mandoc's style check wants. */
export function flowing(text: string): string[] {
  const lines: string[] = [];
  for (const word of inline(text).split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < 76) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else {
      lines.push(guard(word));
    }
  }
  return lines;
}

/** Lines that keep their layout. */
export function verbatim(lines: readonly string[]): string[] {
  const source = lines
    .flatMap((line) => line.split('\n'))
    .map((line) => inline(line.replaceAll('\t', '    ')).trimEnd());
  return ['.nf', ...source.map((line) => guard(line) || '\\&'), '.fi'];
}

/** Puts a paragraph break between the parts that have lines. */
export function paragraphs(parts: readonly (readonly string[])[]): string[] {
  return parts
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['.PP', ...lines] : lines));
}

function blockLines({ kind, lines }: Block): string[] {
  if (kind === 'paragraph') return flowing(lines.join(' '));
  if (kind === 'verbatim') return verbatim(lines);
  const items = lines
    .map(cutItem)
    .flatMap(([marker, text]) => [
      `.IP "${/\d/.test(marker) ? marker : '\\(bu'}" 4`,
      ...flowing(text),
    ]);
  return ['.RS 0', ...items, '.RE'];
}

export function prose(text = ''): string[] {
  return paragraphs(blocksOf(text).map(blockLines));
}

/** The text under a term, in which a paragraph break would end the indentation. */
export function definition(text: string): string[] {
  return linesOf(text)
    .filter(Boolean)
    .flatMap((line, index) => [...(index > 0 ? ['.br'] : []), ...flowing(line)]);
}

/** The line under NAME. `whatis` and `apropos` read it themselves, and know no escapes for characters. */
export function nameLine(text: string): string {
  const escaped = text.replace(/\s+/g, ' ').replace(/[ -~\p{Cc}]+/gu, inline);
  return guard(escaped.trim());
}
