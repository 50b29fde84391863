// The settings of a command that are the same in every form of definition.
import type { Example } from '@cmdstack/completion';
import type { HelpSettings } from '@cmdstack/options/internal';
import type { Kinds } from './check-settings.js';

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

export const LISTING_KINDS: Kinds<Listing> = {
  desc: 'a string',
  aliases: 'a list of strings',
  hiddenAliases: 'a list of strings',
  hidden: 'true or false',
  deprecated: 'true or a string',
};

export const SHARED_KINDS: Kinds<Record<string, unknown>> = {
  ...LISTING_KINDS,
  help: 'a string',
  synopses: 'a list of strings',
  examples: 'a list',
  helpOpts: 'an object',
  run: 'a function',
  around: 'a function',
  onError: 'a function',
};
