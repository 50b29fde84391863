// Lines at the bottom of a terminal. What is printed meanwhile appears above them. The cursor is never
// hidden, as a process that is killed could not give it back.
//
// The cursor rests at the start of the first line. A terminal that is narrowed may wrap the lines, or not,
// but it keeps the cursor there. So erasing from the cursor on needs no count of rows.

import { destinationOf } from '../process/destination.js';
import { replaceMethod } from '../process/replace-method.js';
import { isTerminal } from '../process/streams.js';
import { watchTurns } from './turns.js';

const ERASE_LINE = '\x1b[K';

/** The second part erases what the terminal has echoed, such as `^C`. */
const CLEAR = `\x1b[J\r${ERASE_LINE}`;

export class StatusArea {
  readonly #write: (text: string) => unknown;
  readonly #restorers: (() => void)[];
  #lines: readonly string[] = [];
  /** The terminal's width when the lines were drawn, while they are on it. */
  #shownAt: number | undefined;
  /** Whether other output has left the cursor inside a line, which must not be wiped. */
  #isMidLine = false;
  #isFree = true;
  /** A write that is redirected to stderr, ours too, comes through here again. */
  #isPassing = false;

  /** `streams` are all the streams that write to this terminal. */
  constructor(
    private readonly terminal: NodeJS.WriteStream,
    streams: readonly NodeJS.WritableStream[],
  ) {
    const write = terminal.write.bind(terminal);
    this.#write = (text) => this.#passing(() => write(text));
    this.#restorers = [...new Set(streams)].map((stream) =>
      replaceMethod(stream, 'write', (original, args) =>
        isTerminal(destinationOf(stream))
          ? this.#above(() => original(...args), args[0])
          : original(...args),
      ),
    );
    this.#restorers.push(
      watchTurns(terminal, (isFree) => {
        this.#isFree = isFree;
        if (isFree) this.show(this.#lines);
        else this.#hide();
      }),
    );
  }

  show(lines: readonly string[]): void {
    const { columns = 0 } = this.terminal;
    const isInPlace = this.#shownAt === columns && lines.length >= this.#lines.length;
    if (isInPlace && lines.join('\n') === this.#lines.join('\n')) return;
    this.#lines = lines;
    if (!isInPlace) this.#hide();
    if (this.#isMidLine || !this.#isFree || lines.length === 0) return;
    this.#shownAt = columns;
    const back = lines.length > 1 ? `\x1b[${lines.length - 1}A` : '';
    this.#write(`\r${lines.map((line) => line + ERASE_LINE).join('\r\n')}${back}\r`);
  }

  close(): void {
    this.#lines = [];
    this.#hide();
    for (const restore of this.#restorers.toReversed()) restore();
  }

  #hide = (): void => {
    if (this.#shownAt !== undefined) this.#write(CLEAR);
    this.#shownAt = undefined;
  };

  #above(write: () => unknown, chunk: unknown): unknown {
    const last = (chunk as string | Uint8Array | undefined)?.at?.(-1);
    if (this.#isPassing || last === undefined) return write();
    try {
      this.#hide();
      return this.#passing(write);
    } finally {
      this.#isMidLine = last !== '\n' && last !== 10;
      this.show(this.#lines);
    }
  }

  #passing(write: () => unknown): unknown {
    this.#isPassing = true;
    try {
      return write();
    } finally {
      this.#isPassing = false;
    }
  }
}
