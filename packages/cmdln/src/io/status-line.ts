// A line at the bottom of a terminal. What is printed meanwhile appears above it. The cursor is never
// hidden, as a process that is killed could not give it back.

import { destinationOf } from '../process/redirect.js';
import { replaceMethod } from '../process/replace-method.js';
import { isTerminal } from '../process/streams.js';

const CLEAR = '\r\x1b[K';

export class StatusLine {
  readonly #write: (text: string) => unknown;
  readonly #restorers: (() => void)[];
  #text = '';
  #isShown = false;
  /** Whether other output has left the cursor inside a line, which must not be wiped. */
  #isMidLine = false;
  #pauses = 0;
  /** A write that is redirected to stderr, ours too, comes through here again. */
  #isPassing = false;

  /** `streams` are all the streams that write to this terminal. */
  constructor(terminal: NodeJS.WritableStream, streams: readonly NodeJS.WritableStream[]) {
    const write = terminal.write.bind(terminal);
    this.#write = (text) => this.#passing(() => write(text));
    this.#restorers = [...new Set(streams)].map((stream) =>
      replaceMethod(stream, 'write', (original, args) =>
        isTerminal(destinationOf(stream))
          ? this.#above(() => original(...args), args[0])
          : original(...args),
      ),
    );
  }

  show(text: string): void {
    if (this.#isShown && text === this.#text) return;
    this.#text = text;
    if (this.#isMidLine || this.#pauses > 0 || text === '') return;
    this.#isShown = true;
    this.#write(`\r${text}\x1b[K`);
  }

  /** Keeps the line off the terminal until the result is called. */
  pause(): () => void {
    this.#pauses++;
    this.#hide();
    return () => {
      this.#pauses--;
      this.show(this.#text);
    };
  }

  close(): void {
    this.#text = '';
    this.#hide();
    for (const restore of this.#restorers.toReversed()) restore();
  }

  #hide = (): void => {
    if (this.#isShown) this.#write(CLEAR);
    this.#isShown = false;
  };

  #above(write: () => unknown, chunk: unknown): unknown {
    const last = (chunk as string | Uint8Array | undefined)?.at?.(-1);
    if (this.#isPassing || last === undefined) return write();
    try {
      this.#hide();
      return this.#passing(write);
    } finally {
      this.#isMidLine = last !== '\n' && last !== 10;
      this.show(this.#text);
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
