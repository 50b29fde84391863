// The terminal's output. What a program writes while a line is being edited goes above that line.

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;

export interface Drawing {
  hide(): void;
  show(): void;
}

export class Screen {
  /** The line being edited, if one is. */
  drawing: Drawing | undefined;
  /** Writes past all that follows or diverts the program's output. */
  readonly write: (text: string) => boolean;
  readonly #restorers: (() => void)[];

  /** `streams` are all that lead to the terminal. */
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
    const before = Object.getOwnPropertyDescriptor(stream, 'write');
    const write = stream.write.bind(stream) as Write;
    const above: Write = (chunk, ...rest) => {
      const drawing = chunk?.length > 0 ? this.drawing : undefined;
      drawing?.hide();
      const result = write(chunk, ...rest);
      drawing?.show();
      return result;
    };
    stream.write = above;
    return () => {
      // What has wrapped it since will go on calling it, which does no harm.
      if (stream.write !== above) return;
      if (before) Object.defineProperty(stream, 'write', before);
      else Reflect.deleteProperty(stream, 'write');
    };
  }
}
