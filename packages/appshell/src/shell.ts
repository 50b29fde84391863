import { type AnyTool, displayWidth } from '@cmdstack/cmdln/internal';
import { type Dialect, split } from '@cmdstack/tokenizer';
import { alias } from './commands/aliases.js';
import { type Command, type CommandTexts, HELP_NAMES } from './commands/command-table.js';
import { showHelp, synopsisOf } from './commands/help.js';
import { ImproperUsage, Quit } from './errors/shell-errors.js';
import { History } from './history/history.js';
import { extraCommands, standardCommands } from './loop/built-in-commands.js';
import { Mount } from './loop/mount.js';
import { currentSession, runSession } from './loop/run-session.js';
import { ShellState } from './loop/shell-state.js';
import { Output } from './redirect/output.js';
import { nearMisses } from './spec/near-misses.js';
import {
  checkCount,
  isOperators,
  type MountSettings,
  type RunSettings,
  type ShellSettings,
} from './spec/settings.js';
import type { ActionContext, AskSettings } from './spec/shell-like.js';

/** `argv[0]` is the command as it was entered. To fail, throw; what it returns is ignored. */
export type Action = (this: Shell, argv: string[], context: ActionContext) => unknown;

/** The settings of `shell.addCommand()`. */
export interface CommandSettings extends CommandTexts {
  readonly action: Action;
}

// These are not private members, because those would make the types of two copies of the class
// differ.
const hidden = new WeakMap<
  object,
  { state: ShellState; stdin: NodeJS.ReadableStream | undefined }
>();

const hiddenOf = (shell: Shell) => hidden.get(shell) as NonNullable<ReturnType<typeof hidden.get>>;

const stateOf = (shell: Shell) => hiddenOf(shell).state;

/** The build would rename a class that names itself in its own body. */
const isSubclass = (target: unknown): boolean => target !== Shell;

function addTo(shell: Shell, command: Command): void {
  const { table } = stateOf(shell);
  table.add(command);
  if (!command.hidden)
    shell.helpWidth = Math.max(shell.helpWidth, displayWidth(synopsisOf(table, command)));
}

function addBuiltIn(shell: Shell, commands: readonly Command[]): void {
  for (const command of commands) {
    const owner = stateOf(shell).table.get(command.name);
    // The shell's `help` replaces a mounted tool's, because it also lists the shell's own commands.
    if (!owner || (owner.mount && HELP_NAMES.includes(command.name))) addTo(shell, command);
  }
}

function nameOf(action: Action): string {
  return action.name
    .replace(/^bound /, '')
    .replace(/^do(?:_|([A-Z]))/, (_, initial = '') => initial.toLowerCase());
}

/** A command interpreter: it reads lines, and runs the command that the first word of each names. */
export class Shell {
  static readonly Quit = Quit;
  static readonly ImproperUsage = ImproperUsage;

  // Each of these is explained in `ShellSettings`, and can be changed at any time.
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
  /** Its type is `any`, as some programs read it as the setting, and some subclasses declare a field of this name for something else. */
  declare operators: ReturnType<JSON['parse']>;

  constructor(settings: ShellSettings = {}) {
    this.stdout = settings.stdout ?? process.stdout;
    this.stderr = settings.stderr ?? process.stderr;
    this.env = settings.env ?? process.env;
    this.prompt = settings.prompt ?? '> ';
    this.prompt2 = settings.prompt2 ?? '>> ';
    this.commentChar = settings.commentChar ?? '#';
    this.helpSeparator = settings.helpSeparator ?? ' -';
    this.helpWidth = settings.helpWidth ?? 8;
    this.aliasWidth = settings.aliasWidth ?? 1;
    this.dialect = settings.dialect ?? 'appshell';
    const operators = settings.operators ?? false;
    if (!isOperators(operators)) {
      throw new TypeError(`"operators" is not one of true, false, "interactive": ${operators}`);
    }
    if (!('operators' in (this as object))) this.operators = operators;
    this.stopOnError = settings.stopOnError ?? false;
    this.maxCommandSize = checkCount('maxCommandSize', settings.maxCommandSize ?? 2 ** 20, 1);
    // A wrong dialect fails here, and not at the first line.
    split('', this);

    const historySize = checkCount('historySize', settings.historySize ?? 10_000, 0);
    const warn = (message: string) => this.stderr.write(`warning: ${message}\n`);
    const history = new History(settings.historyFile, historySize, this.maxCommandSize, warn);
    hidden.set(this, { state: new ShellState(this, history, settings), stdin: settings.stdin });
    for (const message of nearMisses(settings, isSubclass(new.target))) warn(message);
  }

  get stdin(): NodeJS.ReadableStream {
    return hiddenOf(this).stdin ?? process.stdin;
  }

  set stdin(stream: NodeJS.ReadableStream) {
    hiddenOf(this).stdin = stream;
  }

  /** Adds a command, or replaces the one of that name. */
  addCommand(settings: CommandSettings): this {
    const { action } = settings;
    if (typeof action !== 'function') {
      throw new TypeError(`command "${settings.name}": "action" must be a function`);
    }
    const name = settings.name ?? nameOf(action);
    // An inline function is named after its field, `action`, and that is not a command's name.
    if (typeof name !== 'string' || name === '' || (name === 'action' && !settings.name)) {
      throw new TypeError('a command needs a "name", or an action that has one');
    }
    addTo(this, { ...settings, name } as Command);
    return this;
  }

  /** Gives a function that adds its argument as a command and returns it, so that calls can be stacked. */
  add(settings: Omit<CommandSettings, 'action'> = {}): (action: Action) => Action {
    return (action) => {
      this.addCommand({ ...settings, action });
      return action;
    };
  }

  /** Adds `alias`, `help`, `quit`, `exit`, `?` and `x`, where the names are free. */
  addStandardCommands(): this {
    addBuiltIn(this, standardCommands(stateOf(this)));
    return this;
  }

  /** Adds `unalias`, `history` and `source`, where the names are free. */
  addExtraCommands(): this {
    addBuiltIn(this, extraCommands(stateOf(this)));
    return this;
  }

  /** Makes a tool's commands the shell's, with their options, help and completion. It loads no lazy one. */
  mount(cli: AnyTool, settings: MountSettings = {}): this {
    const { table } = stateOf(this);
    const mount = new Mount(cli, settings, stateOf(this));
    table.lastMount = mount;
    for (const command of mount.commands) {
      if (!HELP_NAMES.includes(command.name) || !table.get(command.name)) addTo(this, command);
    }
    return this;
  }

  /** Runs commands until the input ends or one throws `Shell.Quit`. It resolves to an exit status. */
  async run(settings: RunSettings = {}): Promise<number> {
    return (await runSession(stateOf(this), settings)).status;
  }

  /** Runs the commands in a file, if it exists. It resolves to their status, and rejects if it cannot be read. */
  async readrc(
    file: string,
    settings: Omit<RunSettings, 'script' | 'batch'> = {},
  ): Promise<number> {
    try {
      return await this.run({ ...settings, script: file });
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code as string)) return 0;
      throw error;
    }
  }

  /** The `ask` of the command under way, for code that has no `ActionContext`. */
  ask(question: string, settings?: AskSettings): Promise<string> {
    return currentSession(stateOf(this)).context.ask(question, settings);
  }

  /** The `handOver` of the command under way, for code that has no `ActionContext`. */
  handOver<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    return currentSession(stateOf(this)).context.handOver(work);
  }

  /** The action of `quit`. A number after it is the exit status. */
  doQuit(argv?: readonly string[]): unknown {
    const status = argv?.[1] ?? '';
    throw new Quit(/^-?\d+$/.test(status) ? Number(status) : undefined);
  }

  /** The action of `help`. */
  doHelp(argv: readonly string[]): unknown {
    return showHelp(stateOf(this), argv.slice(1));
  }

  /** The action of `alias`. */
  doAlias(argv: readonly string[]): unknown {
    return alias(stateOf(this), argv.slice(1));
  }

  /** A hook, called before each prompt with the words of the last command. Any hook may be async. */
  beforePrompt(_argv: readonly string[]): unknown {
    return undefined;
  }

  /** A hook, called after a command's action, also if that failed. */
  afterCommand(_argv: readonly string[]): unknown {
    return undefined;
  }

  /** A hook, called for a blank line, except in a batch. */
  emptyCommand(_argv: readonly string[]): unknown {
    return undefined;
  }

  /** Writes to `stdout`. */
  write(text: string | Uint8Array): void {
    this.stdout.write(text);
  }

  /** Writes, and then flushes. */
  writef(text: string | Uint8Array): Promise<void> {
    this.write(text);
    return this.flush();
  }

  /** Node's streams pass on what they get by themselves, so this only waits for a slow reader. */
  flush(): Promise<void> {
    return Output.of(this.stdout).drained();
  }
}
