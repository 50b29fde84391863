// The settings of commands and tools that are the same in every form of definition.

import type { Example } from '@cmdstack/completion';
import type { HelpSettings } from '@cmdstack/options/internal';

/** How a command appears in its tool's list. */
export interface Listing {
  /** What the command does. Lists show the first line. */
  readonly desc?: string | undefined;
  /** Further names for it. */
  readonly aliases?: readonly string[] | undefined;
  /** Further names that are never shown. */
  readonly hiddenAliases?: readonly string[] | undefined;
  /** Leaves it out of lists and completion. */
  readonly hidden?: boolean | undefined;
  /** Warns when it is used. A text says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
}

/** `new Cmdln` and lists of specs do not have this. */
export interface Renaming {
  /** Its old names. Each still works, with a warning that gives the new one, and is never shown. */
  readonly deprecatedAliases?: readonly string[] | undefined;
}

/** The layout of a help page. */
export interface HelpOpts extends HelpSettings {
  /** What starts a heading in the list of commands. Default: half of `indent`. */
  readonly groupIndent?: number | string | undefined;
}

/** What a command and a tool have in common. */
export interface SharedBasics extends Listing {
  /** `false` makes the first arg end the options. */
  readonly interspersedOptions?: boolean;
  /** Whether an unknown option is an arg, and no error. */
  readonly allowUnknownOptions?: boolean;
  /** Text for its help, after `desc`. With `{{usage}}` in it, it is the whole page. */
  readonly help?: string;
  /** Its usage lines, in place of those derived from `args`. */
  readonly synopses?: readonly string[];
  readonly examples?: readonly (string | Example)[];
  readonly helpOpts?: HelpOpts;
}

/** What a command does to the world. One that overwrites or deletes is `'destructive'`, as `'write'` only adds. */
export type Effect = 'read' | 'write' | 'destructive';

/** A typed command. Its name is the key that it has in a tool's `commands`. */
export interface Command {
  readonly [Symbol.toStringTag]: 'Command';
}

/** A command, or a nested tool, whose module is loaded on first need. */
export interface Lazy {
  readonly [Symbol.toStringTag]: 'Lazy';
}

/** How a tool asks its questions. `menus()` makes one. */
export interface Prompts {
  readonly [Symbol.toStringTag]: 'Prompts';
}

export interface HelpStrings {
  readonly helpHeaderUsage: string;
  readonly helpHeaderOptions: string;
  readonly helpHeaderCommands: string;
}

/** A heading in the list of commands. `unmatched` puts all the commands not named elsewhere under it. */
export interface CommandGroup {
  readonly group: string;
  readonly unmatched?: boolean;
}

export interface ToolBasics {
  /** Default: the name of the script, or of the subclass in lower case. In `commands`, a tool gets its name from its parent. */
  readonly name?: string;
  /** Adds `--version`, which prints this. */
  readonly version?: string;
  /** The name of the command that gets the words when they name none. */
  readonly defaultCommand?: string;
  /** Gives each option that has no `env`, here and below, a variable such as `PREFIX_COMMAND_OPTION`. */
  readonly envPrefix?: string;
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

/** The settings of a `tool()` that hold for the tools below it too. `new Cmdln` does not have them. */
export interface ToolPolicies {
  /** How questions are asked. `menus()`, from `cmdstack/prompts`, gives menus with arrow keys. */
  readonly prompts?: Prompts | undefined;
  /** The exit status for an error that is not a usage error, and has no status of its own. Default: 1. */
  readonly errorExitStatus?: number | undefined;
  /**
   * The exit status when the reader of stdout leaves before the end, for a command with no `effect`.
   * Default: 0, or 141 if one of its resources has a `finish`.
   */
  readonly closedPipeExitStatus?: number | undefined;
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

export function headingsOf(strings: ToolBasics['strings']): HelpStrings {
  return {
    ...strings,
    helpHeaderUsage: strings?.helpHeaderUsage ?? 'Usage:',
    helpHeaderOptions: strings?.helpHeaderOptions ?? 'Options:',
    helpHeaderCommands: strings?.helpHeaderCommands ?? 'Commands:',
  };
}
