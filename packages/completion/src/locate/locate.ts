// Follows a command line as the parser does. Each script in scripts/ takes the same steps.
import { type CommandTable, commandTable } from '../spec/command-table.js';
import type { Candidate, CommandSpec, OptionSpec, ValueSpec } from '../spec/spec.js';

/** What can stand at the cursor. */
export interface Place {
  /** Commands or options. */
  readonly names: readonly Candidate[];
  /** Several, if there is no telling yet which arg the word is. */
  readonly values: readonly ValueSpec[];
  /** The part of the word that comes before the value, as in `--color=` or `-vc`. */
  readonly prefix: string;
}

interface OptionWord {
  /** The last option that the word names. */
  readonly option: OptionSpec;
  /** Set if the word also holds the value. */
  readonly prefix?: string;
}

function readOptionWord({ options }: CommandTable, word: string): OptionWord | undefined {
  if (word.startsWith('--')) {
    const equals = word.indexOf('=');
    const option = options.get(word.slice(2, equals < 0 ? undefined : equals));
    return option && (equals < 0 ? { option } : { option, prefix: word.slice(0, equals + 1) });
  }
  if (!word.startsWith('-')) return undefined;
  for (let at = 1; at < word.length; at++) {
    const option = options.get(word.charAt(at));
    if (!option) break;
    if (at === word.length - 1) return { option };
    if (option.takesArg) return { option, prefix: word.slice(0, at + 1) };
  }
  return undefined;
}

function placeInOption(table: CommandTable, word: string, mayDefault: boolean): Place {
  let owner = table;
  while (mayDefault && owner.byDefault && !readOptionWord(owner, word)) owner = owner.byDefault;
  const { option, prefix } = readOptionWord(owner, word) ?? {};
  if (prefix) return { names: [], values: option?.takesArg ? [option] : [], prefix };
  const isWholeGroup = option && word.length > 2 && word[1] !== '-';
  return { names: isWholeGroup ? [{ value: word }] : table.offeredOptions, values: [], prefix: '' };
}

export function locate(spec: CommandSpec, words: readonly string[], current: string): Place {
  let table = commandTable(spec);
  let argCount = 0;
  let optionsEnded = false;
  let isAfterDashes = false;
  let awaited: OptionSpec | undefined;

  for (const word of words) {
    if (awaited) {
      awaited = undefined;
      continue;
    }
    while (table.byDefault && !table.commands.has(word) && !readOptionWord(table, word)) {
      table = table.byDefault;
    }
    const read = optionsEnded ? undefined : readOptionWord(table, word);
    const mayBeCommand: boolean = argCount === 0 && !(optionsEnded && table.args.length > 0);
    const command = mayBeCommand ? table.commands.get(word) : undefined;
    if (word === '--' && (!optionsEnded || table.afterDashes)) {
      optionsEnded = isAfterDashes = true;
    } else if (read) {
      const { option, prefix } = read;
      if (option.takesArg && !option.optionalValue && !prefix) awaited = option;
    } else if (command && !(isAfterDashes && table.afterDashes)) {
      table = commandTable(command, table);
      optionsEnded = isAfterDashes = false;
    } else {
      argCount++;
      optionsEnded ||= table.ordered;
    }
  }

  if (awaited) return { names: [], values: [awaited], prefix: '' };
  if (isAfterDashes && table.afterDashes)
    return { names: [], values: [table.afterDashes], prefix: '' };
  if (!optionsEnded && current.startsWith('-'))
    return placeInOption(table, current, argCount === 0);
  return {
    names: argCount === 0 && !optionsEnded ? table.offeredCommands : [],
    values: table.args[argCount] ?? table.rest,
    prefix: '',
  };
}
