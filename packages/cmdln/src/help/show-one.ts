import { findCommand, unknownCommand } from '../core/find-command.js';
import { after, type MaybeAsync } from '../core/maybe-async.js';
import { locate } from '../core/origin.js';
import type { Scope } from '../core/records.js';
import { childScope } from '../core/scope.js';
import { replacer } from '../core/tool-record.js';
import { CmdlnError } from '../errors/error-classes.js';
import { runCommand } from '../run/run-command.js';
import { askHelp } from '../run/steps.js';
import type { HelpRequest } from '../spec/command-facts.js';
import { commandPage, topicPage } from './pages.js';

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
