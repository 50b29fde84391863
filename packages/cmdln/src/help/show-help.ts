// The `help` command of a typed tool.

import type { OptionEntry, ParsedOptions } from '@cmdstack/options/internal';
import { flagOf, isOptionWord, parseError } from '@cmdstack/options/internal';
import { findCommand, unknownCommand } from '../model/commands.js';
import { OptionError } from '../model/errors.js';
import { flagsOf, isOption } from '../model/options.js';
import { locate } from '../model/origin.js';
import type { Call, CommandRecord, Scope } from '../model/records.js';
import { childScope } from '../model/scope.js';
import { commandPage, toolPage, topicPage } from './pages.js';

/** The text of a topic. It throws if `word` names none. */
export function topicText(scope: Scope, word: string): string {
  const { topics = {} } = scope.tool.definition;
  if (!Object.hasOwn(topics, word)) throw unknownCommand(scope, word);
  return topics[word] as string;
}

/**
 * How many of `words` belong to the first one. A nested tool takes words until one names a sibling
 * of that tool.
 */
async function wordsAboutFirst(scope: Scope, words: readonly string[]): Promise<number> {
  const found = findCommand(scope, words[0] as string);
  const record = found?.load ? await found.load() : found;
  if (!record?.tool) return 1;
  const nested = childScope(scope, record.name, record.tool);
  const end = words.findIndex(
    (word, index) => index > 0 && !findCommand(nested, word) && findCommand(scope, word),
  );
  return end < 0 ? words.length : end;
}

/** Calls `show` for each command or topic that the words name, with a blank line between them. */
export async function showEach(
  scope: Scope,
  words: readonly string[],
  show: (words: readonly string[]) => unknown,
): Promise<void> {
  for (let rest = words; rest.length > 0; ) {
    if (rest !== words) scope.run.print('');
    const count = await wordsAboutFirst(scope, rest);
    await show(rest.slice(0, count));
    rest = rest.slice(count);
  }
}

/** Shows the help for the first word. If that is a nested tool, it gets the others. */
async function showOne(scope: Scope, [word = '', ...rest]: readonly string[]): Promise<unknown> {
  const found = findCommand(scope, word);
  if (!found) return scope.run.print(topicPage(scope, word, topicText(scope, word)));
  const record = (await found.load?.()) ?? found;
  if (record.role === 'program') {
    return record.action?.run({
      scope,
      record,
      word,
      opts: {} as ParsedOptions,
      words: ['--help'],
    });
  }
  if (!record.tool) return scope.run.print(commandPage(scope, record));
  const nested = childScope(scope, record.name, record.tool);
  return showNested(nested, () => (record.tool?.overrides?.showHelp ?? showHelp)(nested, rest));
}

/** An error in the help of a nested tool, such as an unknown command, is that tool's own. */
export async function showNested(nested: Scope, show: () => unknown): Promise<unknown> {
  try {
    return await show();
  } catch (error) {
    throw locate(error, nested);
  }
}

export async function showHelp(scope: Scope, words: readonly string[]): Promise<void> {
  if (words.length === 0) scope.run.print(toolPage(scope));
  else await showEach(scope, words, (some) => showOne(scope, some));
}

/** The words of `help go --force` that name the command. It throws unless the flag after them is that command's. */
export async function subjectOf({ scope, words }: Call): Promise<string[]> {
  const names = words.slice(0, words.findIndex(isOptionWord));
  let inner: Scope | undefined = scope;
  let options: readonly OptionEntry[] = [];
  for (const name of names) {
    const found: CommandRecord | undefined = inner && findCommand(inner, name);
    const record: CommandRecord | undefined = (await found?.load?.()) ?? found;
    options = record?.definition.options ?? [];
    inner = inner && record?.tool && childScope(inner, record.name, record.tool);
  }
  const word = words[names.length] as string;
  const key = word.startsWith('--') ? word.replace(/=.*/s, '') : word.slice(0, 2);
  if (options.filter(isOption).flatMap(flagsOf).map(flagOf).includes(key)) return names;
  throw new OptionError(parseError('UnknownOption', { kind: 'unknownOption', key }));
}
