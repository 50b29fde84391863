import type { NameSets, ParsedOptions } from '@cmdstack/options';
import type { Cmdln } from '../cmdln.js';
import type { Kinds } from './check-settings.js';
import { type Command, type Lazy, SHARED_KINDS, type SharedSettings } from './command-settings.js';
import type { ConfigSource } from './config-source.js';
import type { CommandContext, HookContext, Status } from './context-types.js';
import type { ArgSpec, Entries } from './spec-types.js';

export interface HelpStrings {
  readonly helpHeaderUsage: string;
  readonly helpHeaderOptions: string;
  readonly helpHeaderCommands: string;
}

/** Option values by name or key, and a section of the same shape for each subcommand. */
export type Config = Readonly<Record<string, unknown>>;

/** A heading in the list of commands. `unmatched` puts all the commands not named elsewhere under it. */
export interface CommandGroup {
  readonly group: string;
  readonly unmatched?: boolean;
}

/** A first look at a tool's options: required ones may be missing. */
type EarlyContext<Options extends Entries, Globals extends Entries> = Omit<
  HookContext<Options, Globals>,
  'opts' | 'command'
> & {
  readonly opts: Partial<ParsedOptions<Options>>;
};

export interface ConfigLoader<Context> {
  (context: Context): Config | undefined | PromiseLike<Config | undefined>;
  /** For cmdstack's own packages. */
  readonly internal?: ConfigSource;
}

export interface CmdlnSettings<
  Options extends Entries = Entries,
  Args extends readonly ArgSpec[] = readonly ArgSpec[],
  Globals extends Entries = Entries,
  OneOf extends NameSets = [],
> extends SharedSettings<Options, Args, Globals, OneOf> {
  /** Default: the class's name in lower case. In `commands`, a tool gets its name from its parent. */
  readonly name?: string;
  /** Adds `--version`, which prints this. */
  readonly version?: string;
  /** The subcommands, by name. */
  readonly commands?: Readonly<Record<string, Command | Lazy | Cmdln>>;
  /** The handler for when no subcommand matches. It gets the tool's own options, and `args`. */
  run?(context: CommandContext<Options, Args, Globals, OneOf>): Status;
  /** The name of the command that gets the words when they name none. */
  readonly defaultCommand?: string;
  /** Gives each option that has no `env`, here and below, a variable such as `PREFIX_COMMAND_OPTION`. */
  readonly envPrefix?: string;
  /** Values for the options that no word or variable sets, or a function that loads them. */
  readonly config?: Config | ConfigLoader<EarlyContext<Options, Globals>>;
  /** Gives other words in place of those after the tool's options, before a command is chosen. */
  rewrite?(
    words: string[],
    context: EarlyContext<Options, Globals>,
  ): readonly string[] | undefined | PromiseLike<readonly string[] | undefined>;
  /** Whether an unambiguous start of a command's name selects it, here and in nested tools. */
  readonly abbreviate?: boolean;
  /** The exit status for a wrong command line, here and in nested tools. Default: 1. */
  readonly usageExitStatus?: number;
  /** Further `{{NAME}}` variables for help, here and in nested tools. */
  readonly vars?: Readonly<Record<string, string>>;
  /** Texts for `help NAME` that are not about a command. Lists show the first line. */
  readonly topics?: Readonly<Record<string, string>>;
  /** Text at the end of the tool's help. */
  readonly helpBody?: string;
  /** The order of the commands in help, and headings between them. */
  readonly helpSubcmds?: readonly (string | CommandGroup)[];
  /** Other headings for help. */
  readonly strings?: Partial<HelpStrings>;
}

export const TOOL_KINDS: Kinds<CmdlnSettings> = {
  ...SHARED_KINDS,
  name: 'a string',
  version: 'a string',
  commands: 'an object',
  config: 'an object or a function',
  rewrite: 'a function',
  defaultCommand: 'a string',
  envPrefix: 'a string',
  abbreviate: 'true or false',
  usageExitStatus: 'a number',
  vars: 'an object',
  topics: 'an object',
  helpBody: 'a string',
  helpSubcmds: 'a list',
  strings: 'an object',
};
