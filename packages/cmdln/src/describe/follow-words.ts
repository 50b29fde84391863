// Reads a command line that may be unfinished or wrong, and runs nothing.

import {
  cutOptionWord,
  END_OF_VALUES,
  endOfValues,
  isNegativeNumber,
  isOptionWord,
  type OptionEntry,
} from '@cmdstack/options/internal';
import { optionsAt } from '../core/env-names.js';
import { findCommand } from '../core/find-command.js';
import type { CommandRecord, Scope } from '../core/records.js';
import { childScope } from '../core/scope.js';
import { knownOptions, lookAhead } from '../run/look-ahead.js';
import type { ArgSpec } from '../spec/spec-types.js';

/** A tool or the command that a line passes through, and what the line gives it. */
export interface Level {
  readonly scope: Scope;
  /** Absent for a tool. */
  readonly record: CommandRecord | undefined;
  readonly options: readonly OptionEntry[];
  readonly args: readonly ArgSpec[];
  /** Each option word, with the words after it that are its values. */
  readonly uses: string[][];
  readonly argWords: string[];
  /** Whether a word looks like an option, and is none. */
  hasUnknown: boolean;
}

function levelOf(
  scope: Scope,
  record: CommandRecord | undefined,
  args: readonly ArgSpec[] = [],
  words: readonly string[] = [],
): Level {
  const options = optionsAt(scope, record) ?? [];
  const { interspersedOptions, allowUnknownOptions } = record?.facts ?? scope.tool.settings;
  const level: Level = { scope, record, options, args, uses: [], argWords: [], hasUnknown: false };
  const known = knownOptions(options, true);
  let optionsEnded = false;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    const last =
      !optionsEnded && isOptionWord(word) ? cutOptionWord(word, known).at(-1) : undefined;
    if (!optionsEnded && word === '--') {
      optionsEnded = true;
    } else if (last?.option) {
      const end = endOfValues(last.option, last.value !== undefined, words, at + 1, known, false);
      level.uses.push(words.slice(at, end));
      at = end - 1;
    } else if (word !== END_OF_VALUES) {
      level.argWords.push(word);
      level.hasUnknown ||=
        last !== undefined && !allowUnknownOptions && !isNegativeNumber(word, known);
      optionsEnded ||= interspersedOptions === false;
    }
  }
  return level;
}

/** The levels from the top-level tool down. */
export async function followWords(scope: Scope, words: readonly string[]): Promise<Level[]> {
  const { own, rest, hasCommand } = await lookAhead(scope, words);
  const [name = '', ...others] = rest[0] === '--' ? rest.slice(1) : rest;
  const found = hasCommand ? findCommand(scope, name) : undefined;
  if (!found) return [levelOf(scope, undefined, scope.tool.settings.args, [...own, ...rest])];

  const record = found.loaded ?? found;
  const below = record.tool
    ? await followWords(childScope(scope, record.name, record.tool), others)
    : [levelOf(scope, record, record.declaration?.args, others)];
  return [levelOf(scope, undefined, [], own), ...below];
}
