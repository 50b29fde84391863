import { type Dialect, tokenize } from '@cmdstack/tokenizer';
import { locate } from './locate/locate.js';
import { type Lookup, wordCandidates } from './locate/value-candidates.js';
import { commandTable } from './spec/command-table.js';
import type { Candidate, CommandSpec } from './spec/spec.js';

/** The settings of `complete()`. */
export interface CompleteSettings extends Lookup {
  /** How the line is quoted. Default: `'posix'`. */
  readonly dialect?: Dialect | undefined;
}

/** The candidates at a cursor, and the text that they replace. */
export interface Completion {
  /** Whole words, not quoted. */
  readonly candidates: Candidate[];
  /** Where the text that a candidate replaces starts in the line. */
  readonly start: number;
  /** Where it ends, which is at the cursor. */
  readonly end: number;
}

/** Finds the candidates at the cursor. `line` may start with the program's name, or leave it out. */
export async function complete(
  spec: CommandSpec,
  line: string,
  cursor: number = line.length,
  settings: CompleteSettings = {},
): Promise<Completion> {
  const typed = line.slice(0, Math.max(cursor, 0));
  const { tokens } = tokenize(typed, { dialect: settings.dialect });
  const token = tokens.at(-1)?.end === typed.length ? tokens.pop() : undefined;
  const word = token?.value ?? '';
  const words = tokens.map(({ value }) => value);
  if (words[0] === spec.name && !commandTable(spec).commands.has(spec.name)) words.shift();

  const candidates = await wordCandidates(locate(spec, words, word), word, words, settings);
  return { candidates, start: token?.start ?? typed.length, end: typed.length };
}
