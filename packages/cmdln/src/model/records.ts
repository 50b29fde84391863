// Every form of definition is turned into these records, and the engine runs only those.

import type { BaseParser, ForwardedOption, ParsedOptions } from '@cmdstack/options/internal';
import type { Config } from './config-source.js';
import type { Definition, ToolDefinition } from './definition.js';
import type { Run } from './run.js';
import type { AnyTool } from './run-settings.js';
import type { CommandGroup, ReportSettings } from './settings.js';

/** A tool. This is kept apart from the program's own object, whose fields a subclass may use. */
export interface ToolRecord {
  /** The object that the program has. */
  readonly handle: AnyTool;
  readonly definition: ToolDefinition;
  /** The parser for the options before a command's name. */
  parser(): BaseParser;
  /** By name. */
  readonly commands: Map<string, CommandRecord>;
  /** The name that each alias stands for. */
  readonly aliases: Map<string, string>;
  /** The tool's own `run`. */
  readonly action?: Action | undefined;
  /** The programs that stand for further commands. */
  readonly external?: External | undefined;
  readonly overrides?: Overrides | undefined;
  /** Absent in a tool of an earlier release, which cannot give its script to an installed loader. */
  readonly answersLoader?: true;
  /** The order of the list in help, if it is not that of `commands`. */
  order?: readonly (string | CommandGroup)[];
}

export interface External {
  find(scope: Scope, word: string): CommandRecord | undefined;
  list(scope: Scope): CommandRecord[];
  /** The file that would run for a word, if only it were executable. */
  findUnusable(scope: Scope, word: string): string | undefined;
}

/** An entry in a tool's commands: a `command()`, a nested tool, a lazy module or a `do_*` method. */
export interface CommandRecord {
  readonly name: string;
  /** The object that the program has. */
  readonly handle: object;
  readonly definition: Definition;
  /** Set for our `help` command, and for another program, which gets all the words after its name. */
  readonly role?: 'help' | 'program';

  // Exactly one of these three is set.
  readonly action?: Action;
  readonly tool?: ToolRecord;
  readonly load?: () => Promise<CommandRecord>;
  /** What `load` gave. */
  loaded?: CommandRecord;
  /** Whether `load` last found that an optional module is not installed. */
  missing?: boolean;
}

/** Code that a command line can end in. */
export interface Action {
  /** `undefined` if the words are not parsed for options. */
  parser(): BaseParser | undefined;
  /** Throws or rejects if the command fails. */
  run(call: Call): unknown;
}

/** One tool's part in one run. The fields that can change are filled in as the words are read. */
export interface Scope {
  readonly run: Run;
  readonly tool: ToolRecord;
  readonly parent?: Scope | undefined;
  /** The tool's name among its parent's commands. */
  readonly key?: string | undefined;
  /** Its words as they were given: those for its own options, and the others. */
  sorted?: { readonly own: readonly string[]; readonly rest: readonly string[] };
  /** Whether a built-in `--json` stands among its words. */
  mentionsJson?: boolean;
  config?: Config | undefined;
  opts?: ParsedOptions | undefined;
  /** The words that set `opts`. */
  optionWords?: readonly string[];
  /** Those among them that are for resources. */
  forwarded?: readonly ForwardedOption[] | undefined;
  /** The name of the subcommand that was chosen. */
  command?: string | undefined;
  /** Where the run went from here: into a nested tool, to a command, or to the tool's own `run`. */
  next?: Scope | CommandLine | 'action';
}

/** The part of a command line that one command gets. `opts` is set once that is parsed. */
export interface CommandLine {
  readonly definition: Definition;
  words: readonly string[];
  opts?: ParsedOptions;
}

export interface Parsed {
  readonly opts: ParsedOptions;
  /** How many args came before the `--` that ended the options, if one did. */
  readonly dashesAt?: number | undefined;
  readonly forwarded?: readonly ForwardedOption[] | undefined;
}

/** One use of a command, with its options parsed. */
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
}

/**
 * What a `Cmdln` does in place of the engine, so that a subclass can override its methods. Only
 * `compat/` implements this, and a `tool()` has none.
 */
export interface Overrides {
  run(scope: Scope, words: readonly string[]): unknown;
  showHelp(scope: Scope, words: readonly string[]): unknown;
  findCommand(scope: Scope, word: string): CommandRecord | undefined;
  usageLines(scope: Scope, record?: CommandRecord, word?: string): string[];
  report(error: object, origin: Origin, settings: ReportSettings): unknown;
  /** Makes the record for an entry in `commands`, which here may also be a method. */
  toRecord(parent: ToolRecord, name: string, handle: unknown, role?: string): CommandRecord;
  /** `undefined` leaves the name to the engine. */
  fullName(scope: Scope): string | undefined;
  /** What messages call a command that was selected by `word`. */
  commandName(record: CommandRecord, word: string): string;
  /** Adds fields to an error that has come from this tool, or from one below it. */
  annotate(error: object, origin: Origin): void;
  /** Whether the tool may have a use for a word that is no command. */
  acceptsAnyWord(tool: ToolRecord): boolean;
  /** Whether the tool may have a use for a line with no command. */
  acceptsEmptyLine(tool: ToolRecord): boolean;
}
