// What the code of a `command()`, a `tool()` or a `resource()` gets.

import type { CandidateList, CompleteFunction } from '@cmdstack/completion';
import type { Shown } from '@cmdstack/options/internal';
import type { ExtendedIo, RunContext } from '../model/context.js';
import type { AnyTool } from '../model/run-settings.js';

/** Stands for a resource in `runCli`. */
export interface Fake {
  readonly resource: object;
  readonly value: unknown;
}

/** Something that commands share. They name it in `deps`, and get its value. */
export interface Resource<Value = unknown> {
  readonly [Symbol.toStringTag]: 'Resource';
  /** For `runCli(cli, args, { fakes })`: this value is used, and the resource is not opened. */
  fake(value: Value): Fake;
}

/** Resources by the name that their values get in `deps`. */
export type Resources = Readonly<Record<string, Resource>>;

export type DepValues<Deps> = Shown<{
  -readonly [Name in keyof Deps]: Deps[Name] extends Resource<infer Value> ? Value : never;
}>;

type LineContext = Parameters<CompleteFunction>[1];

/** What a `complete` function gets, beside the word. */
export interface CompleteContext extends LineContext {
  /** Opens a resource with the options so far. It is closed when the function has finished. */
  open<Value>(resource: Resource<Value>): Promise<Value>;
}

/** Finds what Tab offers for `word`. The candidates that do not start with it are dropped. */
export type Completer = (
  word: string,
  context: CompleteContext,
) => CandidateList | PromiseLike<CandidateList>;

type Values = Readonly<Record<string, unknown>>;

export interface BaseContext<Opts = Values, Globals = Values> extends ExtendedIo, RunContext {
  /** The options of the command or tool that this code belongs to. */
  readonly opts: Opts;
  /** The options of the tools above it. Of two with one key, the nearer counts. */
  readonly globals: Globals;
  /** The top-level tool. */
  readonly root: AnyTool;
}

/** What a handler gets. */
export interface Context<Opts = Values, Args = Values, Deps = unknown, Globals = Values>
  extends BaseContext<Opts, Globals> {
  readonly args: Args;
  /** The values of the resources that the command names. */
  readonly deps: Deps;
}

/** What `around` and `onError` get. */
export interface HookContext<Opts = Values, Globals = Values> extends BaseContext<Opts, Globals> {
  /** The name of the command that was chosen; `undefined` if none was. */
  readonly command: string | undefined;
}

/** How a run ended. It holds nothing that the user typed, except within `error`. */
export interface RunEnd {
  /** The names of the commands that were chosen, such as `['remote', 'add']`. */
  readonly path: readonly string[];
  /** The exit status. */
  readonly status: number;
  /** What was thrown, or the reason for the abort. It is `undefined` after a success or a plain failing status. */
  readonly error: unknown;
  /** In milliseconds. */
  readonly duration: number;
  /** The options that were given as words, or by an agent, each by its main name: `['dry-run']`. */
  readonly optionNames: readonly string[];
}

/** What `onEnd` gets, beside the end. */
export interface EndContext extends Pick<ExtendedIo, 'env' | 'stderr' | 'interactive' | 'spawn'> {
  /** Aborted when the grace period is over. */
  readonly signal: AbortSignal;
  /** Opens a resource, with its options from variables and config. It is closed when `onEnd` has finished. */
  open<Value>(resource: Resource<Value>): Promise<Value>;
}

/** What a resource's `open` gets. */
export interface OpenContext<Opts = Values, Deps = unknown> extends ExtendedIo {
  readonly opts: Opts;
  readonly deps: Deps;
}
