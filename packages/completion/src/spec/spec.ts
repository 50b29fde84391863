// A command as plain data. Completion, manuals and the schemas for agents are all made from this.

/** Something that Tab can insert. */
export interface Candidate {
  /** The text, with no quoting. */
  readonly value: string;
  readonly description?: string;
  /** Whether the word goes on after it, so that no space follows. One that ends in `/` or `=` always does. */
  readonly partial?: boolean;
}

/** What Tab can offer. A string stands for a candidate with no description. */
export type CandidateList = readonly (string | Candidate)[];

/** Finds candidates for `word` when Tab is pressed. Those that do not start with it are dropped. */
export type CompleteFunction = (
  word: string,
  context: {
    /** The words before this one, without the program's name. */
    readonly words: readonly string[];
    /** In a typed command: the options so far, from words, variables and defaults. */
    readonly opts: Readonly<Record<string, unknown>>;
    /** Aborted when the time is up. */
    readonly signal: AbortSignal;
  },
) => CandidateList | PromiseLike<CandidateList>;

/** The built-in types of `@cmdstack/options`, less their `arrayOf` forms. */
export type ValueType =
  | 'bool'
  | 'string'
  | 'number'
  | 'integer'
  | 'positiveInteger'
  | 'date'
  | 'count'
  | 'duration'
  | 'map';

/** What a usage key says that the other fields cannot. */
export interface ValueForm {
  /** Where the value goes, such as `dryRun` or `coverage.dir`. */
  readonly key: string;
  /** How many words after its flag an option takes; `'many'` is all up to the next option. */
  readonly words?: number | 'many';
  /** Whether the flag sets its key to false. */
  readonly negates?: boolean;
  /** Whether the value is a path, which a config file gives relative to itself. */
  readonly path?: boolean;
  /** The heading that help lists it under. */
  readonly group?: string;
  /** Set for an option of a resource. */
  readonly resource?: { readonly forAgents: boolean };
}

/** What the value of an option, or an arg, can be. The first of its sources that is set counts. */
export interface ValueSpec {
  /** The candidates, or a function that finds them. */
  readonly complete?: CandidateList | CompleteFunction;
  /** Stands for a `complete` function in JSON, which cannot hold one. */
  readonly dynamic?: boolean;
  /** The only values allowed. */
  readonly choices?: readonly string[];
  /** `'file'` (the default), `'directory'`, `'none'`, or the TYPE of a bash `complete_TYPE`. */
  readonly completionType?: string;
  /** The only endings of the files to offer, such as `'.yaml'`. */
  readonly extensions?: readonly string[];
  /** What separates several items in one word. Each completes on its own. */
  readonly delimiter?: string;
  readonly help?: string;
  readonly required?: boolean;
  /** The default value, as help shows it. */
  readonly default?: string;
  /** The same as data, unless help has another text for it. */
  readonly defaultValue?: unknown;
  /** Absent for a custom type. */
  readonly valueType?: ValueType;
  /** Whether the value is any JSON, which a word gives as text. It then has no `valueType`. */
  readonly json?: boolean;
  /** Whether the value is a list of that type. */
  readonly list?: boolean;
  /** The least value. That of a duration is a text. */
  readonly min?: number | string;
  readonly max?: number | string;
  /** Whether the value must never be shown. */
  readonly secret?: boolean;
  /** Set if it was written as a usage key. */
  readonly form?: ValueForm;
  /** The Standard Schema that checks the value. It is not enumerable, as JSON cannot hold it. */
  readonly schema?: object;
}

export interface OptionSpec extends ValueSpec {
  /** Without dashes. A name of one character is a short option. */
  readonly names: readonly string[];
  /** Its names of several letters that follow one dash, as `ws` does in the `-ws` of commander 12. */
  readonly singleDashNames?: readonly string[];
  readonly takesArg?: boolean;
  /** Whether the value may be left out. It is then the next word only if `form` has `words`. */
  readonly optionalValue?: boolean;
  /** For manuals: what the option alone stands for. */
  readonly preset?: string;
  /** The placeholder for the value in manuals. */
  readonly helpArg?: string;
  /** Not offered, but its value completes. */
  readonly hidden?: boolean;
  /** Added by the toolkit, as `--help` is. */
  readonly builtIn?: boolean;
  /** Also accepted after a subcommand. */
  readonly global?: boolean;
  /** Each long name also has a `--no-` form. */
  readonly negatable?: boolean;
  /** The environment variables that set it. */
  readonly env?: readonly string[];
  /** Names of the options that it cannot be used with. */
  readonly conflicts?: readonly string[];
  /** Names of the options that it cannot be used without. */
  readonly requires?: readonly string[];
  /** Names of the options that it sets. */
  readonly implies?: readonly string[];
  /** `true`, or what to use instead. */
  readonly deprecated?: boolean | string;
  /** Its old names, without dashes. They are accepted with a warning, and never offered or listed. */
  readonly deprecatedAliases?: readonly string[];
  /** The variables that came from those names. */
  readonly deprecatedEnv?: readonly string[];
  /** `false` if agents may not set it. */
  readonly forAgents?: boolean;
}

export interface ArgSpec extends ValueSpec {
  readonly name: string;
  /** Takes all the words that the args after it leave. */
  readonly variadic?: boolean;
  /** Takes the words after `--`. Only the last arg can. */
  readonly afterDashes?: boolean;
}

/** A command line for help and manuals to show. */
export interface Example {
  /** The command line. */
  readonly command: string;
  /** What it does. */
  readonly desc?: string;
}

/** The config files of a tool. */
export interface ConfigSpec {
  /** Where it looks, weakest first. */
  readonly places: readonly {
    /** One path for each format. The user's config folder is written as `~/.config`. */
    readonly paths: readonly string[];
    /** Whether the folders above the working one are searched too. */
    readonly searchesParents?: boolean;
  }[];
  /** The only keys and sections that a file which is found from the working folder may set. */
  readonly projectKeys?: readonly string[];
}

/** A command and everything under it. */
export interface CommandSpec {
  /** The program's name at the top; below, the word that selects the command. */
  readonly name: string;
  /** One line about it. */
  readonly summary?: string;
  readonly aliases?: readonly string[];
  /** Accepted, but never offered or listed. */
  readonly hiddenAliases?: readonly string[];
  /** Its old names. They are accepted with a warning, and never offered or listed. */
  readonly deprecatedAliases?: readonly string[];
  /** Not offered, but what follows it completes. */
  readonly hidden?: boolean;
  readonly options?: readonly OptionSpec[];
  readonly args?: readonly ArgSpec[];
  readonly commands?: readonly CommandSpec[];
  /** The heading that its parent's help lists it under. */
  readonly helpGroup?: string;
  /** `false` if the first arg ends the options. */
  readonly interspersed?: boolean;
  /** Whether an unambiguous start of a subcommand's name selects it. */
  readonly abbreviate?: boolean;
  /** The name of the subcommand that gets the words when none is named. */
  readonly defaultCommand?: string;
  /** Sets of options, by name, of which exactly one must be given. */
  readonly oneOf?: readonly (readonly string[])[];
  /** Sets of options, by name, of which at least one must be given. */
  readonly anyOf?: readonly (readonly string[])[];
  /** `true`, or what to use instead. */
  readonly deprecated?: boolean | string;
  /** What it does to the world, if it is offered to agents. */
  readonly effect?: 'read' | 'write' | 'destructive';
  /** Whether its result is data. */
  readonly givesData?: boolean;
  /** Whether `--json` gives a stream as one array. */
  readonly jsonArray?: boolean;
  /** The keys of the columns that are shown without `--fields`, if that data is shown as a table. */
  readonly tableColumns?: readonly string[];
  /** Whether the program `NAME-WORD` runs for a word that is none of its commands. */
  readonly runsExternal?: boolean;
  /** Whether a word that looks like an option, and is none, is an arg. */
  readonly allowsUnknownOptions?: boolean;
  /** Whether it accepts more words than `args` lists. Tab offers files for them. */
  readonly allowsExcessArgs?: boolean;
  /** For manuals: whether a line break in its texts is kept, and is not just the end of a source line. */
  readonly keepsLineBreaks?: boolean;
  /** The Standard Schema of that data. It is not enumerable, as JSON cannot hold it. */
  readonly output?: object;
  /** Its config files, as data. */
  readonly config?: ConfigSpec;
  /** For manuals: where config is read from. */
  readonly configFiles?: readonly string[];
  /** For manuals: the text after the summary. */
  readonly help?: string;
  /** For manuals: whole command lines, with placeholders. */
  readonly usage?: readonly string[];
  /** For manuals. */
  readonly examples?: readonly Example[];
  /** For manuals: help that is not about a command. */
  readonly topics?: readonly { readonly name: string; readonly help: string }[];
  /** For manuals. */
  readonly version?: string;
}
