// What `configFile()` and the engine tell each other, besides the values.

import type { ConfigSpec } from '@cmdstack/completion';
import type { ConfigFile } from '@cmdstack/options/internal';

/** Option values by name or key, and a section of the same shape for each subcommand. */
export type Config = Readonly<Record<string, unknown>>;

/** On the values: gives the file that holds a key such as `db.limit`. It survives their copying. */
export const FILE_OF: unique symbol = Symbol.for('cmdstack.fileOf');

/** The file that holds a key. A copy of an earlier release lacks the two further fields. */
export interface KeyInFile extends ConfigFile {
  /** The file's absolute path. */
  readonly path?: string;
  /** The key as that file spells it. */
  readonly key?: string;
}

export type SourcedConfig = Config & {
  readonly [FILE_OF]?: (key: string) => KeyInFile | undefined;
};

/** On the function that loads them, as its `internal`. */
export interface ConfigSource {
  /** Where it looks, as help says it. */
  places(): string[];
  /** The same as data. A copy of an earlier release lacks this. */
  describe?(): ConfigSpec;
  /** Throws if its settings name something that this `ToolRecord` lacks. */
  check?(tool: object): void;
  /** Its `FileSearch`, for `config set`. A copy of an earlier release lacks this. */
  readonly search?: object;
  /** The name of the tool's option that gives a file in place of those. */
  readonly option: string | undefined;
}

export interface ConfigLoader<Context> {
  (context: Context): Config | undefined | PromiseLike<Config | undefined>;
  /** For cmdstack's own packages. */
  readonly internal?: ConfigSource;
}

/** On the context that such a function gets. */
export const READER: unique symbol = Symbol.for('cmdstack.configReader');

export interface ConfigReader {
  /** The `ToolRecord` whose config it is. */
  readonly tool?: object;
  /** The `Run`, which reads each file once. */
  readonly run?: object;
  /** The folder from which project files are found. Default: the run's working folder. */
  readonly folder?: string | undefined;
  /** If this is set, it gets the error of a file that is broken, and the rest is still read. */
  readonly skip?: ((error: Error) => void) | undefined;
  /** Whether the files may hold a secret, and so must not be quoted. */
  hasSecrets(): boolean;
  warn(text: string): void;
}

/** A key such as `token:abc` holds a value, because its author forgot a space. */
export function keyWithoutValue(key: string): string {
  return key.replace(/[\s:=].*/s, '***');
}

/** On the `_order` of a parse's result: its `Parse`, for `optsIn()` and `originOf()`. */
export const PARSE: unique symbol = Symbol.for('cmdstack.parse');

/** On a context's `globals`: the `Scope` of the nearest tool whose options they hold. */
export const GLOBALS_SCOPE: unique symbol = Symbol.for('cmdstack.globalsScope');

/** On the context of a `complete` function: the `Level`s of the line so far. */
export const LINE_LEVELS: unique symbol = Symbol.for('cmdstack.lineLevels');

/** On the spec of an arg that is a secret only on some lines, as the value of `config set` is. */
export const SECRECY: unique symbol = Symbol.for('cmdstack.secrecy');

/** Gets the command's `Scope` and its args, and answers as `findSecrets()` does. */
export type Secrecy = (
  scope: object,
  argWords: readonly string[],
) => Promise<'secret' | 'unread' | undefined>;
