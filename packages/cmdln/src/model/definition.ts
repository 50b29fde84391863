// What the engine knows of a command, whatever form it was defined in.

import type { Example } from '@cmdstack/completion';
import type { NameSets, OptionEntry } from '@cmdstack/options/internal';
import type { ArgSpec } from './args.js';
import type { Config, ConfigLoader } from './config-source.js';
import type { Effect, HelpOpts, Listing, SharedBasics, ToolBasics } from './settings.js';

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
export interface Declaration {
  readonly args?: readonly ArgSpec[] | undefined;
  readonly oneOf?: NameSets | undefined;
  readonly anyOf?: NameSets | undefined;
  readonly givesData?: boolean | undefined;
  readonly tableColumns?: readonly string[] | undefined;
  readonly output?: object | undefined;
  readonly effect?: Effect | undefined;
}

/** A program's hooks. Each form of definition gives their contexts a type of its own. */
export interface HookSet {
  around?(context: object, next: () => Promise<number>): unknown;
  onError?(error: unknown, context: object): unknown;
}

/** A tool's settings as the engine reads them. */
export interface ToolFacts extends SharedBasics, ToolBasics, HookSet {
  readonly options?: readonly OptionEntry[] | undefined;
  readonly args?: readonly ArgSpec[] | undefined;
  readonly oneOf?: NameSets | undefined;
  readonly anyOf?: NameSets | undefined;
  readonly globals?: readonly OptionEntry[] | undefined;
  readonly commands?: Readonly<Record<string, object>> | undefined;
  readonly config?: Config | ConfigLoader<object> | undefined;
  rewrite?(words: string[], context: object): unknown;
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
