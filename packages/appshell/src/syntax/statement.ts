// The input of a shell's language. None of the shell's own syntax applies to it.

import { InvalidText, TooLarge } from '../errors/shell-errors.js';
import { isValidText } from '../input/decoder.js';
import type { Language } from '../spec/language.js';

export function firstWord(text: string): string {
  return /\S+/.exec(text)?.[0] ?? '';
}

/** The command on a line, less its prefix; `undefined` if the line starts a statement. A blank line is neither. */
export function commandOn(
  line: string,
  { commandPrefix }: Language,
  names: { wholeNames(word: string): string[] },
): string | undefined {
  if (commandPrefix && line.startsWith(commandPrefix)) return line.slice(commandPrefix.length);
  const word = firstWord(line);
  return word === '' || (!commandPrefix && names.wholeNames(word).length > 0) ? line : undefined;
}

/** A statement that may have several lines. Only each new line is scanned, which keeps our work linear. */
export class Statement {
  text = '';
  #lines = 0;
  #size = -1;
  #firstInvalid: number | undefined;

  constructor(
    private readonly language: Language,
    private readonly maxSize: number,
  ) {}

  /** Returns whether the statement is now complete. */
  add(line: string): boolean | PromiseLike<boolean> {
    this.#size += 1 + Buffer.byteLength(line);
    if (this.#size > this.maxSize) throw new TooLarge('the statement', this.maxSize);
    if (!isValidText(line)) this.#firstInvalid ??= this.#lines;
    this.text += this.#lines++ === 0 ? line : `\n${line}`;
    return this.language.isComplete ? this.language.isComplete(this.text) : true;
  }

  /** Throws if the statement is not text. */
  check(): void {
    if (this.#firstInvalid !== undefined) throw new InvalidText(this.#firstInvalid);
  }
}
