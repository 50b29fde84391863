// Changes one key in the text of a JSON file. All the rest stays as it was written, comments included.
// A path holds the exact names of keys. Of two equal keys the last counts, as it does for the reader.

import { isSection, kebabCase } from '@cmdstack/options/internal';
import { indentAt, jsonText, type Style, spansLines, styleOf } from './json-style.js';
import { type Layout, type Member, parseJson, skipBlanks } from './parse-json.js';

type Path = readonly string[];

/** One object on the way to a key, and the member of it that the path names. */
interface Step {
  readonly layout: Layout;
  readonly member: Member | undefined;
}

/** Follows a path from the top, as far as it leads through objects. */
function follow(text: string, path: Path): Step[] {
  const layouts = new Map<unknown, Layout>();
  const top = parseJson(text, { layouts });
  let layout = layouts.get(top);
  const steps: Step[] = [];
  for (const name of path) {
    if (!layout) break;
    const member = layout.members.findLast((each) => each.name === name);
    steps.push({ layout, member });
    layout = layouts.get(member?.value);
  }
  return steps;
}

function splice(text: string, start: number, end: number, insert = ''): string {
  return text.slice(0, start) + insert + text.slice(end);
}

/** The offset of the comma after a member, if it has one. */
function commaAfter(text: string, member: Member | undefined): number | undefined {
  const next = member && skipBlanks(text, member.end);
  return next !== undefined && text[next] === ',' ? next : undefined;
}

/** Wraps a value in an object for each name. */
export function nested(path: Path, value: unknown): unknown {
  return path.reduceRight((inner, name) => ({ [name]: inner }), value);
}

/** Adds a member after all that an object holds, so that each comment stays beside its key. */
function append(text: string, layout: Layout, style: Style, name: string, value: unknown): string {
  const { open, close, members } = layout;
  const last = members.at(-1);
  const hasTrailingComma = commaAfter(text, last) !== undefined;
  const end = text.slice(0, close).trimEnd().length;
  const lineEnd = text.slice(end, close).search(/[\r\n\u2028\u2029]/);
  const entry = (indent?: string) =>
    JSON.stringify(name) +
    style.colon +
    jsonText(value, style, indent) +
    (hasTrailingComma ? ',' : '');

  const outer = indentAt(text, open);
  const inner =
    last && spansLines(text, open, last.start) ? indentAt(text, last.start) : outer + style.unit;
  let added: string;
  if (lineEnd >= 0) {
    // In a file with mixed line endings, the line above keeps its own.
    const at = end + lineEnd;
    const newline = /^(?:\r\n?|\n)/.exec(text.slice(at, close))?.[0] ?? style.newline;
    added = splice(text, at, at, newline + inner + entry(inner));
  } else if (last || style.isOneLine) {
    added = splice(text, end, end, (last ? style.space : '') + entry());
  } else {
    added = splice(text, end, close, style.newline + inner + entry(inner) + style.newline + outer);
  }
  return last && !hasTrailingComma ? splice(added, last.end, last.end, ',') : added;
}

/** For a file that holds no object yet: it is empty, or has only comments, or `null`. */
function withTopObject(text: string): string {
  const start = skipBlanks(text, 0);
  if (start < text.length) return splice(text, start, start + 'null'.length, '{}');
  const { newline } = styleOf(text);
  return `${text}${/(?:^|[\r\n])$/.test(text) ? '' : newline}{}${newline}`;
}

/** Gives a key a value. Missing objects on the way are made, in place of any other value. */
export function setValue(text: string, path: Path, value: unknown): string {
  const steps = follow(text, path);
  if (steps.length === 0) return setValue(withTopObject(text), path, value);
  const style = styleOf(text, steps[0]?.layout);
  const { layout, member } = steps.at(-1) as Step;
  const inner = nested(path.slice(steps.length), value);
  if (!member) return append(text, layout, style, path[steps.length - 1] as string, inner);

  const { start, valueStart, end } = member;
  const wasInline = isSection(member.value) && !spansLines(text, valueStart, end);
  const indent =
    spansLines(text, layout.open, start) && !wasInline ? indentAt(text, start) : undefined;
  return splice(text, valueStart, end, jsonText(inner, style, indent));
}

/** Renames a key that the file has, and any equal key that it hides. */
export function renameKey(text: string, path: Path, name: string): string {
  const { layout } = follow(text, path).at(-1) as Step;
  return layout.members
    .filter((member) => member.name === path.at(-1))
    .reduceRight(
      (rest, each) => splice(rest, each.start, each.nameEnd, JSON.stringify(name)),
      text,
    );
}

/** Cuts out a piece with the blanks on one side of it, or with its line if nothing else is on that. */
function cut(text: string, start: number, end: number): string {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  const [after = '', newline] = /^[ \t]*(\r\n?|\n)?/.exec(text.slice(end)) ?? [];
  const startsLine = /[\r\n]/.test(text[from - 1] as string);
  if (startsLine && newline) return splice(text, from, end + after.length);
  const isLast = newline !== undefined || text[end + after.length] === '}';
  return isLast && !startsLine ? splice(text, from, end) : splice(text, start, end + after.length);
}

function removeMember(text: string, { members, open, close }: Layout, member: Member): string {
  const { start, end } = member;
  const around = text.slice(open + 1, start) + text.slice(end, close);
  if (/^,?$/.test(around.trim())) return splice(text, open + 1, close);
  const comma = commaAfter(text, member);
  if (comma === end) return cut(text, start, end + 1);
  if (comma !== undefined) return cut(splice(text, comma, comma + 1), start, end);
  // The file has no trailing comma here, and must not gain one.
  const before = commaAfter(text, members.at(-2));
  const rest = cut(text, start, end);
  return before === undefined ? rest : splice(rest, before, before + 1);
}

/** An empty section goes too, as it could still be an unknown key. One that hides a twin must stay. */
function removeIfEmpty(text: string, path: Path): string {
  const { layout, member } = follow(text, path).at(-1) ?? {};
  if (!layout || !member || text.slice(member.valueStart, member.end) !== '{}') return text;
  const twins = layout.members.filter(({ name }) => kebabCase(name) === kebabCase(member.name));
  const hasComment = text.slice(member.nameEnd, member.valueStart).includes('/');
  if (twins.length > 1 || hasComment) return text;
  return removeIfEmpty(removeMember(text, layout, member), path.slice(0, -1));
}

/** Removes a key, with any equal key that it hides. The comments beside it stay. */
export function removeKey(text: string, path: Path, prunes = true): string {
  let rest = text;
  for (;;) {
    const { layout, member } = follow(rest, path)[path.length - 1] ?? {};
    if (!layout || !member)
      return rest === text || !prunes ? rest : removeIfEmpty(rest, path.slice(0, -1));
    rest = removeMember(rest, layout, member);
  }
}
