// The engine runs every tool alike. What differs between a typed tool and one written for cmdln, it
// takes from these objects, which a tool or a command gets when it is made.
import type { OptionEntry, OptionSpec } from '@cmdstack/options';
import type { MaybeAsync } from '../run/maybe-async.js';
import type { Origin } from '../run/origin.js';
import type { Scope } from '../run/scope.js';
import type { Action, CommandRecord } from './command-record.js';
import type { Tool } from './tool.js';

/** A function of the program's that prints a command's help itself. */
export type HelpPrinter = (...args: never[]) => unknown;

/** `help WORDS...`, with what a subclass's `do_help` is told of it. */
export interface HelpRequest {
  readonly subcmd: string | undefined;
  readonly opts: Record<string, unknown>;
  readonly words: readonly string[];
  /** Set on behalf of a subclass's `helpFromSubcmd`, which must not be asked again. */
  readonly isOurs?: boolean;
}

export interface Pages {
  /** The usage lines of a command, or with no record those of the tool. */
  usageLines(scope: Scope, record?: CommandRecord, word?: string): string[];
  toolPage(scope: Scope): string;
  /** `null` if the command has no help. */
  commandPage(scope: Scope, record: CommandRecord, word: string): string | HelpPrinter | null;
  topicPage(scope: Scope, name: string, text: string): string;
  /** The help of a shell that has mounted the tool, if that is to have the tool's look. */
  shellPage?(
    scope: Scope,
    rows: readonly { term: string; text: string }[],
    replaced: readonly string[],
  ): string;
  /** The work of the `help` command. */
  showHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown>;
  /** The same, on behalf of the tool above. */
  showNestedHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown>;
  /** The words that `--help WORDS...` asks about. */
  wordsAfterHelpFlag(scope: Scope, words: readonly string[]): readonly string[];
}

export interface ReportSettings {
  /** Whether to print an error at all. Default: `cli.showErr`, or else true. */
  readonly showErr?: boolean | undefined;
  /** Whether to print an error's `code`. */
  readonly showCode?: boolean | undefined;
  /** Whether to print an error, after the help, when no command is given. */
  readonly showNoCommandErr?: boolean | undefined;
  /** Whether to print an error's stack. Default: `cli.showErrStack`. */
  readonly showErrStack?: boolean | undefined;
  /** Whether to print the usage or suggestions after an error. Default: true. */
  readonly showErrHelp?: boolean | undefined;
  /** Whether to print the info of a verror. Default: true. */
  readonly showErrInfo?: boolean | undefined;
}

export interface Reporter {
  report(error: object, origin: Origin, settings: ReportSettings): MaybeAsync<void>;
  /** What follows the message of one of our errors, such as the usage. */
  helpAfter(error: Error, origin: Origin): string;
}

export interface Ways {
  /** Whether its words are parsed strictly. */
  readonly strict: boolean;
  /** A tool's options, with `--help` if it is to get one. */
  withHelp(options: readonly OptionEntry[] | undefined): readonly OptionEntry[];
  /** Whether the words after a tool's options can bear on this one of them. */
  looksAheadFor(option: OptionSpec): boolean;
  /** The command that `do_help` is, unless a subclass has its own. */
  helpCommand(tool: Tool): Pick<CommandRecord, 'declaration' | 'facts'> & Pick<Action, 'run'>;
  /** Where `helpSubcmds` need not name a command. */
  readonly placedLast: readonly string[];
  /** The words that call a tool, such as `git remote`. */
  fullName(scope: Scope): string;
  /** What messages call a command that was selected by `word`. */
  nameOf(record: CommandRecord, word: string): string;
  /** Is told when a tool's options have been read. */
  publish?(scope: Scope): void;
  /** These two load their code. */
  pages(): Pages;
  reporter(): Reporter;
}

/** The steps of a run that a subclass can take in our place. */
export type Step =
  'main' | 'init' | 'fini' | 'emptyLine' | 'defaultHandler' | 'dispatch' | 'printHelp' | 'do_help';

/** The questions that a subclass can answer in our place, and their answers. */
export interface Answers {
  handlerFromSubcmd: object | undefined;
  helpFromSubcmd: string | HelpPrinter | null;
  synopsesFromSubcmd: string[];
}

/** The way to a subclass's methods. */
export interface Subclass {
  /** Our `do_help`, which stands for the `help` command. */
  readonly helpMethod: object;
  replaces(tool: Tool, name: Step | keyof Answers): boolean;
  /** Calls a function of the program's with `args` and a callback, and waits for its end. */
  call(scope: Scope, method: unknown, args: readonly unknown[]): MaybeAsync<unknown>;
  ask<Name extends keyof Answers>(
    scope: Scope,
    name: Name,
    subject: string | object,
  ): Answers[Name];
  /** The record for anything that can stand as a command, a method too. */
  recordOf(parent: Tool, name: string, handler: unknown, role?: string): CommandRecord;
}
