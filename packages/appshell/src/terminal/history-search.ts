export const SEARCH_BACK = '\x12';
export const SEARCH_FORWARD = '\x13';

/** The state of a search with Ctrl-R and Ctrl-S. */
export class HistorySearch {
  #query = '';
  #step = -1;
  #at: number;
  #hasFailed = false;

  /** `entries` are oldest first. `original` is the line to give back if the search is given up. */
  constructor(
    private readonly entries: readonly string[],
    readonly original: string,
  ) {
    this.#at = entries.length;
  }

  get prompt(): string {
    return `(${this.#hasFailed ? 'failed ' : ''}${this.#step < 0 ? 'reverse-' : ''}i-search)\`${this.#query}': `;
  }

  get line(): string {
    return this.entries[this.#at] ?? this.original;
  }

  get cursor(): number {
    return Math.max(this.line.indexOf(this.#query), 0);
  }

  /** Returns false for a key that ends the search. */
  press(key: string): boolean {
    if (key === SEARCH_BACK || key === SEARCH_FORWARD) {
      this.#step = key === SEARCH_BACK ? -1 : 1;
      this.#find(this.#at + this.#step);
    } else if (key === '\x7f' || key === '\b') {
      this.#query = [...this.#query].slice(0, -1).join('');
      this.#find(this.#step < 0 ? this.entries.length - 1 : this.#at);
    } else if (key >= ' ') {
      this.#query += key;
      this.#find(Math.min(this.#at, this.entries.length - 1));
    } else {
      return false;
    }
    return true;
  }

  #find(from: number): void {
    let at = from;
    while (this.entries[at]?.includes(this.#query) === false) at += this.#step;
    this.#hasFailed = this.#query !== '' && this.entries[at] === undefined;
    if (this.#query !== '' && !this.#hasFailed) this.#at = at;
  }
}
