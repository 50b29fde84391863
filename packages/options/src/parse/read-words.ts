import type { Option, OptionTable } from '../spec/option-table.js';
import {
  cutOptionWord,
  isKnownOptionWord,
  isOptionWord,
  misprintedName,
  type Piece,
} from '../spec/option-word.js';
import { flagValue } from '../types/flag-words.js';
import type { ParseNotes } from '../values/parse-input.js';
import type { Values } from '../values/values.js';
import { misprint, missingValue, unexpectedValue, unknownOption } from './word-errors.js';

export interface WordRules {
  readonly interspersed: boolean;
  readonly allowUnknown: boolean;
  readonly strict: boolean;
}

function isNumberArg({ byName }: OptionTable, word: string): boolean {
  const isNumber = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(word);
  return isNumber && ![...'0123456789'].some((digit) => byName.get(digit));
}

/** One pass over the words. */
export class WordReader {
  constructor(
    private readonly table: OptionTable,
    private readonly rules: WordRules,
    private readonly values: Values,
    private readonly words: readonly string[],
    private next: number,
  ) {}

  /** Adds the options to `values`, and returns the other words. */
  read(notes: ParseNotes | undefined): string[] {
    const { words, rules, table } = this;
    const args: string[] = [];
    while (this.next < words.length) {
      const word = words[this.next++] as string;
      if (isOptionWord(word)) {
        if (this.readOptions(word)) continue;
      } else if (word === '--') {
        if (notes) notes.dashesAt = args.length;
        break;
      } else if (rules.strict) {
        const name = misprintedName(word);
        if (name && table.byName.get(name)) throw misprint(table, word, name);
      }
      args.push(word);
      if (!rules.interspersed) break;
    }
    while (this.next < words.length) args.push(words[this.next++] as string);
    return args;
  }

  /** Returns false if the word is an arg after all. Then none of its options has counted. */
  private readOptions(word: string): boolean {
    const { table, rules } = this;
    const pieces = cutOptionWord(word, table.byName);
    const last = pieces[pieces.length - 1] as Piece<Option>;
    if (!last.option) {
      if (rules.allowUnknown || (rules.strict && isNumberArg(table, word))) return false;
      throw unknownOption(table, word, last);
    }
    for (const piece of pieces) {
      const option = piece.option as Option;
      this.values.add(option, piece.flag, this.valueOf(option, piece), 'argv');
    }
    return true;
  }

  private valueOf(option: Option, { flag, value }: Piece<Option>): string | boolean {
    if (option.takes === 'required') return value ?? this.takeValue(option, flag);
    if (option.takes === 'optional') return value ?? String(option.spec.preset);
    if (value === undefined) return !option.negated;

    const maySet = this.rules.strict && !option.negated;
    const setting = option.type.kind === 'count' ? value : flagValue(value);
    if (maySet && setting !== undefined) return setting;
    this.values.noteSecret(option, value);
    throw unexpectedValue(flag, value, maySet);
  }

  private takeValue(option: Option, flag: string): string {
    const { strict } = this.rules;
    const word = this.words[this.next++];
    if (word === undefined || (strict && isKnownOptionWord(word, this.table.byName))) {
      throw missingValue(this.table, option, flag, word, strict);
    }
    return word;
  }
}
