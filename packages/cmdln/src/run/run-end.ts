// What `onEnd` is told of a run. Every name in it comes from a definition, and none from the user's words.

import {
  keyOfSpec,
  knownOptions,
  mainFlag,
  type OptionSpec,
  sortWords,
  splitOptionWord,
} from '@cmdstack/options/internal';
import { lookUpCommand } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { asThrown, ExitStatus } from '../model/errors.js';
import { isOption } from '../model/options.js';
import { originOf } from '../model/origin.js';
import type { Scope } from '../model/records.js';
import { innermost, scopePath } from '../model/scope.js';

function pathOf(last: Scope, error: object | undefined): string[] {
  // A command that could not be loaded is known only to its error.
  const { scope, record } = originOf(error) ?? {};
  const [place, name] =
    scope && record && last.command === undefined
      ? [scope, record.name]
      : [last, last.command ?? lookUpCommand(last, last.sorted?.rest[0] ?? '')?.name];
  return [...scopePath(place).flatMap(({ key }) => key ?? []), ...(name ? [name] : [])];
}

function optionsIn(definition: Definition, words: readonly string[]): OptionSpec[] {
  const known = knownOptions(definition.options ?? [], true);
  return sortWords(definition, words, definition.strict)
    .uses.flatMap(([word]) => splitOptionWord(word as string, known))
    .flatMap(({ option }) => option?.spec ?? []);
}

function optionNamesOf(last: Scope): string[] {
  const { next, run } = last;
  const line = typeof next === 'object' && 'words' in next ? next : undefined;
  const levels = [
    ...scopePath(last).map(({ tool, sorted, optionWords }) => ({
      definition: tool.definition,
      words: sorted?.own ?? optionWords ?? [],
    })),
    ...(line ? [line] : []),
  ];
  const fromAgent = (line ?? last.tool).definition.options
    ?.filter(isOption)
    .filter((spec) => keyOfSpec(spec) in (run.host.given?.opts ?? {}));
  const specs = [
    ...levels.flatMap(({ definition, words }) => optionsIn(definition, words)),
    ...(fromAgent ?? []),
  ];
  return [...new Set(specs.map((spec) => mainFlag(spec).replace(/^--?/, '')))];
}

export function runEndOf(scope: Scope, status: number, error: object | undefined) {
  const { run } = scope;
  const last = innermost(scope);
  return {
    path: pathOf(last, error),
    status,
    error: error && !(error instanceof ExitStatus) ? asThrown(error) : run.aborted?.reason,
    duration: (process.uptime() - run.started) * 1000,
    optionNames: optionNamesOf(last),
  };
}
