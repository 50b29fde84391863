// One `run()`: it reads commands from one source, has them run, and reports what fails.

import { inspect } from 'node:util';
import { BROKEN_PIPE_STATUS, failingStatus } from '@cmdstack/cmdln/internal';
import type { Command } from '../commands/command-table.js';
import { errorText } from '../commands/help.js';
import { historyPolicy } from '../commands/secret-lines.js';
import {
  Failed,
  ImproperUsage,
  InvalidText,
  isAbortError,
  Quit,
  TooDeep,
  TooLarge,
} from '../errors/shell-errors.js';
import { isValidText } from '../input/decoder.js';
import { INTERRUPTED, type Line, type LineSource } from '../input/line-source.js';
import { StreamLines } from '../input/stream-lines.js';
import { Output } from '../redirect/output.js';
import { wasClosure } from '../redirect/sink.js';
import type { RunSettings } from '../spec/settings.js';
import { type ActionContext, type ShellLike, toolShells } from '../spec/shell-like.js';
import { CommandText, isComment, type OperatorMode, plainWords } from '../syntax/command-text.js';
import type { Step } from '../syntax/operators.js';
import { type Pending, pending, Runner } from './runner.js';
import type { ShellState } from './shell-state.js';

export interface Ending {
  readonly status: number;
  readonly quit: Quit | undefined;
}

export class Session {
  readonly shell: ShellLike;
  readonly #runner: Runner;
  readonly #batch: boolean;
  readonly #stopOnError: boolean;
  readonly #signal: AbortSignal;
  #source: LineSource | undefined;
  /** The line on which the command under way starts. */
  #line = 0;
  #argv: string[] = [];
  #status = 0;
  #hasFailed = false;
  #quit: Quit | undefined;
  #isOver = false;
  /** Whether an abort has kept a part of a line from running. */
  #hasStepsLeft = false;

  constructor(
    private readonly state: ShellState,
    private readonly parent: Session | undefined,
    private readonly settings: RunSettings,
  ) {
    this.shell = state.shell;
    this.#batch = settings.batch === true || settings.script !== undefined;
    this.#stopOnError =
      settings.stopOnError ?? (parent ? parent.#stopOnError : this.shell.stopOnError);
    this.#signal = Output.of(this.shell.stdout).signalWith(
      settings.signal ?? parent?.context.signal,
      state.ending,
    );
    this.#runner = new Runner(state, this.#signal, () => this.#source === state.terminal);
  }

  /** What the command under way gets. */
  get context(): ActionContext {
    return this.#runner.context;
  }

  /** The files being read, outermost first. */
  scripts(): string[] {
    return [...(this.parent?.scripts() ?? []), this.settings.script ?? []].flat();
  }

  /** The prefix for an error: the file and line, or nothing on a terminal. */
  place(linesIn = 0): string {
    const name = this.#source?.name;
    return name === undefined ? '' : `${name}:${this.#line + linesIn}: `;
  }

  /** Reports an error from work that a command left running, such as a timer. */
  reportUncaught(error: unknown): void {
    if (wasClosure(error)) return;
    this.shell.stderr.write(`error: ${error instanceof Error ? error.stack : inspect(error)}\n`);
    this.#fail(1, false);
  }

  async run(source: LineSource): Promise<Ending> {
    this.#source = source;
    const stdout = Output.of(this.shell.stdout);
    const stderr = Output.of(this.shell.stderr);
    while (!this.#isOver && !stdout.isClosed && !this.#signal.aborted) {
      try {
        const prompting = this.#batch ? undefined : pending(this.shell.beforePrompt(this.#argv));
        if (prompting) await prompting;
      } catch (error) {
        this.#report(error);
        if (this.#isOver) break;
      }
      try {
        this.#line = source.lineNumber + 1;
        const read = this.#read(source, this.shell.prompt);
        const work = this.#runLine(source, read instanceof Promise ? await read : read);
        if (work) await work;
      } catch (error) {
        this.#report(error);
      }
      if (stdout.isFull) await stdout.drained(this.#signal);
      if (stderr.isFull) await stderr.drained(this.#signal);
    }
    // The reason that a write failed comes a moment after the failure.
    if (stdout.isClosed) await new Promise(setImmediate);
    if (stdout.failure) throw stdout.failure;
    if (stdout.isClosed && toolShells.has(this.shell) && (await this.#hasWorkLeft(source)))
      this.#status ||= BROKEN_PIPE_STATUS;
    const isAborted = this.#signal.aborted && !stdout.isClosed;
    const status = isAborted
      ? (this.#signal.reason?.exitStatus ?? 130)
      : (this.#quit?.status ?? this.#status);
    return { status: status === 0 ? 0 : failingStatus(status), quit: this.#quit };
  }

  async #hasWorkLeft(source: LineSource): Promise<boolean> {
    if (this.#hasStepsLeft) return true;
    if (this.#isOver || !(source instanceof StreamLines)) return false;
    return source.hasMore((line) => line.trim() === '' || isComment(line, this.shell));
  }

  #read(source: LineSource, prompt: string): Line | Promise<Line> {
    const read = source.read({
      prompt: this.#batch ? '' : prompt,
      isCommand: true,
      signal: this.#signal,
    });
    if (!(read instanceof Promise)) return read;
    return read.catch((error) => {
      this.#isOver = true;
      throw error;
    });
  }

  #runLine(source: LineSource, line: Line): Pending {
    if (line === undefined) this.#isOver = true;
    if (typeof line !== 'string') return undefined;
    const words = this.#batch ? plainWords(line, this.shell) : undefined;
    return words ? this.#runStep({ words }) : this.#runCommand(source, line);
  }

  #operatorMode(): OperatorMode {
    const { operators } = this.state;
    if (operators !== 'interactive') return operators ? 'on' : 'off';
    return this.#source?.name === undefined ? 'on' : 'warn';
  }

  /** Runs a command that has operators, spans several lines, or goes into the history. */
  async #runCommand(source: LineSource, first: string): Promise<void> {
    const { state, shell } = this;
    const command = new CommandText(shell, this.#operatorMode());
    let line: Line = first;
    while (line !== undefined && !command.add(line)) {
      line = await this.#read(source, shell.prompt2);
      this.#hasStepsLeft = this.#signal.aborted;
      if (line === INTERRUPTED || this.#hasStepsLeft) return;
    }
    if (line === undefined) this.#isOver = true;
    command.check();
    const isSaved = !this.#batch && isValidText(command.text);
    const policy = isSaved
      ? await historyPolicy(state.table, command.commands(), command.hasComment)
      : 'none';
    if (policy !== 'none') state.history.add(command.text, policy === 'file');
    for (const warning of command.warnings()) state.warn(warning);

    this.#runner.isInterrupted = false;
    for (const step of command.steps()) {
      if (step.needsSuccess && this.#hasFailed) continue;
      this.#hasStepsLeft = this.#signal.aborted;
      if (this.#hasStepsLeft) return;
      try {
        await this.#runStep(step);
      } catch (error) {
        this.#report(error);
      }
      if (this.#isOver || this.#runner.isInterrupted) return;
    }
  }

  #runStep(step: Step): Pending {
    const { shell, state } = this;
    const { words } = step;
    this.#hasFailed = false;
    if (step.program !== undefined && words.length === 0)
      return this.#runner.run(step, undefined, words);
    if (words.length === 0) return this.#batch ? undefined : pending(shell.emptyCommand(words));

    const argv = state.table.expand(words, shell.maxCommandSize);
    const command = state.table.find(argv[0] as string);
    this.#argv = argv;
    let work: Pending;
    try {
      work = this.#runner.run(step, command, argv);
    } catch (error) {
      this.#report(error, command);
    }
    if (!work) return this.#afterCommand(argv);
    return work
      .then(undefined, (error) => this.#report(error, command))
      .then(() => this.#afterCommand(argv));
  }

  #afterCommand(argv: string[]): Pending {
    return this.#quit ? undefined : pending(this.shell.afterCommand(argv));
  }

  #report(thrown: unknown, command?: Command): void {
    // As in Python, the class itself may be thrown.
    const error =
      thrown === Quit || thrown === ImproperUsage ? new (thrown as new () => Error)() : thrown;
    if (error instanceof Quit) {
      this.#quit = error;
      this.#isOver = true;
      return;
    }
    if (error instanceof TooDeep && this.parent && this.settings.script !== undefined) throw error;
    // A closed pipe alone fails no command that only reads, so a status then is a real failure.
    const isOwnFailure = error instanceof Failed && Output.of(this.shell.stdout).isClosed;
    if (this.#signal.aborted && !isOwnFailure && (error instanceof Failed || isAbortError(error)))
      return;
    if (!(error instanceof Failed)) {
      const place = this.place(error instanceof InvalidText ? error.linesIn : 0);
      this.shell.stderr.write(place + errorText(this.shell, error, command));
    }
    this.#hasFailed = true;
    this.#fail(error instanceof Failed ? error.status : 1, error instanceof TooLarge);
  }

  /** On a terminal the user has seen the error, so it neither stops the run nor sets its status. */
  #fail(status: number, isFatal: boolean): void {
    if (this.#source?.name === undefined) return;
    this.#status = status;
    this.#isOver ||= isFatal || this.#stopOnError;
    if (this.parent) this.parent.#fail(status, false);
  }
}
