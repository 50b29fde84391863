import type { Example } from '@cmdstack/completion';
import type { NameSets, OptionEntry, ParsedOptions, Parser } from '@cmdstack/options';
import type { MaybeAsync } from '../run/maybe-async.js';
import type { Scope } from '../run/scope.js';
import type { CommandSettings, HelpOpts, Listing } from './command-settings.js';
import type { Hooks } from './context-types.js';
import type { ArgSpec } from './spec-types.js';
import type { Tool } from './tool.js';
import type { HelpPrinter, Ways } from './ways.js';

/** What any kind of command may say of itself. */
export interface CommandFacts extends Listing {
  readonly help?: string | HelpPrinter | undefined;
  readonly options?: readonly OptionEntry[] | undefined;
  readonly synopses?: readonly string[] | undefined;
  readonly examples?: readonly (string | Example)[] | undefined;
  readonly helpOpts?: HelpOpts | undefined;
  readonly interspersedOptions?: boolean | undefined;
  readonly allowUnknownOptions?: boolean | undefined;
  readonly completionArgtypes?: readonly string[] | undefined;
}

/** What only a command that is declared by its specs has. */
export interface Declaration extends Pick<CommandSettings, 'format' | 'output' | 'effect'> {
  readonly args?: readonly ArgSpec[] | undefined;
  readonly oneOf?: NameSets | undefined;
  readonly anyOf?: NameSets | undefined;
}

/** One use of a command, its options already parsed. */
export interface Call {
  readonly scope: Scope;
  /** The name or alias that selected it. */
  readonly word: string;
  readonly opts: ParsedOptions;
  readonly words: string[];
  /** How many of `words` came before the `--` that ended the options, if one did. */
  readonly dashesAt?: number | undefined;
}

/** Code that a command line can end in. */
export interface Action {
  /** `undefined` if the words are not parsed for options. */
  parser(): Parser | undefined;
  /** Throws or rejects if the command fails. */
  run(call: Call): MaybeAsync<unknown>;
  readonly hooks?: Hooks;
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

  // Exactly one of these three is set.
  readonly action?: Action;
  readonly tool?: Tool;
  readonly load?: () => Promise<CommandRecord>;
  /** What `load` gave. */
  loaded?: CommandRecord;
}
