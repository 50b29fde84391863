// Lines at the bottom of a terminal. What is printed meanwhile appears above them. The cursor is never
// hidden, as a process that is killed could not give it back.
//
// The lines are drawn below the cursor, which stays where the output left it. So text with no line break is
// safe, and erasing needs no count of rows, even after the terminal was narrowed. Enter moves the cursor onto
// the first line, which the next frame erases.

import { processWide } from '@cmdstack/options/internal';
import { interceptWrites } from './intercept-writes.js';
import { barTurn } from './turns.js';

const ERASE_LINE = '\x1b[K';
const ERASE_BELOW = '\x1b[J';
const SAVE_CURSOR = '\x1b7';
const RESTORE_CURSOR = '\x1b8';
/** One row down in the same column. At the bottom, it scrolls. */
const INDEX = '\x1bD';

/** What one area draws is not output that another must make room for. */
const drawing = processWide('statusAreas', { isUnderWay: false });

function frameOf(lines: readonly string[]): string {
  // Scrolling must come first, because it would move the text from under the saved position.
  const makeRoom = `${INDEX.repeat(lines.length)}\x1b[${lines.length}A`;
  const rows = lines.map((line) => `${ERASE_LINE}\r\n${line}`).join('');
  return makeRoom + SAVE_CURSOR + rows + ERASE_BELOW + RESTORE_CURSOR;
}

export class StatusArea {
  readonly #write: (text: string) => unknown;
  readonly #restorers: (() => void)[];
  #lines: readonly string[] = [];
  #isShown = false;
  /** Whether output has stopped inside a line. It may be inside an escape sequence too, so the lines wait. */
  #isMidLine = false;
  #isFree = false;
  /** A write that is redirected to stderr comes through here again. */
  #isPassing = false;

  /** `streams` are all the streams that write to this terminal. */
  constructor(terminal: NodeJS.WriteStream, streams: readonly NodeJS.WritableStream[]) {
    this.#write = terminal.write.bind(terminal);
    this.#restorers = interceptWrites(streams, (write, chunk) => this.#above(write, chunk));
    const endTurn = barTurn(terminal, (isFree) => {
      this.#isFree = isFree;
      if (isFree) this.show(this.#lines);
      else this.hide();
    });
    this.#restorers.unshift(endTurn);
  }

  /** With `repaints`, lines that have not changed are drawn again, in case a key has moved the cursor. */
  show(lines: readonly string[], repaints = false): void {
    const isSame = this.#isShown && lines.join('\n') === this.#lines.join('\n');
    this.#lines = lines;
    if ((isSame && !repaints) || this.#isMidLine || !this.#isFree || lines.length === 0) return;
    this.#isShown = true;
    this.#draw(frameOf(lines));
  }

  /** Takes the lines away until the next `show`. */
  hide = (): void => {
    if (this.#isShown) this.#draw(ERASE_BELOW);
    this.#isShown = false;
  };

  close(): void {
    this.hide();
    for (const restore of this.#restorers.toReversed()) restore();
  }

  #draw(text: string): void {
    drawing.isUnderWay = true;
    try {
      this.#write(text);
    } finally {
      drawing.isUnderWay = false;
    }
  }

  #above(write: () => unknown, chunk: unknown): unknown {
    const last = (chunk as string | Uint8Array | undefined)?.at?.(-1);
    if (drawing.isUnderWay || this.#isPassing || last === undefined) return write();
    this.hide();
    this.#isPassing = true;
    try {
      return write();
    } finally {
      this.#isPassing = false;
      this.#isMidLine = last !== '\n' && last !== 10;
      this.show(this.#lines);
    }
  }
}
