// Reads a command line that may be unfinished or wrong, and runs nothing.
import { internal, type OptionEntry } from '@cmdstack/options';
import { optionsAt } from '../run/env-names.js';
import { findCommand } from '../run/find-command.js';
import { knownOptions, lookAhead } from '../run/look-ahead.js';
import { childScope, type Scope } from '../run/scope.js';
import type { CommandFacts } from '../spec/command-record.js';
import type { ArgSpec } from '../spec/spec-types.js';

/** A tool or the command that a line passes through, and what the line gives it. */
export interface Level {
  readonly options: readonly OptionEntry[];
  readonly args: readonly ArgSpec[];
  /** Each option word, with the next word if that is its value. */
  readonly uses: string[][];
  readonly argWords: string[];
}

function levelOf(
  options: readonly OptionEntry[] = [],
  args: readonly ArgSpec[] = [],
  { interspersedOptions }: Pick<CommandFacts, 'interspersedOptions'>,
  words: readonly string[],
): Level {
  const level: Level = { options, args, uses: [], argWords: [] };
  const known = knownOptions(options, true);
  let optionsEnded = false;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    if (!optionsEnded && word === '--') {
      optionsEnded = true;
    } else if (!optionsEnded && internal.isKnownOptionWord(word, known)) {
      const last = internal.cutOptionWord(word, known).at(-1);
      const takesNext = last?.option?.takes === 'required' && last.value === undefined;
      level.uses.push(words.slice(at, (takesNext ? ++at : at) + 1));
    } else {
      level.argWords.push(word);
      optionsEnded ||= interspersedOptions === false;
    }
  }
  return level;
}

/** The levels from the top-level tool down. */
export async function followWords(scope: Scope, words: readonly string[]): Promise<Level[]> {
  const { settings } = scope.tool;
  const { own, rest, hasCommand } = await lookAhead(scope, words);
  const [name = '', ...others] = rest[0] === '--' ? rest.slice(1) : rest;
  const found = hasCommand ? findCommand(scope, name) : undefined;
  if (!found) return [levelOf(optionsAt(scope), settings.args, settings, [...own, ...rest])];

  const record = found.loaded ?? found;
  const below = record.tool
    ? await followWords(childScope(scope, record.name, record.tool), others)
    : [levelOf(optionsAt(scope, record), record.declaration?.args, record.facts, others)];
  return [levelOf(optionsAt(scope), [], settings, own), ...below];
}
