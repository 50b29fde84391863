// The settings of a tool that are the same in every form of definition.

import type { Kinds } from './check-settings.js';
import { SHARED_KINDS } from './command-basics.js';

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

export const TOOL_KINDS: Kinds<Record<string, unknown>> = {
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
