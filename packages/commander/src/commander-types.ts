// The parts of commander's objects that we use. A member with an underscore is private, and is used only
// where some supported version has no public one.

import type { CommanderProgram } from './settings.js';

interface Value {
  readonly description?: string;
  /** For an option: whether its value is. */
  readonly required: boolean;
  readonly variadic: boolean;
  readonly argChoices?: readonly string[];
  readonly defaultValue?: unknown;
  readonly defaultValueDescription?: string;
  name(): string;
}

export type Argument = Value;

export interface Option extends Value {
  readonly flags: string;
  readonly short?: string;
  readonly long?: string;
  readonly optional: boolean;
  readonly mandatory: boolean;
  readonly negate: boolean;
  readonly presetArg?: unknown;
  readonly envVar?: string;
  /** These two hold attribute names. */
  readonly conflictsWith?: readonly string[];
  readonly implied?: Readonly<Record<string, unknown>>;
  readonly helpGroupHeading?: string;
  attributeName(): string;
  choices(values: readonly string[]): this;
}

export interface Parsed {
  readonly operands: string[];
  readonly unknown: string[];
}

export interface Command extends CommanderProgram {
  readonly parent: Command | null;
  readonly commands: readonly Command[];
  readonly options: Option[];
  /** From version 11.1. */
  readonly registeredArguments?: readonly Argument[];
  readonly _args?: readonly Argument[];
  readonly _actionHandler?: unknown;
  readonly _executableHandler?: boolean;
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  readonly _passThroughOptions?: boolean;
  readonly _allowUnknownOption?: boolean;
  readonly _allowExcessArguments?: boolean;
  readonly _versionOptionName?: string;

  aliases(): string[];
  description(text?: string): string;
  summary(): string;
  usage(): string;
  version(): string | undefined;
  /** From version 14. */
  helpGroup?(): string;
  createHelp(): {
    visibleCommands(command: Command): Command[];
    visibleOptions(command: Command): Option[];
  };

  command(name: string): Command;
  createOption(flags: string, description: string): Option;
  createArgument(name: string, description: string): Pick<Option, 'choices'>;
  addOption(option: Option): unknown;
  addArgument(argument: object): unknown;
  allowExcessArguments(isAllowed: boolean): unknown;
  on(event: string, listener: (value?: string | null) => void): unknown;
  helpInformation(...context: unknown[]): string;
  parse(...input: unknown[]): unknown;
  parseAsync(...input: unknown[]): Promise<unknown>;
  parseOptions(words: string[]): Parsed;
}

export function asCommand(program: CommanderProgram, owner: string): Command {
  const { createHelp, summary } = Object(program) as Partial<Command>;
  if (typeof createHelp === 'function' && typeof summary === 'function') return program as Command;
  throw new TypeError(`${owner}: the program must be a Command of commander 10 or later`);
}

export function argumentsOf(command: Command): readonly Argument[] {
  return command.registeredArguments ?? command._args ?? [];
}

export function flagsOf({ short, long }: Option): string[] {
  return [long, short].filter((flag) => flag !== undefined);
}

export function findCommand({ commands }: Command, word: string): Command | undefined {
  return commands.find((each) => each.name() === word || each.aliases().includes(word));
}

/** Whether a command leaves the words after its subcommand's name to that subcommand. */
export function isPositional(command: Command): boolean {
  return Boolean(command._enablePositionalOptions || command._passThroughOptions);
}
