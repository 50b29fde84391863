// What the engine runs. Every form of definition is turned into these records, which name each other.

import type { CommandSpec } from '@cmdstack/completion';
import type {
  BaseParser,
  OptionEntry,
  OptionSpec,
  ParsedOptions,
  PassedOn,
} from '@cmdstack/options/internal';
import type { Config } from './config-source.js';
import type { Io } from './context.js';
import type {
  Answers,
  CommandFacts,
  Declaration,
  HelpPrinter,
  HelpRequest,
  HookSet,
  Step,
  ToolFacts,
} from './definition.js';
import type { MaybeAsync } from './maybe-async.js';
import type { Run } from './run.js';
import type { AnyTool } from './run-settings.js';
import type { CommandGroup, Listing, ReportSettings, ToolFields } from './settings.js';

/** What the engine knows of a tool. It is kept off the object, whose fields subclasses own. */
export interface ToolRecord {
  /** The object that the program has. */
  readonly handle: AnyTool;
  /** For a `Cmdln` this is the instance, so that fields which are set on it later count. */
  readonly cli: ToolFields;
  readonly settings: ToolFacts;
  readonly ways: Ways;
  readonly parts: Parts;
  readonly subclass?: Subclass | undefined;
  /** By name. */
  readonly records: Map<string, CommandRecord>;
  /** The name that each alias stands for. */
  readonly aliases: Map<string, string>;
  /** The programs that stand for further commands. */
  readonly external?: External | undefined;
  /** The tool's own `run`. */
  readonly fallback?: Runnable | undefined;
  /** The order of the list in help, if it is not that of `records`. */
  order?: readonly (string | CommandGroup)[];
  /** For `this.opts`, where no run is under way. */
  lastOpts?: ParsedOptions | undefined;
}

export interface External {
  find(scope: Scope, word: string): CommandRecord | undefined;
  list(scope: Scope): CommandRecord[];
}

/** What a `do_*` method, a `command()`, a nested tool and a lazy module all become. */
export interface CommandRecord {
  readonly name: string;
  /** The thing as the program defined it. */
  readonly handler: object;
  readonly listing: Listing;
  /** For a method this is the function, so that properties set on it later count. */
  readonly facts: CommandFacts;
  readonly declaration?: Declaration;
  readonly ways: Ways;
  readonly deprecated?: Listing['deprecated'];
  /** Whether it only tells about the tool, and so needs no required option, config or set-up. */
  readonly informs?: boolean;
  /** Set for our `help` command, and for another program, which gets all the words after its name. */
  readonly role?: 'help' | 'program';

  // Exactly one of these three is set.
  readonly action?: Action;
  readonly tool?: ToolRecord;
  readonly load?: () => Promise<CommandRecord>;
  /** What `load` gave. */
  loaded?: CommandRecord;
}

/** Code that a command line can end in. */
export interface Action {
  /** `undefined` if the words are not parsed for options. */
  parser(): BaseParser | undefined;
  /** Throws or rejects if the command fails. */
  run(call: Call): MaybeAsync<unknown>;
  readonly hooks?: HookSet | undefined;
}

export interface Runnable {
  readonly declaration: Declaration;
  readonly action: Action;
}

/** One tool's part in one run. The fields that can change are filled in as the words are read. */
export interface Scope {
  readonly run: Run;
  readonly tool: ToolRecord;
  readonly parent?: Scope | undefined;
  /** The tool's name among its parent's commands. */
  readonly key?: string | undefined;
  opts?: ParsedOptions | undefined;
  /** The words that set `opts`. */
  optionWords?: readonly string[];
  /** Those among them that are for resources. */
  passedOn?: readonly PassedOn[] | undefined;
  config?: Config | undefined;
  /** The name of the subcommand that was chosen. */
  command?: string | undefined;
}

export interface Parsed {
  readonly opts: ParsedOptions;
  /** How many args came before the `--` that ended the options, if one did. */
  readonly dashesAt?: number | undefined;
  readonly passedOn?: readonly PassedOn[] | undefined;
}

/** One use of a command, its options already parsed. */
export interface Call extends Parsed {
  readonly scope: Scope;
  /** Absent for a tool's own `run`. */
  readonly record?: CommandRecord | undefined;
  /** The name or alias that selected it. */
  readonly word: string;
  readonly words: string[];
}

/** Where in a run an error first appeared. */
export interface Origin {
  readonly scope: Scope;
  /** The command, unless the error is the tool's own. */
  readonly record?: CommandRecord | undefined;
  /** What messages call that command. */
  readonly word?: string | undefined;
  readonly ways: Ways;
}

/** The engine runs every tool alike. What differs between the forms of definition, it takes from this. */
export interface Ways {
  /** Whether its words are parsed strictly. */
  readonly strict: boolean;
  /** A tool's options, with `--help` if it is to get one. */
  withHelp(options: readonly OptionEntry[] | undefined): readonly OptionEntry[];
  /** Whether the words after a tool's options can bear on this one of them. */
  looksAheadFor(option: OptionSpec): boolean;
  /** The `help` command, unless a subclass has its own. */
  helpCommand(tool: ToolRecord): Pick<CommandRecord, 'declaration' | 'facts'> & Pick<Action, 'run'>;
  /** Where `helpSubcmds` need not name a command. */
  readonly placedLast: readonly string[];
  /** Where the help goes if no command is given. */
  readonly bareHelpOn: 'stdout' | 'stderr';
  /** The words that call a tool, such as `git remote`. */
  fullName(scope: Scope): string;
  /** What messages call a command that was selected by `word`. */
  nameOf(record: CommandRecord, word: string): string;
  /** Is told when a tool's options have been read. */
  publish?(scope: Scope): void;
  /** Adds to the context of a handler or a hook. */
  enrich?(context: Io & { opts: object }, scope: Scope, options: readonly OptionEntry[]): void;
  /** Its help and errors, if they are not those of a typed tool. */
  readonly pages?: Pages;
  readonly reporter?: Reporter;
}

export interface Pages {
  /** The usage lines of a command, or with no record those of the tool. */
  usageLines(scope: Scope, record?: CommandRecord, word?: string): string[];
  toolPage(scope: Scope, stream?: NodeJS.WritableStream): string;
  /** `null` if the command has no help. */
  commandPage(scope: Scope, record: CommandRecord, word: string): string | HelpPrinter | null;
  topicPage(scope: Scope, name: string, text: string): string;
  /** The work of the `help` command. */
  showHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown>;
  /** The same, on behalf of the tool above. */
  showNestedHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown>;
  /** The words that `--help WORDS...` asks about. */
  wordsAfterHelpFlag(scope: Scope, words: readonly string[]): readonly string[];
}

export interface Reporter {
  report(error: object, origin: Origin, settings: ReportSettings): MaybeAsync<void>;
  /** What follows the message of one of our errors, such as the usage. */
  helpAfter(error: Error, origin: Origin): string;
}

export interface Describer {
  describeLoaded(scope: Scope): Promise<CommandSpec>;
  printAllUsage(scope: Scope): Promise<void>;
  printDescription(scope: Scope, words: readonly string[]): Promise<void>;
}

export interface Asker {
  ask(run: Run, question: string, isSecret?: boolean): Promise<string>;
  confirm(run: Run, question: string): Promise<boolean>;
  askForValue(run: Run, spec: OptionSpec, label: string): Promise<string>;
}

/** The code that most runs do without. A `Cmdln` has it at once, and a `tool()` imports it on need. */
export interface Parts {
  texts(): MaybeAsync<Pages & Reporter & Describer & Asker>;
  completer(): MaybeAsync<{ answerTab(scope: Scope, words: readonly string[]): Promise<void> }>;
}

/** The way to a subclass's methods. */
export interface Subclass {
  /** Our `do_help`, which stands for the `help` command. */
  readonly helpMethod: object;
  replaces(tool: ToolRecord, name: Step | keyof Answers): boolean;
  /** Calls a function of the program's with `args` and a callback, and waits for its end. */
  call(scope: Scope, method: unknown, args: readonly unknown[]): MaybeAsync<unknown>;
  ask<Name extends keyof Answers>(
    scope: Scope,
    name: Name,
    subject: string | object,
  ): Answers[Name];
  /** The record for anything that can stand as a command, a method too. */
  recordOf(parent: ToolRecord, name: string, handler: unknown, role?: string): CommandRecord;
}
