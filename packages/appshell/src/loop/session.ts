// One `run()`: it reads commands from one source, has them run, and reports what fails.

import { inspect } from 'node:util';
import { BROKEN_PIPE_STATUS, failingStatus } from '@cmdstack/cmdln/internal';
import type { Command } from '../commands/command-table.js';
import { errorText } from '../commands/error-text.js';
import {
  Failed,
  ImproperUsage,
  InvalidText,
  isAbortError,
  Quit,
  statusOf,
  TooDeep,
  TooLarge,
} from '../errors/shell-errors.js';
import type { Line, LineSource } from '../input/line-source.js';
import { Output } from '../redirect/output.js';
import { wasClosure } from '../redirect/sink.js';
import type { Language } from '../spec/language.js';
import type { RunSettings } from '../spec/settings.js';
import type { ActionContext, ShellLike } from '../spec/shell-like.js';
import { plainWords } from '../syntax/command-text.js';
import type { Step } from '../syntax/operators.js';
import { commandOn } from '../syntax/statement.js';
import { LinkedSignal } from './linked-signal.js';
import { Reader } from './reader.js';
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
  readonly #link: LinkedSignal;
  readonly #signal: AbortSignal;
  #reader: Reader | undefined;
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
    const given = settings.signal ?? parent?.context.signal ?? [];
    this.#link = new LinkedSignal(
      [given, state.ending, Output.of(this.shell.stdout).closing].flat(),
    );
    this.#signal = this.#link.signal;
    this.#runner = new Runner(state, this.#signal, () => this.#reader?.source === state.terminal);
  }

  /** What the command under way gets. */
  get context(): ActionContext {
    return this.#runner.context;
  }

  /** After this, nothing aborts its signal. */
  end(): void {
    this.#link.end();
  }

  /** The files being read, outermost first. */
  scripts(): string[] {
    return [...(this.parent?.scripts() ?? []), this.settings.script ?? []].flat();
  }

  /** The prefix for an error: the file and line, or nothing on a terminal. */
  place(linesIn = 0): string {
    const { source, line = 0 } = this.#reader ?? {};
    return source?.name === undefined ? '' : `${source.name}:${line + linesIn}: `;
  }

  /** Reports an error from work that a command left running, such as a timer. */
  reportUncaught(error: unknown): void {
    if (wasClosure(error)) return;
    this.shell.stderr.write(`error: ${error instanceof Error ? error.stack : inspect(error)}\n`);
    this.#fail(this.state.errorStatus, false);
  }

  async run(source: LineSource): Promise<Ending> {
    const reader = new Reader(this.state, source, this.#batch, this.#signal);
    this.#reader = reader;
    const stdout = Output.of(this.shell.stdout);
    const stderr = Output.of(this.shell.stderr);
    while (!this.#isOver && !reader.hasEnded && !stdout.isClosed && !this.#signal.aborted) {
      try {
        const prompting = this.#batch ? undefined : pending(this.shell.beforePrompt(this.#argv));
        if (prompting) await prompting;
      } catch (error) {
        this.#report(error);
        if (this.#isOver) break;
      }
      try {
        const read = reader.next();
        const work = this.#runLine(reader, read instanceof Promise ? await read : read);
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
    if (stdout.isClosed && this.state.tool && (await this.#hasWorkLeft(reader)))
      this.#status ||= this.state.tool.closedPipeExitStatus || BROKEN_PIPE_STATUS;
    const isAborted = this.#signal.aborted && !stdout.isClosed;
    const status = isAborted
      ? (this.#signal.reason?.exitStatus ?? 130)
      : (this.#quit?.status ?? this.#status);
    return { status: status === 0 ? 0 : failingStatus(status), quit: this.#quit };
  }

  async #hasWorkLeft(reader: Reader): Promise<boolean> {
    return this.#hasStepsLeft || (!this.#isOver && reader.hasMore());
  }

  #runLine(reader: Reader, line: Line): Pending {
    if (typeof line !== 'string') return undefined;
    const { language, table } = this.state;
    const text = language ? commandOn(line, language, table) : line;
    if (text === undefined) return this.#runStatement(reader, line, language as Language);
    const words = this.#batch ? plainWords(text, this.shell) : undefined;
    if (words) return this.#runStep({ words });
    return this.#runCommand(reader, text, text === line ? '' : table.prefix);
  }

  async #runStatement(reader: Reader, first: string, language: Language): Promise<void> {
    const text = await reader.statement(first, language);
    if (text === undefined) return;
    this.#hasStepsLeft = this.#signal.aborted;
    if (this.#hasStepsLeft) return;
    const action: Command['action'] = (_argv, context) => {
      const run = async (words: readonly string[]) => {
        await this.state.table.find(words[0] ?? '').action.call(this.shell, [...words], context);
      };
      return language.evaluate(text, Object.assign(context, { run }));
    };
    await this.#runAction({ words: [text] }, { name: '', action }, [text]);
    await this.#runner.letSignalsIn();
  }

  /** Runs a command that has operators, spans several lines, or goes into the history. */
  async #runCommand(reader: Reader, first: string, prefix: string): Promise<void> {
    const steps = await reader.command(first, prefix);
    this.#runner.isInterrupted = false;
    for (const step of steps) {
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
    return this.#runAction(step, state.table.find(argv[0] as string), argv);
  }

  #runAction(step: Step, command: Command, argv: string[]): Pending {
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
      this.shell.stderr.write(place + errorText(this.state, error, command));
    }
    this.#hasFailed = true;
    this.#fail(statusOf(error) ?? this.state.errorStatus, error instanceof TooLarge);
  }

  /** On a terminal the user has seen the error, so it neither stops the run nor sets its status. */
  #fail(status: number, isFatal: boolean): void {
    if (this.#reader?.source.name === undefined) return;
    this.#status = status;
    this.#isOver ||= isFatal || this.#stopOnError;
    if (this.parent) this.parent.#fail(status, false);
  }
}
