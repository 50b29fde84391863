import { HistoryFile } from './history-file.js';

/**
 * The commands entered, oldest first. A problem with the file gives one warning, and never stops
 * the shell.
 */
export class History {
  readonly #file: HistoryFile | undefined;
  #entries: string[] | undefined;
  /** How many were added since the file was last cut to size. */
  #added = 0;
  #hasWarned = false;

  constructor(
    private readonly path: string | undefined,
    private readonly size: number,
    private readonly maxCommandSize: number,
    private readonly warn: (message: string) => void,
  ) {
    this.#file = path === undefined || size === 0 ? undefined : new HistoryFile(path);
  }

  #attempt<Result>(work: (file: HistoryFile) => Result): Result | undefined {
    try {
      return this.#file && work(this.#file);
    } catch (error) {
      if (!this.#hasWarned) {
        this.warn(`cannot keep history in "${this.path}": ${(error as Error).message}`);
      }
      this.#hasWarned = true;
      return undefined;
    }
  }

  #loaded(): string[] {
    if (this.#entries) return this.#entries;
    const { entries = [], invalid } =
      this.#attempt((file) => file.read(this.size, this.maxCommandSize)) ?? {};
    if (invalid) {
      this.warn(`lines of "${this.path}" that are not valid UTF-8 are skipped: ${invalid}`);
    }
    this.#entries = entries;
    return entries;
  }

  entries(): string[] {
    const all = this.#loaded();
    return all.slice(Math.max(all.length - this.size, 0));
  }

  /** It is saved before it runs, so that a command that brings the shell down is kept too. */
  add(entry: string, isSaved: boolean): void {
    if (entry.trim() === '' || entry.startsWith(' ')) return;
    this.#loaded().push(entry);
    if (isSaved) this.#attempt((file) => file.append(entry));
    // Trimming rewrites the whole file, so it waits until enough entries have been added.
    if (++this.#added > this.size / 10) this.trim();
  }

  clear(): void {
    this.#entries = [];
    this.#attempt((file) => file.clear());
  }

  /** Drops the oldest entries past the limit. */
  trim(): void {
    if (this.#added === 0) return;
    this.#added = 0;
    this.#entries = this.entries();
    // Trimming replaces the file, so it would also change a file that was made read-only.
    if (!this.#hasWarned) this.#attempt((file) => file.keepLast(this.size));
  }
}
