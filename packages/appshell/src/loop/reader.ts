// Reads a session's commands and statements, each to its last line, and keeps them in the history.

import { historyPolicy, statementPolicy } from '../commands/secret-lines.js';
import { LineError } from '../errors/shell-errors.js';
import { isValidText } from '../input/decoder.js';
import { INTERRUPTED, type Line, type LineSource } from '../input/line-source.js';
import { StreamLines } from '../input/stream-lines.js';
import type { Language } from '../spec/language.js';
import { CommandText, isComment, type OperatorMode } from '../syntax/command-text.js';
import type { Step } from '../syntax/operators.js';
import { Statement } from '../syntax/statement.js';
import { pending } from './runner.js';
import type { ShellState } from './shell-state.js';

export class Reader {
  /** The line on which the command under way starts. */
  line = 0;
  /** Whether the input has ended, or cannot be read. */
  hasEnded = false;
  /** Whether an abort came between the lines of a command. */
  #isCutShort = false;

  constructor(
    private readonly state: ShellState,
    readonly source: LineSource,
    private readonly isBatch: boolean,
    private readonly signal: AbortSignal,
  ) {}

  /** Reads the first line of a command or a statement. */
  next(): Line | Promise<Line> {
    this.line = this.source.lineNumber + 1;
    return this.#read(this.state.shell.prompt);
  }

  /** The steps of the command that starts with `first`, which has lost its `prefix`. */
  async command(first: string, prefix: string): Promise<Step[]> {
    const { state } = this;
    const command = new CommandText(state.shell, this.#operatorMode());
    if (!(await this.#readRest(first, command))) return [];
    command.check();
    if (!this.isBatch && isValidText(command.text)) {
      const policy = await historyPolicy(state.table, command.commands(), command.hasComment);
      if (policy !== 'none') state.history.add(prefix + command.text, policy === 'file');
    }
    for (const warning of command.warnings(state.tool !== undefined)) state.warn(warning);
    return command.steps();
  }

  /** The text of the statement that starts with `first`; `undefined` if it was dropped. */
  async statement(first: string, language: Language): Promise<string | undefined> {
    const { shell, history, table } = this.state;
    const statement = new Statement(language, shell.maxCommandSize);
    try {
      if (!(await this.#readRest(first, statement))) return undefined;
    } catch (error) {
      // The rest of this statement would be taken for the next one.
      this.hasEnded ||= this.source.name !== undefined;
      throw error;
    }
    // At a terminal, Ctrl-D or a lost connection may have cut off a `where` clause.
    if (this.hasEnded && this.source.name === undefined)
      throw new LineError('the input ends inside a statement, which was not run');
    statement.check();
    const { text } = statement;
    if (!this.isBatch) history.add(text, (await statementPolicy(table, text)) === 'file');
    return text;
  }

  /** Whether the input holds anything that has not been run. */
  async hasMore(): Promise<boolean> {
    const { source } = this;
    const { shell, language } = this.state;
    if (this.#isCutShort) return true;
    if (this.hasEnded || !(source instanceof StreamLines)) return false;
    return source.hasMore((line) => line.trim() === '' || (!language && isComment(line, shell)));
  }

  #read(prompt: string, statement?: string): Line | Promise<Line> {
    const { source, isBatch, signal } = this;
    const read = source.read({ prompt: isBatch ? '' : prompt, isCommand: true, statement, signal });
    if (!(read instanceof Promise)) return read;
    return read.then(
      (line) => {
        this.hasEnded = line === undefined;
        return line;
      },
      (error) => {
        this.hasEnded = true;
        throw error;
      },
    );
  }

  /** Adds lines until `text` is complete, or the input ends. It gives false if the text is to be dropped. */
  async #readRest(first: string, text: CommandText | Statement): Promise<boolean> {
    let line: Line = first;
    while (line !== undefined) {
      const isComplete = text.add(line);
      if (pending(isComplete) ? await isComplete : isComplete) break;
      const statement = text instanceof Statement ? text.text : undefined;
      line = await this.#read(this.state.shell.prompt2, statement);
      this.#isCutShort = this.signal.aborted;
      if (line === INTERRUPTED || this.#isCutShort) return false;
    }
    return true;
  }

  #operatorMode(): OperatorMode {
    const { operators } = this.state;
    if (operators !== 'interactive') return operators ? 'on' : 'off';
    return this.source.name === undefined ? 'on' : 'warn';
  }
}
