import {
  type CommandTable,
  commandTable,
  conflictingFlags,
  turnsOn,
  wordsOf,
} from '../spec/command-table.js';
import type { CommandSpec, ValueSpec } from '../spec/spec.js';
import { type ValueSource, valueSource } from '../spec/value-source.js';

/**
 * A command's answers to the questions that a script asks of it:
 *
 * | question | answer |
 * |---|---|
 * | `command:WORD` | the number of that subcommand |
 * | `option:NAME` | the number of its value's source; 0 if it takes none, and negative if the value is optional |
 * | `words:NAME` | the fewest and the most words that the option takes, if a usage key says so |
 * | `id:NAME` | a number for the option, if it conflicts with another |
 * | `rivals:ID` | the flags that are not offered once that option is on the line |
 * | `arg:INDEX`, `rest` | the numbers of the sources for that place among the args, or for the further ones |
 * | `dashes` | the number of the source for the words after `--` |
 * | `default` | the number of the default command |
 * | `commands`, `options` | the number of the source that lists them |
 * | `ordered` | 1, if the first arg ends the options |
 */
export type Answers = readonly (readonly [question: string, answer: number | string])[];

/** A spec in the flat form that every script holds. Commands and sources are numbered from 1. */
export interface ScriptData {
  /** The program's name. */
  readonly name: string;
  /** Every name that gets this completion. */
  readonly names: readonly string[];
  /** Starts the name of each of the script's functions, and of no other program's. */
  readonly id: string;
  readonly commands: readonly Answers[];
  readonly sources: readonly ValueSource[];
}

/** A script in two parts. A loader runs only the first, as it stays in charge of the names. */
export interface ScriptParts {
  readonly definitions: readonly string[];
  readonly registration: readonly string[];
}

/** No command line is as long, and any shell can count to it. */
const MANY_WORDS = 9_999_999;

export function idOf(name: string): string {
  const hex = (character: string) => `_${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `_cmdstack_${name.replace(/[^A-Za-z0-9]/g, hex)}__`;
}

/** Gives the functions of a runtime file the names that they have in this script. */
export function instantiate(runtime: string, { id }: Pick<ScriptData, 'id'>): string {
  return runtime.replaceAll('_tool_', id);
}

export function scriptData(root: CommandSpec, names: readonly string[]): ScriptData {
  const commands: Answers[] = [];
  const sources: ValueSource[] = [];
  const sourceNumbers = new Map<string, number>();

  const optionNumbers = new Map<object, number>();

  function numberOf(option: object): number {
    if (!optionNumbers.has(option)) optionNumbers.set(option, optionNumbers.size + 1);
    return optionNumbers.get(option) as number;
  }

  function addSource(source: ValueSource): number {
    const key = JSON.stringify(source);
    const number = sourceNumbers.get(key) ?? sources.push(source);
    sourceNumbers.set(key, number);
    return number;
  }

  function addCommand(spec: CommandSpec, parent?: CommandTable): number {
    const table = commandTable(spec, parent);
    const answers: [string, number | string][] = [];
    const number = commands.push(answers);

    const numbers = new Map(spec.commands?.map((child) => [child, addCommand(child, table)]));
    for (const [word, child] of table.commands) {
      answers.push([`command:${word}`, numbers.get(child) as number]);
    }
    for (const [name, option] of table.options) {
      const source = option.takesArg ? addSource(valueSource(option)) : 0;
      answers.push([`option:${name}`, option.optionalValue ? -source : source]);
      const words = wordsOf(option)
        .map((count) => Math.min(count, MANY_WORDS))
        .join(' ');
      if (option.form?.words && words !== '1 1') answers.push([`words:${name}`, words]);
      const hasConflicts = table.rivals.some(([each]) => each === option) && turnsOn(option, name);
      if (hasConflicts) answers.push([`id:${name}`, numberOf(option)]);
    }
    for (const option of new Set(table.rivals.map(([each]) => each))) {
      const flags = conflictingFlags(table, option);
      if (flags.length > 0) answers.push([`rivals:${numberOf(option)}`, flags.join(' ')]);
    }
    const sourcesOf = (args: readonly ValueSpec[]) =>
      [...new Set(args.map((arg) => addSource(valueSource(arg))))].join(' ');
    for (const [index, args] of table.args.entries())
      answers.push([`arg:${index}`, sourcesOf(args)]);
    if (table.rest.length > 0) answers.push(['rest', sourcesOf(table.rest)]);
    if (table.afterDashes) answers.push(['dashes', sourcesOf([table.afterDashes])]);
    const fallback = spec.commands?.find(({ name }) => name === spec.defaultCommand);
    if (fallback) answers.push(['default', numbers.get(fallback) as number]);
    const lists = { commands: table.offeredCommands, options: table.offeredOptions };
    for (const [question, candidates] of Object.entries(lists)) {
      if (candidates.length > 0) answers.push([question, addSource({ kind: 'list', candidates })]);
    }
    if (table.ordered) answers.push(['ordered', 1]);
    return number;
  }

  addCommand(root);
  return { name: root.name, names, id: idOf(root.name), commands, sources };
}
