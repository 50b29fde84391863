// How a JSON file is laid out, so that what we add to it looks like the rest.

import { isSection } from '@cmdstack/options/internal';
import type { Layout } from './parse-json.js';

export interface Style {
  readonly newline: string;
  /** One level of indentation. */
  readonly unit: string;
  /** What stands between a key and its value. */
  readonly colon: string;
  /** What follows a comma within a line. */
  readonly space: string;
  /** Whether the file has keys, and all on one line. */
  readonly isOneLine: boolean;
}

/** The blanks at the start of the line that holds an offset. */
export function indentAt(text: string, at: number): string {
  const start = Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at)) + 1;
  return /^[ \t]*/.exec(text.slice(start, at))?.[0] ?? '';
}

export function spansLines(text: string, start: number, end: number): boolean {
  return /[\r\n]/.test(text.slice(start, end));
}

/** `top` is the layout of the file's outermost object. Its first key sets the style. */
export function styleOf(text: string, top?: Layout): Style {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const first = top?.members[0];
  if (!top || !first) return { newline, unit: '  ', colon: ': ', space: ' ', isOneLine: false };
  const between = text.slice(first.nameEnd, first.valueStart);
  const colon = /^ ?: ?$/.test(between) ? between : ': ';
  return {
    newline,
    unit: indentAt(text, first.start).slice(indentAt(text, top.open).length) || '  ',
    colon,
    space: colon === ':' ? '' : ' ',
    isOneLine: !spansLines(text, top.open, top.close),
  };
}

/** A value as JSON. With the `indent` of its line, an object gets a line for each key. A list gets one line. */
export function jsonText(value: unknown, style: Style, indent?: string): string {
  const { newline, unit, colon, space } = style;
  if (Array.isArray(value))
    return `[${value.map((item) => jsonText(item, style)).join(`,${space}`)}]`;
  if (!isSection(value)) return JSON.stringify(value);
  const inner = indent === undefined ? undefined : indent + unit;
  const members = Object.entries(value).map(
    ([name, item]) => JSON.stringify(name) + colon + jsonText(item, style, inner),
  );
  if (members.length === 0) return '{}';
  if (inner === undefined) return `{${space}${members.join(`,${space}`)}${space}}`;
  return `{${members.map((member) => newline + inner + member).join(',')}${newline}${indent}}`;
}
