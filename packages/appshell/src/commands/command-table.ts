import { type AnyTool, suggest } from '@cmdstack/cmdln/internal';
import type { CommandSpec, ValueSpec } from '@cmdstack/completion';
import { LineError, TooLarge } from '../errors/shell-errors.js';
import type { ActionContext, ShellLike } from '../spec/shell-like.js';

export const HELP_NAMES = ['help', '?'];

export interface CommandTexts extends Pick<ValueSpec, 'complete' | 'completionType'> {
  /** Default: the action's name, less a leading `do_` or `do`. */
  readonly name?: string | undefined;
  /** The args, as help shows them after the name. */
  readonly usage?: string | undefined;
  /** One line for the list in help. */
  readonly summary?: string | undefined;
  /** What `help NAME` shows below the summary. */
  readonly help?: string | undefined;
  /** Whether its lines are kept out of the history, as they hold a password or the like. */
  readonly secret?: boolean | undefined;
}

export interface Command extends CommandTexts {
  action(this: ShellLike, argv: string[], context: ActionContext): unknown;
  readonly name: string;
  /** Further names, which only a mounted command has. */
  readonly aliases?: readonly string[] | undefined;
  readonly hiddenAliases?: readonly string[] | undefined;
  readonly hidden?: boolean | undefined;
  /** Whether a typed tool's help lists it, although it is hidden. */
  readonly isListedForTool?: boolean;
  readonly mount?: Mounted;
  readonly subcommands?: readonly string[] | undefined;
}

/** A tool whose commands are the shell's. */
export interface Mounted {
  readonly cli: AnyTool;
  readonly commands: readonly Command[];
  /** The words that are put before every line. */
  readonly optionWords: readonly string[];
  /** The tool's own setting, if it has one. */
  readonly abbreviate: boolean | undefined;
  /** Hands the tool a line as it is. */
  readonly rest: Command;
  describe(): Promise<CommandSpec>;
  run(words: readonly string[], context?: ActionContext): Promise<void>;
}

/** How a command's name may be written. */
export interface Naming {
  /** What starts a command, in a shell that has a language. */
  readonly prefix: string;
  readonly abbreviates: boolean;
  readonly ignoresCase: boolean;
}

/** The shell's commands and the user's aliases, and what a first word means among them. */
export class CommandTable implements Naming {
  readonly prefix: string;
  readonly abbreviates: boolean;
  readonly ignoresCase: boolean;
  /** By every name. */
  readonly #commands = new Map<string, Command>();
  readonly aliases = new Map<string, readonly string[]>();
  /** The tool that receives any word that is not a command. */
  lastMount: Mounted | undefined;

  constructor({ prefix, abbreviates, ignoresCase }: Naming) {
    this.prefix = prefix;
    this.abbreviates = abbreviates;
    this.ignoresCase = ignoresCase;
  }

  add(command: Command): void {
    this.#commands.set(command.name, command);
    for (const alias of [...(command.aliases ?? []), ...(command.hiddenAliases ?? [])]) {
      this.#commands.set(alias, command);
    }
  }

  get(name: string): Command | undefined {
    return this.#commands.get(name);
  }

  /** In the order added, each once. */
  all(): Command[] {
    return [...this.#commands]
      .filter(([name, command]) => name === command.name)
      .map(([, command]) => command);
  }

  mounts(): Mounted[] {
    const all = [...this.all().map(({ mount }) => mount), this.lastMount];
    return [...new Set(all)].filter((mount) => mount !== undefined);
  }

  /** The names that can be abbreviated and suggested. */
  listedNames(): string[] {
    const listed = [...this.#commands].filter(
      ([name, { hidden, hiddenAliases }]) => !hidden && !hiddenAliases?.includes(name),
    );
    return [...new Set([...listed.map(([name]) => name), ...this.aliases.keys()])];
  }

  #has(name: string): boolean {
    return this.#commands.has(name) || this.aliases.has(name);
  }

  #folded(name: string): string {
    return this.ignoresCase ? name.toLowerCase() : name;
  }

  /** The names that a word spells in full. */
  wholeNames(word: string): string[] {
    if (this.#has(word)) return [word];
    const names = this.ignoresCase ? [...this.#commands.keys(), ...this.aliases.keys()] : [];
    const folded = this.#folded(word);
    return [...new Set(names.filter((name) => this.#folded(name) === folded))];
  }

  #startingWith(word: string): string[] {
    const start = this.#folded(word);
    return this.listedNames().filter((name) => word !== '' && this.#folded(name).startsWith(start));
  }

  /** A word that could stand for a command of a tool with `abbreviate: false` stands for nothing. */
  #abbreviated(word: string): string[] {
    const names = this.abbreviates ? this.#startingWith(word) : [];
    return names.some((name) => this.get(name)?.mount?.abbreviate === false) ? [] : names;
  }

  /** The name that a word is, or is the start of. Throws if it starts the names of several things. */
  nameFor(typed: string): string | undefined {
    if (this.#has(typed)) return typed;
    // A line has lost its prefix by now, but a later name may have one, as in `.help .tables`.
    const word = typed.startsWith(this.prefix) ? typed.slice(this.prefix.length) : typed;
    const whole = this.wholeNames(word);
    const matches = whole.length > 0 ? whole : this.#abbreviated(word);
    const meanings = new Set(
      matches.map((name) => this.aliases.get(name) ?? this.#commands.get(name)),
    );
    if (meanings.size > 1) {
      const names = matches.map((name) => this.prefix + name).join(', ');
      throw new LineError(`ambiguous command: "${this.prefix}${word}" could be ${names}`);
    }
    return matches[0];
  }

  /** Replaces a first word that is an alias, again and again, but each name only once. */
  expand(argv: string[], limit: number): string[] {
    if (this.aliases.size === 0) return argv;
    const used = new Set<string>();
    const tails: (readonly string[])[] = [argv.slice(1)];
    let size = 0;
    let word = argv[0] as string;
    for (
      let name = this.nameFor(word);
      name !== undefined && this.aliases.has(name);
      name = this.nameFor(word)
    ) {
      if (used.has(name)) {
        if (this.#commands.has(name)) break;
        throw new LineError(`aliases go round in a cycle: ${[...used, name].join(' -> ')}`);
      }
      used.add(name);
      const words = this.aliases.get(name) as readonly string[];
      word = words[0] as string;
      tails.push(words.slice(1));
      size += Buffer.byteLength(words.join(' '));
    }
    if (used.size === 0) return argv;
    if (size + Buffer.byteLength(argv.slice(1).join(' ')) > limit) {
      throw new TooLarge(`the expansion of "${argv[0]}"`, limit);
    }
    return [word, ...tails.reverse().flat()];
  }

  /** The words as a mounted tool would get them, with aliases expanded and the command's whole name. */
  asRun(words: string[]): string[] {
    if (words.length === 0) return words;
    try {
      const [first = '', ...others] = this.expand(words, Infinity);
      return [this.nameFor(first) ?? first, ...others];
    } catch {
      // An ambiguous word or a cycle of aliases stops the line from running.
      return words;
    }
  }

  /** The command that a word selects, once aliases are expanded. */
  find(word: string): Command {
    const command = this.#commands.get(word) ?? this.#commands.get(this.nameFor(word) as string);
    if (command) return command;
    const near = suggest(word, this.listedNames());
    const mount = this.lastMount;
    const wouldAbbreviate = !this.abbreviates && mount?.abbreviate && this.#startingWith(word)[0];
    // A mounted tool may accept the word. If it does not, it reports the error itself.
    if (mount && !wouldAbbreviate && near.every((name) => this.get(name)?.mount)) return mount.rest;
    return this.unknown(word, near);
  }

  unknown(word: string, near = suggest(word, this.listedNames())): never {
    const names = near.map((name) => `\n    ${this.prefix}${name}`).join('');
    const hint = names && `\nDid you mean this?${names}`;
    const shown = word.startsWith(this.prefix) ? word : this.prefix + word;
    throw new LineError(`unknown command: "${shown}"${hint}`);
  }
}
