// How a number or a date was written in a file that a program's parser has read. The parser does not
// say, so this looks at the words of the text.

const STRING_OR_COMMENT = /"[^"\n]*"(?! *[:=])|'[^'\n]*'(?! *[:=])|(?:^|\s)(?:#|\/\/).*/gm;
const WORD = /\d{4}-\d\d?-\d\d?(?:(?: (?=\d\d?:))?[\w:.+-])*|\d\d:\d\d[\d:.]*|[\w.+-]+/g;
const DATE_OR_TIME = /^\d{4}-\d\d?-\d|^\d\d:/;

/** A time with no zone is UTC in YAML, and local in some parsers of TOML. TOML also has a time with no day. */
function spellsDate(word: string, date: Date): boolean {
  if (!DATE_OR_TIME.test(word)) return false;
  const isSameInstant = [word, `${word}Z`].some((each) => Date.parse(each) === date.getTime());
  return isSameInstant || `${word}.000`.startsWith(String(date.toJSON()));
}

export class Spellings {
  /** For each word outside the strings and comments, the words of each line that it stands on. */
  readonly #linesOf = new Map<string, Set<string>[]>();
  readonly #dates: string[];

  constructor(text: string) {
    for (const line of text.replace(STRING_OR_COMMENT, ' ').split('\n')) {
      const words = new Set(line.match(WORD));
      for (const word of words) {
        if (!this.#linesOf.get(word)?.push(words)) this.#linesOf.set(word, [words]);
      }
    }
    this.#dates = [...this.#linesOf.keys()].filter((word) => DATE_OR_TIME.test(word));
  }

  #wordsBeside(name: string, isSpelling: (word: string) => boolean): string[] {
    const lines = this.#linesOf.get(name) ?? [];
    return [...new Set(lines.flatMap((words) => [...words].filter(isSpelling)))];
  }

  /** Whether the number of a key may have been written in another way than it prints. */
  mayDiffer(name: string, value: number): boolean {
    const printed = String(value);
    if (this.#linesOf.get(name)?.some((words) => words.has(printed))) return false;
    const isSpelling = (word: string) => Number(word.replaceAll('_', '')) === value;
    return !this.#linesOf.has(printed) || this.#wordsBeside(name, isSpelling).length > 0;
  }

  /** The date of a key as it was written, if only one word can be it. The key's own lines are tried first. */
  ofDate(name: string, date: Date): string | undefined {
    const isSpelling = (word: string) => spellsDate(word, date);
    const beside = this.#wordsBeside(name, isSpelling);
    const found = beside.length > 0 ? beside : this.#dates.filter(isSpelling);
    return found.length === 1 ? found[0] : undefined;
  }
}
