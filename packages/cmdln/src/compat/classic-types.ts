// The API of npm's cmdln. Subclasses may replace any of the methods.

import type { AnyShell, CommandSpec, ScriptSettings } from '@cmdstack/completion';
import type { BaseParser, OptionEntry, ParsedOptions } from '@cmdstack/options/internal';
import type { RunSettings } from '../model/run-settings.js';
import type { CommandGroup, HelpOpts, HelpStrings, Listing } from '../model/settings.js';

/** Ends a handler or hook: with an error, with nothing, or from `init` with `false` to stop there. */
export type Callback = (error?: Error | false | null) => void;

export type HelpFunction = (
  subcmd: string,
  opts: Record<string, unknown>,
  args: string[],
  callback: Callback,
) => unknown;

/** What can be set on a `do_*` method. */
export interface HandlerProperties extends Omit<Listing, 'deprecated'> {
  /** A template, or a function that prints the help. */
  readonly help?: string | HelpFunction | undefined;
  /** Without these, the method gets all its words as args. */
  readonly options?: readonly OptionEntry[] | undefined;
  /** Its usage lines. */
  readonly synopses?: readonly string[] | undefined;
  readonly helpOpts?: HelpOpts | undefined;
  /** `false` makes the first arg end the options. */
  readonly interspersedOptions?: boolean | undefined;
  /** Whether an unknown option is an arg, and no error. */
  readonly allowUnknownOptions?: boolean | undefined;
  /** The completion type of each arg. The last one repeats. */
  readonly completionArgtypes?: readonly string[] | undefined;
}

/** Give `argv`, whose first three words are skipped, or else `opts` and `args` that are already parsed. */
export interface DispatchRequest {
  readonly subcmd: string;
  readonly argv?: readonly string[];
  readonly opts?: Record<string, unknown>;
  readonly args?: readonly string[];
}

export interface ClassicMethods {
  /** Runs the tool on `argv`, whose first two words are skipped. It prints no error and ends no process. */
  main(argv: readonly string[], callback: Callback): unknown;
  /** Runs after the tool's options are parsed. Ours answers `--help` and `--version`. */
  init(opts: ParsedOptions, args: string[], callback: Callback): unknown;
  /** Runs after the command, or after `init` if that stopped. It can replace an error, but not drop it. */
  fini(subcmd: string | undefined, error: Error | undefined, callback: Callback): unknown;
  /** Runs when no command is given. Ours prints the help, and fails. */
  emptyLine(callback: Callback): unknown;
  /** Runs for a word that is no command. */
  defaultHandler(
    subcmd: string,
    opts: Record<string, unknown>,
    args: string[],
    callback: Callback,
  ): unknown;
  /** Runs a command. */
  dispatch(request: DispatchRequest, callback: Callback): unknown;
  /** The same, in the form of older versions of cmdln. */
  dispatch(subcmd: string, argv: readonly string[], callback: Callback): unknown;
  /** Prints the tool's help. */
  printHelp(callback: Callback): unknown;
  /** The `help` command. */
  do_help(
    subcmd: string | undefined,
    opts: Record<string, unknown>,
    args: readonly string[],
    callback: Callback,
  ): unknown;
  /** The command name for a method's name. */
  subcmdFromFuncname(funcname: string): string;
  /** The method, nested tool or command that a name or alias selects. */
  handlerFromSubcmd(alias: string): object | undefined;
  /** A command's help, or a function that prints it; `null` if it has none. */
  helpFromSubcmd(alias: string): string | HelpFunction | null;
  /** The usage lines for a name, an alias, a method or a tool. */
  synopsesFromSubcmd(subcmd: string | object): string[];
  /** The commands and options as `local cmd_…` bash variables. */
  bashCompletionSpec(settings?: {
    readonly context?: string;
    readonly includeHidden?: boolean;
  }): string;
  /** A bash completion script. It is synchronous, so of a lazy command it knows only the names. */
  bashCompletion(settings?: {
    readonly specExtra?: string;
    readonly includeHidden?: boolean;
    readonly aliases?: readonly string[];
  }): string;
}

export interface Methods {
  /** Runs `args`, which lack the program's name, and reports an error. It resolves to the exit status. */
  run(args: readonly string[], settings?: RunSettings): Promise<number>;
  /** The tool as plain data, for completion and manuals. It loads every lazy command. */
  describe(): Promise<CommandSpec>;
  /** The same, but it loads nothing, so of a lazy command it has only what `lazy()` was told. */
  describeSync(): CommandSpec;
  /** The script that makes a shell complete this tool. It loads every lazy command. */
  completion(shell?: AnyShell, settings?: Omit<ScriptSettings, 'shell'>): Promise<string>;
}

/** What this folder needs of a `Cmdln`. */
export interface Instance extends Methods, ToolFields, ClassicMethods {}

/** The public fields of a tool. */
export interface ToolFields {
  name: string;
  desc: string | undefined;
  synopses: readonly string[];
  options: readonly OptionEntry[];
  optParser: BaseParser;
  helpOpts: HelpOpts & { readonly indent: string; readonly groupIndent: string };
  helpBody: string | undefined;
  helpSubcmds: readonly (string | CommandGroup)[] | null;
  strings: HelpStrings;
  /** `false` keeps errors from being printed. */
  showErr?: boolean;
  /** Whether errors are printed with their stack. */
  showErrStack?: boolean;
}

export const DEFAULT_SYNOPSES: readonly string[] = [
  '{{name}} [OPTIONS] COMMAND [ARGS...]',
  '{{name}} help COMMAND',
];

/** `help WORDS...`, with what a subclass's `do_help` is told of it. */
export interface HelpRequest {
  readonly subcmd: string | undefined;
  readonly opts: Record<string, unknown>;
  readonly words: readonly string[];
  /** Set on behalf of a subclass's `helpFromSubcmd`, which must not be asked again. */
  readonly isOurs?: boolean;
}
