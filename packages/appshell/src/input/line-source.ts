/** Ctrl-C at a prompt. */
export const INTERRUPTED = Symbol('interrupted');

/** A line without its ending, or `undefined` at the end of the input. */
export type Line = string | undefined | typeof INTERRUPTED;

export interface ReadRequest {
  readonly prompt: string;
  /** For a command, as opposed to an answer, a terminal offers history and completion. */
  readonly isCommand: boolean;
  /** Aborting it ends the wait, as the end of the input would. */
  readonly signal: AbortSignal | undefined;
}

export interface LineSource {
  /**
   * The source's name in error messages. It is `undefined` for a terminal, which has no line
   * numbers.
   */
  readonly name: string | undefined;
  /** The number of the line last read. */
  readonly lineNumber: number;
  /** Returns a promise only if it has to wait. */
  read(request: ReadRequest): Line | Promise<Line>;
}
