// The `help` command.

import { findCommand, replacer, unknownCommand } from '../model/commands.js';
import type { HelpRequest } from '../model/definition.js';
import { CmdlnError } from '../model/errors.js';
import { after, type MaybeAsync } from '../model/maybe-async.js';
import { locate } from '../model/origin.js';
import type { Scope } from '../model/records.js';
import { childScope } from '../model/scope.js';
import { runCommand } from '../run/run-command.js';
import { askHelp, printToolHelp } from '../run/steps.js';
import { commandPage, topicPage } from './pages.js';

export function wordsAfterHelpFlag(scope: Scope, [first]: readonly string[]): string[] {
  return first !== undefined && findCommand(scope, first) ? [first] : [];
}

/** How many of `words` are about the first: a nested tool keeps those that are not its neighbours. */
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

async function showEach(scope: Scope, request: HelpRequest): Promise<void> {
  for (let rest = request.words; rest.length > 0; ) {
    if (rest !== request.words) scope.run.print('');
    const count = await wordsAboutFirst(scope, rest);
    await showOne(scope, { ...request, words: rest.slice(0, count) });
    rest = rest.slice(count);
  }
}

export function showHelp(scope: Scope, request: HelpRequest): unknown {
  if (request.words.length === 0) return printToolHelp(scope);
  return request.words.length > 1 ? showEach(scope, request) : showOne(scope, request);
}

/** Shows the help for the first of a request's words. A nested tool gets the others. */
export function showOne(
  scope: Scope,
  { subcmd, opts, words, isOurs }: HelpRequest,
): MaybeAsync<unknown> {
  const { tool, run } = scope;
  const word = words[0] as string;
  const found = findCommand(scope, word);
  if (!found) {
    const { topics = {} } = tool.settings;
    if (!Object.hasOwn(topics, word)) throw unknownCommand(scope, word);
    return run.print(
      (tool.ways.pages?.topicPage ?? topicPage)(scope, word, topics[word] as string),
    );
  }
  if (found.role === 'program') return runCommand(scope, found, word, { words: ['--help'] });
  return after(found.load?.() ?? found, (record) => {
    const { pages } = record.ways;
    const asked = isOurs ? undefined : replacer(tool, 'helpFromSubcmd');
    if (record.tool && !asked) {
      const nested = childScope(scope, record.name, record.tool);
      return (pages?.showNestedHelp ?? showNestedHelp)(nested, {
        subcmd: 'help',
        opts,
        words: words.slice(1),
      });
    }
    const help = asked
      ? asked.ask(scope, 'helpFromSubcmd', word)
      : (pages?.commandPage ?? commandPage)(scope, record, word);
    if (!help) throw new CmdlnError(`no help for "${word}"`);
    return typeof help === 'string'
      ? run.print(help)
      : tool.subclass?.call(scope, help, [subcmd, opts, words]);
  });
}

export async function showNestedHelp(scope: Scope, request: HelpRequest): Promise<unknown> {
  try {
    return await askHelp(scope, request);
  } catch (error) {
    throw locate(error, scope);
  }
}
