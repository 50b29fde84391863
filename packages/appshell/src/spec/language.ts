import type { CandidateList } from '@cmdstack/completion';
import type { ActionContext } from './shell-like.js';

/** What `evaluate` gets. */
export interface StatementContext extends ActionContext {
  /**
   * Runs one of the shell's commands, and rejects if it fails. In a tool's shell, that is how a statement
   * reaches the tool's options and open resources: `run(['query', '--', text])`.
   */
  run(words: readonly string[]): Promise<void>;
}

/** What a shell does with the input that is not a command, such as SQL. */
export interface Language {
  /**
   * Gets a statement as it was typed, with its lines joined by `\n`. It is run, cancelled and reported
   * as an action is. To fail, throw.
   */
  evaluate(text: string, context: StatementContext): unknown;
  /** While it gives false, more lines are read. Without it, each line is a statement. */
  isComplete?: ((text: string) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * What a command starts with, as the dot in `.help`. Without it, a line is a command if its first word
   * is a command's whole name.
   */
  readonly commandPrefix?: string | undefined;
  /** Gives Tab's candidates for the last word of a statement. Those that do not start with it are dropped. */
  complete?: ((textBeforeCursor: string) => CandidateList | PromiseLike<CandidateList>) | undefined;
}

const KINDS = {
  evaluate: 'function',
  isComplete: 'function',
  commandPrefix: 'string',
  complete: 'function',
};

export const LANGUAGE_FIELDS = Object.keys(KINDS);

/** Checks the `language` setting. A value with none of our fields, such as `'en'`, is a subclass's own. */
export function languageIn(setting: unknown): Language | undefined {
  const given: Record<string, unknown> = Object(setting);
  if (LANGUAGE_FIELDS.every((field) => given[field] === undefined)) return undefined;
  for (const [field, kind] of Object.entries(KINDS)) {
    const isLeftOut = given[field] === undefined && field !== 'evaluate';
    if (!isLeftOut && typeof given[field] !== kind)
      throw new TypeError(`"language.${field}" must be a ${kind}`);
  }
  return setting as Language;
}
