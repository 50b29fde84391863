import type { Fault } from '../errors/fault.js';
import type { OptionValues, Shown } from '../spec/infer.js';
import type { Narrowed } from '../spec/infer-one-of.js';
import type { NameSets } from '../spec/name-sets.js';
import type { OptionEntry, OptionSpec } from '../types/option-spec.js';

/** What `@cmdstack/cmdln` gives a parse, and learns from it. */
export interface ParseInternals {
  /** Values by key that count as words, but cannot be misread as options: answers, and an agent's input. */
  given?: Readonly<Record<string, unknown>> | undefined;
  /** Gets all that was offered to options that are `secret`. */
  readonly secrets?: unknown[] | undefined;
  /** Is set to how many args came before the `--` that ended the options, if one did. */
  dashesAt?: number | undefined;
  /** Gets the words of each use of an option that has another `owner`. */
  readonly forwarded?: ForwardedOption[] | undefined;
  /** Gets, by key, the flag, variable or config key that set each value. */
  readonly labels?: Map<string, string> | undefined;
  /** The file that gave a config key, such as `config.db.limit`. */
  readonly fileOf?: ((label: string) => ConfigFile | undefined) | undefined;
  /** Changes a fault before its message is made, for example to name its file. */
  readonly reviseFault?: ((fault: Fault) => Fault) | undefined;
}

export interface ForwardedOption {
  readonly spec: OptionSpec;
  readonly words: readonly string[];
}

/** What a config file knows of a key's value, beyond what its parser made of that. */
export interface ConfigFile {
  readonly name: string;
  /** Whether a key that names no option is only worth a warning. */
  readonly allowsUnknownKeys: boolean;
  /** A path in the file, as the process must use it. */
  resolve(path: string): string;
  /**
   * The key's value for a string option. A parser reads `1.10` as 1.1, which is a different string.
   */
  asWritten(value: unknown): unknown;
  /** The key's value in this file alone, with nothing merged in from weaker files. */
  whole?(): unknown;
}

/** What one parse reads. */
export interface ParseInput {
  /** Default: `process.argv`. */
  readonly argv?: readonly string[] | undefined;
  /** How many words at the start of `argv` to skip. Default: 2. */
  readonly slice?: number | undefined;
  /** Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Values by option name or key, for the options that no word or variable sets. */
  readonly config?: Readonly<Record<string, unknown>> | undefined;
  /** What errors call `config`. Default: `'config'`. */
  readonly configName?: string | undefined;
  /** Skips the warnings, and the errors for options that are missing or conflict, for a first look at the words. */
  readonly partial?: boolean | undefined;
  /** Gets the warnings. Default: `process.stderr`. */
  readonly stderr?:
    | {
        /** Takes one warning. */
        write(text: string): unknown;
      }
    | undefined;
  /** For cmdstack's own packages. It may change in any release. */
  readonly internal?: ParseInternals | undefined;
}

/** Where a value came from. The earlier ones win. */
export type Source = 'argv' | 'env' | 'config' | 'implied' | 'default';

export type UseSource = Exclude<Source, 'default'>;

/** Each use of an option, in the order in which they were read. */
export type Order = { key: string; value: unknown; from: UseSource }[];

/** The options' values by key, and the words that were not options. */
export type ParsedOptions<
  Options extends readonly unknown[] = readonly OptionEntry[],
  OneOf extends NameSets = [],
> = Shown<
  Narrowed<OptionValues<Options>, Options[number], OneOf> & { _args: string[]; _order: Order }
>;
