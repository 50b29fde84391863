// How the lines of an author's text belong together, in help and in manuals.

/** What starts an item of a list, with the blanks around it. */
export const LIST_MARKER = /^\s*(?:[-*+\u2022]|\d+[.)])\s+/;

/** Joins the lines that are one paragraph. An item of a list, or an indented line, stays apart. */
export function linesOf(text: string): string[] {
  const [first = '', ...others] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trimEnd());
  const indents = others.filter(Boolean).map((line) => line.search(/\S/));
  // What all the further lines have is the indentation of the source that the text stands in.
  const common = first.endsWith(':') ? 0 : Math.min(...indents);
  const lines = [first];
  for (const line of others.map((each) => each.slice(common))) {
    const last = lines.at(-1) as string;
    const standsApart = (each: string) => each === '' || /^\s/.test(each) || LIST_MARKER.test(each);
    if (standsApart(line) || standsApart(last) || last.endsWith(':')) lines.push(line);
    else lines[lines.length - 1] = `${last} ${line}`;
  }
  return lines;
}
