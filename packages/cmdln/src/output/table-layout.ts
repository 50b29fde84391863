// Sets a table on a terminal: in columns if they fit, with text cut or wrapped if need be, and else as blocks.

import { displayWidth, truncate, wrapText } from '@cmdstack/options/internal';

export interface Cell {
  readonly text: string;
  /** Colours one line of the text. */
  readonly paint?: ((line: string) => string) | undefined;
}

export interface Heading {
  readonly text: string;
  readonly alignsRight: boolean;
  readonly truncates: boolean;
}

const GAP = 2;

/** A cell that is cut to less than this says nothing. */
const MIN_CUT_WIDTH = 10;

const blanks = (count: number) => ' '.repeat(Math.max(count, 0));
const sum = (numbers: readonly number[]) => numbers.reduce((all, each) => all + each, 0);
const widest = (texts: readonly string[]) =>
  texts.reduce((most, text) => Math.max(most, displayWidth(text)), 0);

function linesOf({ text }: Cell, { truncates }: Heading, width: number): string[] {
  if (displayWidth(text) <= width) return [text];
  return truncates ? [truncate(text, Math.max(width, MIN_CUT_WIDTH))] : wrapText(text, width);
}

/** Shares out `room`. Each column starts at its least width, and the narrowest that wants more grows first. */
function shareOut(
  least: readonly number[],
  wanted: readonly number[],
  room: number,
): number[] | undefined {
  if (sum(wanted) <= room) return [...wanted];
  if (sum(least) > room) return undefined;
  const widths = [...least];
  while (sum(widths) < room) {
    const growing = widths.map((width, at) => (width < (wanted[at] as number) ? width : Infinity));
    const narrowest = Math.min(...growing);
    widths[growing.indexOf(narrowest)] = narrowest + 1;
  }
  return widths;
}

/** The rows of a stream come in batches. Later rows keep the columns in place as far as they can. */
export class TableLayout {
  #widths: number[] | undefined;
  #usesBlocks = false;
  #hasRows = false;

  constructor(
    private readonly headings: readonly Heading[],
    private readonly terminalWidth: () => number,
  ) {}

  set(rows: readonly (readonly Cell[])[]): string {
    const lines = this.#usesBlocks ? undefined : this.#inColumns(rows);
    this.#usesBlocks = !lines;
    const text = (lines ?? this.#inBlocks(rows)).map((line) => `${line.trimEnd()}\n`).join('');
    this.#hasRows = true;
    return text;
  }

  #inColumns(rows: readonly (readonly Cell[])[]): string[] | undefined {
    const { headings } = this;
    const room = this.terminalWidth() - GAP * (headings.length - 1);
    const texts = headings.map(({ text }, at) => [
      text,
      ...rows.map((cells) => (cells[at] as Cell).text),
    ]);
    const wanted = texts.map(widest);
    const before = this.#widths;
    const atLeastBefore = (widths: number[]) =>
      widths.map((width, at) => Math.max(width, before?.[at] ?? 0));
    let kept: number[] | undefined;
    let widths: number[] | undefined;
    for (const [least, most] of this.#ranges(texts, wanted)) {
      kept = before && shareOut(atLeastBefore(least), atLeastBefore(most), room);
      // To keep its columns in place, a stream wraps text that a new layout could set on one line.
      const prefersWrapping = before && least === most;
      widths = kept ?? (prefersWrapping ? undefined : shareOut(least, most, room));
      if (widths) break;
    }
    if (!widths) return undefined;
    this.#widths = widths;
    // Columns that had to move get a new header.
    const top = kept ? [] : [...(before ? [''] : []), ...this.#row(headings, widths)];
    return [...top, ...rows.flatMap((cells) => this.#row(cells, widths))];
  }

  /** The least and the most width of each column: first with some columns cut, and then with the others wrapped. */
  *#ranges(
    texts: readonly string[][],
    wanted: number[],
  ): Generator<[least: number[], most: number[]]> {
    const { headings } = this;
    const cutWidth = ({ text }: Heading, at: number) =>
      Math.min(wanted[at] as number, Math.max(displayWidth(text), MIN_CUT_WIDTH));
    const cut = headings.some(({ truncates }) => truncates)
      ? headings.map((each, at) => (each.truncates ? cutWidth(each, at) : (wanted[at] as number)))
      : wanted;
    yield [cut, wanted];
    const longestWord = (at: number) =>
      widest((texts[at] as string[]).flatMap((text) => wrapText(text, 1)));
    yield [
      headings.map((each, at) => (each.truncates ? cutWidth(each, at) : longestWord(at))),
      cut,
    ];
  }

  #row(cells: readonly Cell[], widths: readonly number[]): string[] {
    const columns = cells.map((cell, at) =>
      linesOf(cell, this.headings[at] as Heading, widths[at] as number),
    );
    return Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, index) =>
      cells
        .map(({ paint = String }, at) => {
          const line = columns[at]?.[index] ?? '';
          const padding = blanks((widths[at] as number) - displayWidth(line));
          return this.headings[at]?.alignsRight ? padding + paint(line) : paint(line) + padding;
        })
        .join(blanks(GAP)),
    );
  }

  /** A word that is longer than the line, such as a URL, stays whole, so that it can be copied. */
  #inBlocks(rows: readonly (readonly Cell[])[]): string[] {
    const margin = widest(this.headings.map(({ text }) => text)) + GAP;
    const field = (cell: Cell, at: number) =>
      linesOf(cell, this.headings[at] as Heading, this.terminalWidth() - margin).map(
        (line, index) => {
          const label = index === 0 ? (this.headings[at] as Heading).text : '';
          return label + blanks(margin - displayWidth(label)) + (cell.paint ?? String)(line);
        },
      );
    return rows.flatMap((cells, index) => [
      ...(index > 0 || this.#hasRows ? [''] : []),
      ...cells.flatMap(field),
    ]);
  }
}
