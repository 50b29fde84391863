// JSON as people write it, with comments and trailing commas. The errors of `JSON.parse` will not do:
// they often lack the place, and they quote the text, which may hold a secret.

const BLANK_OR_COMMENT = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const WORD = /[-+.\w]+/y;
const MAX_DEPTH = 500;

/** Where a key and its value stand in the text. Each end is the offset after the last character. */
export interface Member {
  readonly name: string;
  readonly start: number;
  readonly nameEnd: number;
  readonly valueStart: number;
  readonly end: number;
  readonly value: unknown;
}

/** Where an object's braces and members stand. A key that is given twice has two members. */
export interface Layout {
  readonly open: number;
  readonly close: number;
  readonly members: readonly Member[];
}

export interface JsonSettings {
  /** Gets the layout of each object, for an edit. */
  readonly layouts?: Map<unknown, Layout>;
  /** Gets each key that an object has twice, such as `db.limit`. */
  onRepeatedKey?(key: string): void;
  /** Whether a number is given as the text that it was written in. */
  readonly numbersAsText?: boolean;
}

/** The offset of the first character from `start` on that is neither a blank nor in a comment. */
export function skipBlanks(text: string, start: number): number {
  let at = start;
  BLANK_OR_COMMENT.lastIndex = at;
  while (BLANK_OR_COMMENT.test(text)) at = BLANK_OR_COMMENT.lastIndex;
  return at;
}

class Reader {
  #at = 0;
  /** The keys that lead to the value being read. */
  readonly #path: string[] = [];

  constructor(
    private readonly text: string,
    private readonly settings: JsonSettings,
  ) {}

  document(): unknown {
    const value = this.#next() === undefined ? undefined : this.#value(0);
    if (this.#next() !== undefined) this.#fail('the end of the file');
    return value;
  }

  #fail(expected: string): never {
    const line = this.text.slice(0, this.#at).split(/\r\n?|\n/).length;
    throw Object.assign(new SyntaxError(`not valid JSON: expected ${expected}`), { line });
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.text)?.[0];
  }

  /** Skips blanks and comments, and gives the character after them. */
  #next(): string | undefined {
    this.#at = skipBlanks(this.text, this.#at);
    return this.text[this.#at];
  }

  #take(character: string): boolean {
    const isNext = this.#next() === character;
    if (isNext) this.#at++;
    return isNext;
  }

  #items<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#take(closer)) {
      items.push(item());
      if (!this.#take(',') && this.#next() !== closer) this.#fail(`"," or "${closer}"`);
    }
    return items;
  }

  #member(depth: number, seen: Set<string>): Member {
    if (this.#next() !== '"') this.#fail('a key in double quotes');
    const start = this.#at;
    const name = this.#scalar() as string;
    const nameEnd = this.#at;
    if (!this.#take(':')) this.#fail('":"');
    this.#path.push(name);
    if (seen.has(name)) this.settings.onRepeatedKey?.(this.#path.join('.'));
    seen.add(name);
    this.#next();
    const valueStart = this.#at;
    const value = this.#value(depth);
    this.#path.pop();
    return { name, start, nameEnd, valueStart, end: this.#at, value };
  }

  #value(depth: number): unknown {
    if (depth > MAX_DEPTH) this.#fail(`at most ${MAX_DEPTH} levels`);
    if (this.#take('[')) return this.#items(']', () => this.#value(depth + 1));
    if (!this.#take('{')) return this.#scalar();
    const open = this.#at - 1;
    const seen = new Set<string>();
    const members = this.#items('}', () => this.#member(depth + 1, seen));
    const object = Object.fromEntries(members.map(({ name, value }) => [name, value]));
    this.settings.layouts?.set(object, { open, close: this.#at - 1, members });
    return object;
  }

  /** A regular expression would need a place on the stack for each escape. */
  #string(): string {
    const { text } = this;
    let end = this.#at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    return text.slice(this.#at, end + 1);
  }

  #scalar(): unknown {
    const written = this.text[this.#at] === '"' ? this.#string() : (this.#match(WORD) ?? '');
    try {
      const value = JSON.parse(written);
      this.#at += written.length;
      return typeof value === 'number' && this.settings.numbersAsText ? written : value;
    } catch {
      return this.#fail(
        this.text[this.#at] === '"'
          ? 'a string that ends on its line, with each \\ doubled'
          : 'a value',
      );
    }
  }
}

export function parseJson(text: string, settings: JsonSettings): unknown {
  return new Reader(text, settings).document();
}
