import type { CandidateList, CompleteFunction } from '@cmdstack/completion';

/** A `Command` of commander 10 to 15, or of `@commander-js/extra-typings`. */
export interface CommanderProgram {
  /** The program's name. */
  name(): string;
  /** The adapter wraps this, to see the user's words before anything else does. */
  parseOptions(argv: string[]): unknown;
}

/** What Tab offers for a value: a list, a function that gives one, or a kind of file. */
export type ValueSource =
  | CandidateList
  | CompleteFunction
  | {
      /** `'file'`, `'directory'` or `'none'`. */
      readonly completionType?: string;
      /** The only endings of the files to offer, such as `'.yaml'`. */
      readonly extensions?: readonly string[];
    };

/** The settings of `addCompletion` and `describe`. */
export interface CompletionSettings {
  /** The word that users type to run the program, if that is not its name. */
  readonly name?: string | undefined;
  /** The other names by which the program is run, such as the further keys of its package's `bin`. */
  readonly aliases?: readonly string[] | undefined;
  /**
   * By a command's path and then a flag or an argument's name, such as `'deploy --site'`. A function may
   * return a promise only if the program calls `parseAsync()`.
   */
  readonly values?: Readonly<Record<string, ValueSource>> | undefined;
}
