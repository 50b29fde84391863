import type { Option, OptionTable } from '../spec/option-table.js';
import {
  cutOptionWord,
  END_OF_VALUES,
  endOfValues,
  isNegativeNumber,
  isOptionWord,
  isTuple,
  leastOf,
  mayTakeMore,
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

const NONE: readonly string[] = [];

/** dashdash takes `--v` for `-v`. A usage key has only the flags that it shows. */
function isLetterAsLong({ option, flag }: Piece<Option>): boolean {
  if (!option?.form || flag.length !== 3) return false;
  return !option.form.usage.split(/[ ,|=[]/).includes(flag);
}

/** One pass over the words. */
export class WordReader {
  constructor(
    private readonly table: OptionTable,
    private readonly rules: WordRules,
    private readonly values: Values,
    private readonly words: readonly string[],
    private next: number,
    private readonly notes: ParseNotes | undefined,
  ) {}

  /** Adds the options to `values`, and returns the other words. */
  read(): string[] {
    const { words, rules, table, notes } = this;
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
    if (!last.option || isLetterAsLong(last)) {
      if (rules.allowUnknown || (rules.strict && isNegativeNumber(word, table.byName)))
        return false;
      throw unknownOption(table, word, last);
    }
    for (const piece of pieces) {
      const option = piece.option as Option;
      const following = option.most === 0 ? NONE : this.takeValues(option, piece);
      if (option.form?.owner) this.passOn(option, piece, following);
      else this.use(option, piece, following);
    }
    return true;
  }

  private use(option: Option, piece: Piece<Option>, following: readonly string[]): void {
    const { values } = this;
    const { flag, value } = piece;
    if (option.takes === 'none') values.add(option, flag, this.flagValue(option, piece), 'argv');
    else if (isTuple(option))
      values.addTuple(option, flag, [value ?? [], following].flat(), 'argv');
    else if (value !== undefined) values.add(option, flag, value, 'argv');
    else if (following.length === 0) values.addAlone(option, flag, 'argv');
    else for (const word of following) values.add(option, flag, word, 'argv');
  }

  private passOn(
    option: Option,
    { flag, value }: Piece<Option>,
    following: readonly string[],
  ): void {
    this.values.noteSecret(option, [value, following]);
    const first = value === undefined ? flag : `${flag}${flag.length > 2 ? '=' : ''}${value}`;
    const end = mayTakeMore(option, value !== undefined, following.length) ? [END_OF_VALUES] : [];
    this.notes?.passedOn?.push({ spec: option.spec, words: [first, ...following, ...end] });
  }

  private flagValue(option: Option, { flag, value }: Piece<Option>): string | boolean {
    if (value === undefined) return !option.negated;
    const maySet = this.rules.strict && !option.negated;
    const setting = option.type.kind === 'count' ? value : flagValue(value);
    if (maySet && setting !== undefined) return setting;
    this.values.noteSecret(option, value);
    throw unexpectedValue(flag, value, maySet);
  }

  private takeValues(option: Option, { flag, value }: Piece<Option>): readonly string[] {
    const { words, next, table } = this;
    const { strict } = this.rules;
    const isAttached = value !== undefined;
    const end = endOfValues(option, isAttached, words, next, table.byName, strict);
    if (end - next + Number(isAttached) < leastOf(option)) {
      throw missingValue(table, option, flag, words[end], strict);
    }
    this.next = option.form && words[end] === END_OF_VALUES ? end + 1 : end;
    return words.slice(next, end);
  }
}
