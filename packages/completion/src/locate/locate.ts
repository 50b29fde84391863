// Follows a command line as the parser does. Each script in scripts/ takes the same steps.

import {
  type CommandTable,
  commandTable,
  conflictingFlags,
  turnsOn,
  wordsOf,
} from '../spec/command-table.js';
import type { Candidate, CommandSpec, OptionSpec, ValueSpec } from '../spec/spec.js';

/** What can stand at the cursor. */
export interface Place {
  /** Commands or options. */
  readonly names: readonly Candidate[];
  /** There are several if the word could belong to more than one arg. */
  readonly values: readonly ValueSpec[];
  /** The part of the word that comes before the value, as in `--color=` or `-vc`. */
  readonly prefix: string;
}

interface OptionWord {
  /** The last option that the word names. */
  readonly option: OptionSpec;
  /** The names in it, of which a group of letters has several. */
  readonly names: readonly string[];
  /** Set if the word also holds the value. */
  readonly prefix?: string;
}

function readOptionWord({ options }: CommandTable, word: string): OptionWord | undefined {
  if (word.startsWith('--')) {
    const equals = word.indexOf('=');
    const name = word.slice(2, equals < 0 ? undefined : equals);
    const option = options.get(name);
    return (
      option && { option, names: [name], ...(equals >= 0 && { prefix: word.slice(0, equals + 1) }) }
    );
  }
  if (!word.startsWith('-')) return undefined;
  const whole = options.get(word);
  if (whole) return { option: whole, names: [word] };
  for (let at = 1; at < word.length; at++) {
    const option = options.get(word.charAt(at));
    if (!option) break;
    if (at < word.length - 1 && !option.takesArg) continue;
    const names = word.slice(1, at + 1).split('');
    return { option, names, ...(at < word.length - 1 && { prefix: word.slice(0, at + 1) }) };
  }
  return undefined;
}

/** Whether a word ends the values of an option that could take more. A negative number does not. */
function endsValues(table: CommandTable, word: string): boolean {
  return /^-[^\d.]/.test(word) || readOptionWord(table, word) !== undefined;
}

function placeInOption(
  table: CommandTable,
  word: string,
  mayDefault: boolean,
  used: readonly OptionSpec[],
): Place {
  let owner = table;
  while (mayDefault && owner.byDefault && !readOptionWord(owner, word)) owner = owner.byDefault;
  const { option, prefix } = readOptionWord(owner, word) ?? {};
  if (prefix) return { names: [], values: option?.takesArg ? [option] : [], prefix };
  const isWholeGroup = option && word.length > 2 && word[1] !== '-';
  const banned = used.flatMap((each) => conflictingFlags(table, each));
  const offered = table.offeredOptions.filter(({ value }) => !banned.includes(value));
  return { names: isWholeGroup ? [{ value: word }] : offered, values: [], prefix: '' };
}

export function locate(spec: CommandSpec, words: readonly string[], current: string): Place {
  let table = commandTable(spec);
  let argCount = 0;
  let optionsEnded = false;
  let isAfterDashes = false;
  /** The last option. It needs `needed` more words, and accepts up to `room` more. */
  let awaited: OptionSpec | undefined;
  let [needed, room] = [0, 0];
  const used = new Set<OptionSpec>();

  for (const word of words) {
    if (needed > 0 || (room > 0 && !endsValues(table, word))) {
      needed--;
      room--;
      continue;
    }
    room = 0;
    while (table.byDefault && !table.commands.has(word) && !readOptionWord(table, word)) {
      table = table.byDefault;
    }
    const read = optionsEnded ? undefined : readOptionWord(table, word);
    const mayBeCommand: boolean = argCount === 0 && !(optionsEnded && table.args.length > 0);
    const command = mayBeCommand ? table.commands.get(word) : undefined;
    if (word === '--' && (!optionsEnded || table.afterDashes)) {
      optionsEnded = isAfterDashes = true;
    } else if (read) {
      awaited = read.option;
      [needed, room] = wordsOf(awaited);
      if (read.prefix) room = --needed;
      for (const name of read.names) {
        const option = table.options.get(name);
        if (option && turnsOn(option, name)) used.add(option);
      }
    } else if (command && !(isAfterDashes && table.afterDashes)) {
      table = commandTable(command, table);
      optionsEnded = isAfterDashes = false;
    } else {
      argCount++;
      optionsEnded ||= table.ordered;
    }
  }

  if (awaited && (needed > 0 || (room > 0 && !current.startsWith('-')))) {
    return { names: [], values: [awaited], prefix: '' };
  }
  if (isAfterDashes && table.afterDashes)
    return { names: [], values: [table.afterDashes], prefix: '' };
  if (!optionsEnded && current.startsWith('-'))
    return placeInOption(table, current, argCount === 0, [...used]);
  return {
    names: argCount === 0 && !optionsEnded ? table.offeredCommands : [],
    values: table.args[argCount] ?? table.rest,
    prefix: '',
  };
}
