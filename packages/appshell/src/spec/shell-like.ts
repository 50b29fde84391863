// The parts of `Shell` that the lower folders use.
import type { Dialect } from '@cmdstack/tokenizer';

/** The settings of a shell's `ask()`. */
export interface AskSettings {
  /** Whether the answer is not echoed. */
  readonly secret?: boolean | undefined;
}

/** What a shell command's action gets, beside its words. */
export interface ActionContext {
  /** Aborted by Ctrl-C, until the action has ended. An action that has read it gets time to clean up. */
  readonly signal: AbortSignal;
  /** Shows a question, and reads one line of the shell's input. It rejects on Ctrl-C, and at the end of input. */
  ask(question: string, settings?: AskSettings): Promise<string>;
  /** Leaves Ctrl-C to something else, such as an editor or a pager, while `work` runs. */
  handOver<Result>(work: () => Result | PromiseLike<Result>): Promise<Result>;
}

/** A program may change the fields at any time, and replace the methods. */
export interface ShellLike {
  stdin: NodeJS.ReadableStream;
  stdout: NodeJS.WritableStream;
  stderr: NodeJS.WritableStream;
  env: Readonly<Record<string, string | undefined>>;
  prompt: string;
  prompt2: string;
  commentChar: string;
  helpSeparator: string;
  helpWidth: number;
  aliasWidth: number;
  dialect: Dialect;
  stopOnError: boolean;
  maxCommandSize: number;
  write(text: string): void;
  writef(text: string): unknown;
  doAlias(argv: readonly string[]): unknown;
  doHelp(argv: readonly string[]): unknown;
  doQuit(argv: readonly string[]): unknown;
  beforePrompt(argv: readonly string[]): unknown;
  afterCommand(argv: readonly string[]): unknown;
  emptyCommand(argv: readonly string[]): unknown;
}
