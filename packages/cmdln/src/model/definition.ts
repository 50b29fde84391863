// What the engine knows of a command or a tool, in whichever form it was defined.

import type { CommandSpec, Example } from '@cmdstack/completion';
import type { ArgSpec, NameSets, OptionEntry } from '@cmdstack/options/internal';
import type { Config, ConfigLoader } from './config-source.js';
import type { Effect, HelpOpts, Listing, Renaming, ToolBasics, ToolPolicies } from './settings.js';

/** A function of the program's that prints a command's help itself. */
export type HelpPrinter = (...args: never[]) => unknown;

/** The key under which the completion command's definition, or its option, has a `LoaderAnswer`. */
export const LOADER_ANSWER = Symbol.for('cmdstack.loaderAnswer');

/** Gives the script that an installed loader asks for with these words. */
export type LoaderAnswer = (
  spec: CommandSpec,
  words: readonly string[],
) => Promise<string | undefined>;

/** A program's hooks. Each form of definition gives their contexts a type of its own. */
export interface HookSet {
  around?(context: object, next: () => Promise<number>): unknown;
  onError?(error: unknown, context: object): unknown;
}

/** The settings of a command. The fields with no comment are explained in `CommandSettings`. */
export interface Definition extends Listing, Renaming, HookSet {
  /** Whether its words are parsed strictly. They are, except in a classic tool or a `do_*` method. */
  readonly strict: boolean;
  /** Whether it was defined with usage keys. Its code then gets plain values, `spawn` and `progress`. */
  readonly usesKeys?: boolean;
  /** Skips config, required options and hooks, as `help` does. */
  readonly skipsSetup?: boolean;
  /** The text that lists show for it, if that is neither `desc` nor `help`. */
  readonly summary?: string | undefined;
  /** These include the built-in flags. Without them, the handler gets its words unparsed. */
  readonly options?: readonly OptionEntry[] | undefined;
  /** Without these, the handler checks its args itself. */
  readonly args?: readonly ArgSpec[] | undefined;
  /** Whether the handler returns data, for a `format` or a `table`. */
  readonly givesData?: boolean | undefined;
  readonly jsonArray?: boolean | undefined;
  /** The keys of the columns that are shown without `--fields`. */
  readonly tableColumns?: readonly string[] | undefined;
  readonly help?: string | HelpPrinter | undefined;
  readonly synopses?: readonly string[] | undefined;
  readonly examples?: readonly (string | Example)[] | undefined;
  readonly helpOpts?: HelpOpts | undefined;
  readonly interspersedOptions?: boolean | undefined;
  readonly allowUnknownOptions?: boolean | undefined;
  readonly completionArgtypes?: readonly string[] | undefined;
  readonly oneOf?: NameSets | undefined;
  readonly anyOf?: NameSets | undefined;
  readonly globals?: readonly OptionEntry[] | undefined;
  readonly output?: object | undefined;
  readonly effect?: Effect | undefined;
}

/** The settings of a tool. */
export interface ToolDefinition extends Definition, ToolBasics, ToolPolicies {
  readonly name: string;
  readonly options: readonly OptionEntry[];
  readonly help?: string | undefined;
  readonly commands?: Readonly<Record<string, object>> | undefined;
  readonly config?: Config | ConfigLoader<object> | undefined;
  rewrite?(words: string[], context: object): unknown;
  onEnd?(end: object, context: object): unknown;
  /** Defaults for the `ReportSettings` of the same names. */
  readonly showErr?: boolean | undefined;
  readonly showErrStack?: boolean | undefined;
}

/** The hooks among some settings. Each is still called with those settings as `this`. */
export function hooksOf(settings: HookSet): HookSet {
  return { around: settings.around?.bind(settings), onError: settings.onError?.bind(settings) };
}
