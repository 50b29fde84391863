// The terminal's output. What a program writes while a line is being edited goes above that line.

import { replaceMethod } from '@cmdstack/cmdln/internal';

export interface Drawing {
  hide(): void;
  show(): void;
}

export class Screen {
  /** The line being edited, if one is. */
  drawing: Drawing | undefined;
  /** Writes to the terminal directly, past any wrapper or redirection. */
  readonly write: (text: string) => boolean;
  readonly #restorers: (() => void)[];

  /** `streams` are all the streams that write to this terminal. */
  constructor(
    readonly stream: NodeJS.WriteStream,
    streams: readonly NodeJS.WriteStream[],
  ) {
    this.write = stream.write.bind(stream);
    this.#restorers = [...new Set(streams)].map((each) => this.#follow(each));
  }

  /**
   * Moves to the start of an empty line. A prompt clears its line, which would wipe output that lacks
   * its newline, a child's too. A line's worth of blanks wraps only if the cursor was not at its start.
   */
  startLine(): void {
    this.write(`${' '.repeat(this.stream.columns ?? 0)}\r\x1b[K`);
  }

  close(): void {
    for (const restore of this.#restorers) restore();
  }

  #follow(stream: NodeJS.WriteStream): () => void {
    return replaceMethod(stream, 'write', (write, args) => {
      const drawing = (args[0] as string | undefined)?.length ? this.drawing : undefined;
      drawing?.hide();
      const result = write(...args);
      drawing?.show();
      return result;
    });
  }
}
