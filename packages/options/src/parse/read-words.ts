import type { Option, OptionTable } from '../spec/option-table.js';
import {
  END_OF_VALUES,
  endOfValues,
  isNegativeNumber,
  isOptionWord,
  isTuple,
  mayTakeMore,
  minValues,
  nameAfterTypographicDash,
  singleOption,
  splitOptionWord,
  type WordPart,
} from '../spec/option-word.js';
import { mainFlag } from '../types/option-spec.js';
import { flagValue } from '../types/parse-scalars.js';
import { warn, warnOfOldName } from '../values/finish-error.js';
import type { ParseInput } from '../values/parse-input.js';
import type { Values } from '../values/values.js';
import { missingValue, typographicDash, unexpectedValue, unknownOption } from './word-errors.js';

export interface WordRules {
  readonly interspersed: boolean;
  readonly allowUnknown: boolean;
  readonly strict: boolean;
}

const NONE: readonly string[] = [];

/** dashdash takes `--v` for `-v`. A usage key has only the flags that it shows. */
function isLetterAsLong({ option, flag }: WordPart<Option>): boolean {
  if (!option?.form || option.isOld || flag.length !== 3) return false;
  return !option.form.usage.split(/[ ,|=[]/).includes(flag);
}

/** One pass over the words. */
export class WordReader {
  private oldFlags: Set<string> | undefined;

  constructor(
    private readonly table: OptionTable,
    private readonly rules: WordRules,
    private readonly values: Values,
    private readonly words: readonly string[],
    private next: number,
    private readonly input: ParseInput,
  ) {}

  /** Adds the options to `values`, and returns the other words. */
  read(): string[] {
    const { words, rules, table } = this;
    const notes = this.input.internal;
    const args: string[] = [];
    while (this.next < words.length) {
      const word = words[this.next++] as string;
      if (isOptionWord(word)) {
        if (this.readOptions(word)) continue;
      } else if (word === '--') {
        if (notes) notes.dashesAt = args.length;
        break;
      } else if (rules.strict) {
        const name = nameAfterTypographicDash(word);
        if (name && table.byName.get(name)) throw typographicDash(table, word, name);
      }
      args.push(word);
      if (!rules.interspersed) break;
    }
    while (this.next < words.length) args.push(words[this.next++] as string);
    return args;
  }

  /** Returns false if the word is an arg after all. Then none of its options has counted. */
  private readOptions(word: string): boolean {
    const single = singleOption(word, this.table.byName);
    if (single?.option?.isSimple && this.useSimple(single.option, single)) return true;
    return this.readParts(word, single !== undefined);
  }

  private readParts(word: string, isSingle: boolean): boolean {
    const { table, rules } = this;
    const parts = splitOptionWord(word, table.byName);
    const last = parts[parts.length - 1] as WordPart<Option>;
    if (!last.option || isLetterAsLong(last)) {
      if (rules.allowUnknown || (rules.strict && isNegativeNumber(word, table.byName)))
        return false;
      throw unknownOption(table, word, last);
    }
    if (rules.strict && !isSingle && last.value !== undefined) this.warnIfLong(word, last);
    for (const part of parts) {
      const option = part.option as Option;
      const following = option.most === 0 ? NONE : this.takeValues(option, part);
      if (option.form?.owner) this.forward(option, part, following);
      else this.use(option, part, following);
    }
    return true;
  }

  /** `-project` is `-p` with the value `roject`, which is seldom meant if there is a `--project`. */
  private warnIfLong(word: string, { flag }: WordPart<Option>): void {
    const name = word.slice(1).split('=', 1)[0] as string;
    if (name.length < 3 || this.table.byName.get(name)?.isOld !== false) return;
    warn(this.input, `"-${name}" is read as ${flag} with a value; did you mean --${name}?`);
  }

  /** The common case, without the steps that other options need. It returns false if it does not apply. */
  private useSimple(option: Option, part: WordPart<Option>): boolean {
    const { flag, value } = part;
    if (isLetterAsLong(part)) return false;
    if (option.takes === 'none') {
      if (value !== undefined) return false;
      this.values.addSimple(option, flag, !option.negated);
      return true;
    }
    const text = value ?? this.words[this.next];
    if (
      text === undefined ||
      (value === undefined && (isOptionWord(text) || text === END_OF_VALUES))
    )
      return false;
    if (value === undefined) this.next++;
    this.values.addSimple(option, flag, text);
    return true;
  }

  private use(option: Option, part: WordPart<Option>, following: readonly string[]): void {
    const { values } = this;
    const { flag, value } = part;
    if (option.isOld) this.warnIfFirst(option, flag);
    if (option.takes === 'none') values.add(option, flag, this.flagValue(option, part), 'argv');
    else if (isTuple(option))
      values.addTuple(option, flag, [value ?? [], following].flat(), 'argv');
    else if (value !== undefined) values.add(option, flag, value, 'argv');
    else if (following.length === 0) values.addAlone(option, flag, 'argv');
    else for (const word of following) values.add(option, flag, word, 'argv');
  }

  private warnIfFirst({ spec, negated }: Option, flag: string): void {
    this.oldFlags ??= new Set();
    if (this.oldFlags.has(flag)) return;
    this.oldFlags.add(flag);
    const main = mainFlag(spec);
    warnOfOldName(this.input, flag, negated && spec.negatable ? `--no-${main.slice(2)}` : main);
  }

  private forward(
    option: Option,
    { flag, value }: WordPart<Option>,
    following: readonly string[],
  ): void {
    this.values.noteSecret(option, [value, following]);
    const first = value === undefined ? flag : `${flag}${flag.length > 2 ? '=' : ''}${value}`;
    const end = mayTakeMore(option, value !== undefined, following.length) ? [END_OF_VALUES] : [];
    this.input.internal?.forwarded?.push({
      spec: option.spec,
      words: [first, ...following, ...end],
    });
  }

  private flagValue(option: Option, { flag, value }: WordPart<Option>): string | boolean {
    if (value === undefined) return !option.negated;
    const maySet = this.rules.strict && !option.negated;
    const setting = option.type.kind === 'count' ? value : flagValue(value);
    if (maySet && setting !== undefined) return setting;
    this.values.noteSecret(option, value);
    throw unexpectedValue(flag, value, maySet);
  }

  private takeValues(option: Option, { flag, value }: WordPart<Option>): readonly string[] {
    const { words, next, table } = this;
    const { strict } = this.rules;
    const isAttached = value !== undefined;
    const end = endOfValues(option, isAttached, words, next, table.byName, strict);
    if (end - next + Number(isAttached) < minValues(option)) {
      throw missingValue(table, option, flag, words[end], strict);
    }
    this.next = option.form && words[end] === END_OF_VALUES ? end + 1 : end;
    return words.slice(next, end);
  }
}
