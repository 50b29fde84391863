import type { Dialect } from '@cmdstack/tokenizer';
import type { Language } from './language.js';

/** The settings of `new Shell()`. */
export interface ShellSettings {
  /** Default: `process.stdin`. */
  readonly stdin?: NodeJS.ReadableStream | undefined;
  /** Default: `process.stdout`. */
  readonly stdout?: NodeJS.WritableStream | undefined;
  /** Default: `process.stderr`. */
  readonly stderr?: NodeJS.WritableStream | undefined;
  /** What mounted tools get. Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Default: `'> '`. */
  readonly prompt?: string | undefined;
  /** The prompt inside an open quote or a statement, or after a backslash. Default: `'>> '`. */
  readonly prompt2?: string | undefined;
  /** A line that starts with it, after any blanks, is ignored. Default: `'#'`. */
  readonly commentChar?: string | undefined;
  /** What stands before each summary in help. Default: `' -'`. */
  readonly helpSeparator?: string | undefined;
  /** The least width of the names and usages in help. Default: 8. */
  readonly helpWidth?: number | undefined;
  /** The least width of the names in the list of aliases. Default: 1. */
  readonly aliasWidth?: number | undefined;
  /** How lines are quoted. Default: `'appshell'`. */
  readonly dialect?: Dialect | undefined;
  /**
   * Whether `>`, `>>`, `<`, `|`, `!`, `;`, `&&`, `#` and `~` count where they are not quoted. With
   * `'interactive'` they do in lines typed at a terminal, and elsewhere get a warning. Default: false.
   */
  readonly operators?: boolean | 'interactive' | undefined;
  /** Whether input that is not a terminal ends at the first line that fails. */
  readonly stopOnError?: boolean | undefined;
  /** The most bytes in one command, or in the expansion of an alias. Default: 1 MiB. */
  readonly maxCommandSize?: number | undefined;
  /** Where history is kept. Without it, history lasts as long as the shell. */
  readonly historyFile?: string | undefined;
  /** How many entries of history are kept. Default: 10,000. */
  readonly historySize?: number | undefined;
  /** Gets the input that is not a command. */
  readonly language?: Language | undefined;
  /** Whether the start of a name selects a command. Default: true. */
  readonly abbreviate?: boolean | undefined;
  /** Whether a command's name matches in any letter case. */
  readonly ignoreCase?: boolean | undefined;
}

/** The settings of a tool that hold for its shell too. */
export interface ToolStatuses {
  readonly errorExitStatus?: number | undefined;
  readonly closedPipeExitStatus?: number | undefined;
}

export const FOR_TOOL = Symbol('forTool');

export interface OwnSettings extends ShellSettings {
  /** Set by `shellCommand()` and `runLoop()`. A plain `Shell` keeps the ways of appshell. */
  readonly [FOR_TOOL]?: ToolStatuses | undefined;
}

/** The settings of `shell.run()`. */
export interface RunSettings {
  /** Leaves out prompts, line editing, history, `beforePrompt` and `emptyCommand`. */
  readonly batch?: boolean | undefined;
  /** A file to read, as a batch, in place of `stdin`. */
  readonly script?: string | undefined;
  /** In place of the shell's own setting. */
  readonly stopOnError?: boolean | undefined;
  /** Aborting it aborts the command under way, and ends the run with status 130. */
  readonly signal?: AbortSignal | undefined;
}

export function checkCount(name: keyof ShellSettings, value: number, least: number): number {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return value;
  throw new TypeError(`"${name}" must be a whole number, at least ${least}: ${value}`);
}

/** The settings of `shell.mount()`. */
export interface MountSettings {
  /** Words that set the tool's top-level options. They are put before every line. */
  readonly optionWords?: readonly string[] | undefined;
}

export type Operators = NonNullable<ShellSettings['operators']>;

export function isOperators(value: unknown): value is Operators {
  return typeof value === 'boolean' || value === 'interactive';
}

/** The settings of `shellCommand()`. */
export interface ShellCommandSettings
  extends Omit<ShellSettings, 'stdin' | 'stdout' | 'stderr' | 'env'> {
  /** What the tool's list of commands says of it. */
  readonly desc?: string | undefined;
  /** A file of commands to run first, if it exists. Default: `NAME/rc` in the user's config folder. */
  readonly rcFile?: string | undefined;
}
