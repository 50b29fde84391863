// The private state of a shell, which its sessions share.

import { setTimeout as sleep } from 'node:timers/promises';
import {
  holdRedirections,
  interruption,
  isTerminal,
  quoted,
  type Session,
  type SignalName,
} from '@cmdstack/cmdln/internal';
import { CommandTable } from '../commands/command-table.js';
import { exceeds, InvalidText, TooLarge } from '../errors/shell-errors.js';
import type { History } from '../history/history.js';
import { CommandInput } from '../input/command-input.js';
import { isValidText } from '../input/decoder.js';
import type { Line, LineSource, ReadRequest } from '../input/line-source.js';
import { StreamLines } from '../input/stream-lines.js';
import { type Language, languageIn } from '../spec/language.js';
import {
  FOR_TOOL,
  isOperators,
  type Operators,
  type OwnSettings,
  type ToolStatuses,
} from '../spec/settings.js';
import type { ActionContext, ShellLike } from '../spec/shell-like.js';
import { runBreakably } from '../terminal/break-in.js';
import { readSecret } from '../terminal/read-secret.js';
import type { Terminal } from '../terminal/terminal.js';
import { Questions } from './questions.js';

/** A command whose child has died of Ctrl-C ends a moment later, and is not worth a warning. */
const SETTLE_MS = 200;

/** The part of a running session that the shared state uses. */
export interface SessionLike {
  /** What the command under way gets. */
  readonly context: ActionContext;
  /** The prefix for an error: the file and line, or nothing on a terminal. */
  place(): string;
  reportUncaught(error: unknown): void;
}

export interface SignalEnding {
  readonly name: SignalName;
  /** True if no run around the shell has caught the signal, so the shell must end the process. */
  readonly isOurs: boolean;
}

export class ShellState {
  readonly table: CommandTable;
  readonly language: Language | undefined;
  /** Set in a tool's shell. */
  readonly tool: ToolStatuses | undefined;
  readonly questions = new Questions(this);
  /** The innermost session under way. */
  session: SessionLike | undefined;
  /** What keeps resources open, while an outermost session is under way. */
  store: Session | undefined;
  terminal: Terminal | undefined;
  /** The shell's `stdin`, as it was when the outermost session began. */
  stdin: NodeJS.ReadableStream | undefined;
  /** The file after `<`, while its command runs. */
  redirectedInput: NodeJS.ReadableStream | undefined;
  /**
   * Whether the shell prints to the process's stdout. If so, it also handles the process's signals.
   */
  ownsOutput = false;
  readonly #operators: Operators;
  #ending = new AbortController();
  #signalEnding: SignalEnding | undefined;
  /** Kept from one run to the next, with any lines that it has read ahead. */
  #piped: StreamLines | undefined;
  #sharedInput: CommandInput | undefined;

  constructor(
    readonly shell: ShellLike,
    readonly history: History,
    settings: OwnSettings,
  ) {
    this.#operators = settings.operators ?? false;
    this.tool = settings[FOR_TOOL];
    this.language = languageIn(settings.language);
    this.table = new CommandTable({
      prefix: this.language?.commandPrefix ?? '',
      abbreviates: settings.abbreviate !== false,
      ignoresCase: settings.ignoreCase === true,
    });
  }

  /**
   * A subclass may use a field named `operators` for something else. The constructor's setting then
   * applies.
   */
  get operators(): Operators {
    const field: unknown = Reflect.get(this.shell, 'operators');
    return isOperators(field) ? field : this.#operators;
  }

  /** The status of a failure that has none of its own. */
  get errorStatus(): number {
    return this.tool?.errorExitStatus ?? 1;
  }

  /** Aborted when a signal ends all the sessions. */
  get ending(): AbortSignal {
    return this.#ending.signal;
  }

  endFor(name: SignalEnding['name'], isOurs: boolean): void {
    this.#signalEnding ??= { name, isOurs };
    this.#ending.abort(interruption(name));
  }

  /** Reads a line of `stdin` for the command under way. */
  async readAnswer(question: Omit<ReadRequest, 'isCommand'>): Promise<Line> {
    const { shell, input } = this;
    const request = { ...question, isCommand: false };
    const line = await (question.isSecret && !this.terminal && isTerminal(input)
      ? readSecret(input, [shell.stdout, shell.stderr].find(isTerminal) ?? shell.stdout, request)
      : this.lines().read(request));
    if (typeof line !== 'string') return line;
    const limit = this.shell.maxCommandSize;
    if (exceeds(line, limit)) throw new TooLarge('the answer', limit);
    if (!isValidText(line)) throw new InvalidText(0);
    return line;
  }

  /**
   * The stdin of the running command: a redirected file, the terminal, or the shell's next lines.
   */
  commandInput(): NodeJS.ReadableStream {
    const own = this.redirectedInput ?? this.terminal?.keyboard.stream;
    const stdin = this.stdin ?? this.shell.stdin;
    if (own || (isTerminal(stdin) && !this.#piped)) return own ?? stdin;
    this.#sharedInput ??= new CommandInput((signal) => this.readAnswer({ prompt: '', signal }));
    return this.#sharedInput;
  }

  /** A read that a command has left waiting must not take the next command's line. */
  reclaimInput(): void {
    if (this.#sharedInput?.close() !== undefined) this.#piped?.unread();
    this.#sharedInput = undefined;
  }

  /** Calls an action or a handler so that Ctrl-C can stop it, even if it is busy. */
  enter(work: () => unknown, hasTeardown: boolean): unknown {
    const { terminal } = this;
    return terminal ? runBreakably(work, hasTeardown, () => terminal.interrupt()) : work();
  }

  /**
   * Whether an idle command may be waiting for Ctrl-C. A command that has read the terminal is not.
   */
  awaitsInterrupt(): boolean {
    return this.terminal !== undefined && !this.terminal.keyboard.wasRead;
  }

  /** Warns if abandoned work keeps running. Its output stays redirected until it ends. */
  async leaveRunning(name: string, work: PromiseLike<unknown>): Promise<void> {
    this.store?.abandon(work);
    const release = holdRedirections();
    const ended = Promise.allSettled([work]).then(() => {
      release();
      return true;
    });
    if (await Promise.race([ended, sleep(SETTLE_MS, false)])) return;
    this.warn(`${quoted(name)} is still running`);
  }

  warn(text: string): void {
    this.shell.stderr.write(`${this.session?.place() ?? ''}warning: ${text}\n`);
  }

  /** Forgets the outermost session, and gives the signal that ended it, if one did. */
  reset(): SignalEnding | undefined {
    const signalled = this.#signalEnding;
    this.#piped?.release();
    this.history.trim();
    this.stdin = this.#signalEnding = undefined;
    this.#ending = new AbortController();
    return signalled;
  }

  /** The shell's `stdin`. While a session runs, `process.stdin` is instead what its commands get. */
  get input(): NodeJS.ReadableStream {
    const given = this.shell.stdin;
    return given === this.#sharedInput ? (this.stdin ?? given) : given;
  }

  /** The lines of `stdin`. */
  lines(): LineSource {
    if (this.terminal) return this.terminal;
    const stdin = this.input;
    if (this.#piped?.stream !== stdin) {
      this.#piped = new StreamLines(stdin, isTerminal(stdin) ? undefined : 'stdin', this.shell);
    }
    return this.#piped;
  }
}
