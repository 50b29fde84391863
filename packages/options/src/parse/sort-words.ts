// Finds the options among some words that may be unfinished or wrong, by the parser's own grammar.

import { builtInName, isAdded } from '../spec/built-in.js';
import { acceptedNames, typeOf } from '../spec/form.js';
import {
  type Arity,
  END_OF_VALUES,
  endOfValues,
  isNegativeNumber,
  isOptionWord,
  maxValues,
  splitOptionWord,
  takesOf,
  type WordPart,
} from '../spec/option-word.js';
import { isSpec, type OptionEntry, type OptionSpec } from '../types/option-spec.js';
import { flagValue } from '../types/parse-scalars.js';

export interface KnownOption extends Arity {
  readonly spec: OptionSpec;
  /** Whether it belongs to the tool that the plan is for. */
  readonly own: boolean;
}

export type Known = ReadonlyMap<string, KnownOption>;

/** The options at one level by name: those given here, over the global ones from above. */
export function knownOptions(
  options: readonly OptionEntry[],
  own: boolean,
  globals?: Known,
): Known {
  const known = new Map(globals);
  for (const spec of options.filter(isSpec)) {
    const takes = takesOf(spec, typeOf(spec));
    const option = { spec, own, takes, most: maxValues(spec, takes) };
    for (const name of acceptedNames(spec)) {
      // The `-h` that we add gives way to a global `-h` of the program's.
      if (!isAdded(spec) || !known.has(name)) known.set(name, option);
      if (spec.negatable && name.length > 1) known.set(`no-${name}`, option);
    }
  }
  return known;
}

/** Updates the set of built-in flags that are on, for the parts of one word. A flag's last use counts. */
export function noteBuiltIns(on: Set<OptionSpec>, parts: readonly WordPart<KnownOption>[]): void {
  for (const { option, flag, value } of parts) {
    if (!option || !builtInName(option.spec)) continue;
    const isNegated = option.spec.negatable && flag.startsWith('--no-');
    const isOn = option.takes !== 'none' || (value === undefined ? !isNegated : flagValue(value));
    if (isOn) on.add(option.spec);
    else on.delete(option.spec);
  }
}

export interface SortedWords {
  /** Each option word, with the words after it that are its values. */
  readonly uses: string[][];
  /** The built-in flags that are on. */
  readonly builtIns: OptionSpec[];
  readonly argWords: string[];
  /** Whether a word looks like an option, and is none. */
  hasUnknown: boolean;
}

/** With `strict`, a known option is never the value of the one before it. */
export function sortWords(
  {
    options = [],
    interspersedOptions,
    allowUnknownOptions,
  }: {
    readonly options?: readonly OptionEntry[] | undefined;
    readonly interspersedOptions?: boolean | undefined;
    readonly allowUnknownOptions?: boolean | undefined;
  },
  words: readonly string[],
  strict: boolean,
): SortedWords {
  const sorted: SortedWords = { uses: [], builtIns: [], argWords: [], hasUnknown: false };
  const known = knownOptions(options, true);
  const on = new Set<OptionSpec>();
  let optionsEnded = false;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    const parts = !optionsEnded && isOptionWord(word) ? splitOptionWord(word, known) : [];
    const last = parts.at(-1);
    if (!optionsEnded && word === '--') {
      optionsEnded = true;
    } else if (last?.option) {
      const end = endOfValues(last.option, last.value !== undefined, words, at + 1, known, strict);
      sorted.uses.push(words.slice(at, end));
      noteBuiltIns(on, parts);
      at = end - 1;
    } else if (word !== END_OF_VALUES) {
      const isUnknown = last && !allowUnknownOptions && !isNegativeNumber(word, known);
      sorted.argWords.push(word);
      if (isUnknown) sorted.hasUnknown = true;
      else if (interspersedOptions === false) optionsEnded = true;
    }
  }
  return { ...sorted, builtIns: [...on] };
}
