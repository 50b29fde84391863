// A shell's private parts, and the sessions that run on them.
import { setTimeout as sleep } from 'node:timers/promises';
import { internal } from '@cmdstack/cmdln';
import { CommandTable } from '../commands/command-table.js';
import { exceeds, InvalidText, TooDeep, TooLarge } from '../errors/shell-errors.js';
import type { History } from '../history/history.js';
import { CommandInput } from '../input/command-input.js';
import { isValidText } from '../input/decoder.js';
import type { LineSource } from '../input/line-source.js';
import { openFile } from '../input/open-file.js';
import { StreamLines } from '../input/stream-lines.js';
import type { RunSettings } from '../settings.js';
import type { Shell } from '../shell.js';
import { runBreakably } from '../terminal/break-in.js';
import { Screen } from '../terminal/screen.js';
import { tabCompleter } from '../terminal/tab.js';
import { Terminal } from '../terminal/terminal.js';
import { catchTerminalSignals, endBy, guardProcess, type SignalEnding } from './process-guard.js';
import { type Ending, Session } from './session.js';

const MOST_NESTED_FILES = 32;

/** A command whose child has died of Ctrl-C ends a moment later, and is not worth a warning. */
const MOMENT = 200;

export function isTerminal(stream: object): stream is NodeJS.ReadStream & NodeJS.WriteStream {
  return (stream as { isTTY?: boolean }).isTTY === true;
}

export class Machine {
  readonly table = new CommandTable();
  /** The innermost session under way. */
  session: Session | undefined;
  terminal: Terminal | undefined;
  /** The shell's `stdin`, as it was when the outermost session began. */
  stdin: NodeJS.ReadableStream | undefined;
  /** The file after `<`, while its command runs. */
  redirectedInput: NodeJS.ReadableStream | undefined;
  /** Whether the shell prints on the process's stdout, and so is what the process is there for. */
  ownsOutput = false;
  #ending = new AbortController();
  #signalEnding: SignalEnding | undefined;
  /** Kept from one run to the next, with any lines that it has read ahead. */
  #piped: StreamLines | undefined;
  #lent: CommandInput | undefined;

  constructor(
    readonly shell: Shell,
    readonly history: History,
  ) {}

  /** Aborted when a signal ends all the sessions. */
  get ending(): AbortSignal {
    return this.#ending.signal;
  }

  endFor(name: SignalEnding['name'], isOurs: boolean): void {
    this.#signalEnding ??= { name, isOurs };
    this.#ending.abort(internal.interruption(name));
  }

  /** Reads a line of `stdin` for the command under way; `undefined` if there is none. */
  async readAnswer(prompt: string, signal: AbortSignal): Promise<string | undefined> {
    const line = await this.#lines().read({ prompt, isCommand: false, signal });
    if (typeof line !== 'string') return undefined;
    const limit = this.shell.maxCommandSize;
    if (exceeds(line, limit)) throw new TooLarge('the answer', limit);
    if (!isValidText(line)) throw new InvalidText(0);
    return line;
  }

  /** The stdin of the command under way: a file, the terminal itself, or else the shell's coming lines. */
  commandInput(): NodeJS.ReadableStream {
    const own = this.redirectedInput ?? this.terminal?.keyboard.stream;
    const stdin = this.stdin ?? this.shell.stdin;
    if (own || (isTerminal(stdin) && !this.#piped)) return own ?? stdin;
    this.#lent ??= new CommandInput((signal) => this.readAnswer('', signal));
    return this.#lent;
  }

  /** A read that a command has left waiting must not take the next command's line. */
  takeInputBack(): void {
    if (this.#lent?.close() !== undefined) this.#piped?.unread();
    this.#lent = undefined;
  }

  /** Calls an action or a handler so that Ctrl-C can stop it, even if it is busy. */
  enter(work: () => unknown, hasTeardown: boolean): unknown {
    const { terminal } = this;
    return terminal ? runBreakably(work, hasTeardown, () => terminal.interrupt()) : work();
  }

  /** Whether a command that nothing else can wake may be waiting for Ctrl-C. One that read the terminal is not. */
  awaitsInterrupt(): boolean {
    return this.terminal !== undefined && !this.terminal.keyboard.wasRead;
  }

  /** Says so if work that is no longer waited for does not end. What it prints still goes where it went. */
  async leaveRunning(name: string, work: PromiseLike<unknown>): Promise<void> {
    const release = internal.loadDivert().holdDiversions();
    const ended = Promise.allSettled([work]).then(() => {
      release();
      return true;
    });
    if (await Promise.race([ended, sleep(MOMENT, false)])) return;
    this.currentSession().warn(`${internal.loadText().quoted(name)} is still running`);
  }

  /** The session for a call that comes from outside any, such as `shell.ask()` before `run()`. */
  currentSession(): Session {
    return this.session ?? new Session(this, undefined, { batch: true });
  }

  async run(settings: RunSettings): Promise<Ending> {
    const { script, batch } = settings;
    const parent = this.session;
    const chain = script === undefined ? [] : [...(parent?.scripts() ?? []), script];
    if (chain.length > MOST_NESTED_FILES) {
      throw new TooDeep(
        `files are nested more than ${MOST_NESTED_FILES} deep: ${chain.join(' -> ')}`,
      );
    }

    const file = script === undefined ? undefined : await openFile(script);
    const finish = parent ? undefined : this.#begin();
    const closeTerminal = file || batch ? undefined : this.#openTerminal();
    const session = new Session(this, parent, settings);
    this.session = session;
    try {
      return await session.run(file ? new StreamLines(file, script, this.shell) : this.#lines());
    } finally {
      if (this.session === session) this.session = parent;
      file?.destroy();
      closeTerminal?.();
      await finish?.();
    }
  }

  /** Sets up for an outermost session, and gives what ends it. */
  #begin(): () => Promise<void> {
    this.stdin = this.shell.stdin;
    this.ownsOutput = this.shell.stdout === process.stdout;
    const release = guardProcess(this);
    return async () => {
      const signalled = this.#signalEnding;
      release();
      this.#piped?.release();
      this.history.trim();
      this.stdin = this.#signalEnding = undefined;
      this.#ending = new AbortController();
      if (signalled?.isOurs) await endBy(signalled.name);
    };
  }

  /** As in bash, the line editor uses stderr if stdout goes elsewhere. */
  #openTerminal(): (() => void) | undefined {
    const { shell, stdin } = this;
    const screens = [shell.stdout, shell.stderr].filter(isTerminal);
    const [screen] = screens;
    if (this.terminal || !screen || !stdin || !isTerminal(stdin)) return undefined;
    const terminal = new Terminal(stdin, new Screen(screen, screens), {
      isDumb: [shell.env.TERM, process.env.TERM].includes('dumb'),
      history: () => this.history.entries(),
      complete: tabCompleter(shell, this.table, screen),
    });
    this.terminal = terminal;
    const release = catchTerminalSignals(this);
    return () => {
      release();
      terminal.close();
      this.terminal = undefined;
      // Ctrl-D in a command ends a stream, and the keyboard then opens another.
      if (terminal.keyboard.stream !== stdin) shell.stdin = this.stdin = terminal.keyboard.stream;
    };
  }

  /** The lines of `stdin`. */
  #lines(): LineSource {
    if (this.terminal) return this.terminal;
    // While a session runs, `process.stdin` is what its commands get.
    const given = this.shell.stdin;
    const stdin = given === this.#lent ? (this.stdin ?? given) : given;
    if (this.#piped?.stream !== stdin) {
      this.#piped = new StreamLines(stdin, isTerminal(stdin) ? undefined : 'stdin', this.shell);
    }
    return this.#piped;
  }
}
