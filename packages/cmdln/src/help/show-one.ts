import { CmdlnError } from '../errors/error-classes.js';
import { findCommand, unknownCommand } from '../run/find-command.js';
import { after, type MaybeAsync } from '../run/maybe-async.js';
import { childScope, type Scope } from '../run/scope.js';
import type { HelpRequest } from '../spec/ways.js';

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
    return run.print(tool.ways.pages().topicPage(scope, word, topics[word] as string));
  }
  return after(found.load?.() ?? found, (record) => {
    const asks = !isOurs && tool.subclass.replaces(tool, 'helpFromSubcmd');
    if (record.tool && !asks) {
      const nested = childScope(scope, record.name, record.tool);
      return record.ways
        .pages()
        .showNestedHelp(nested, { subcmd: 'help', opts, words: words.slice(1) });
    }
    const help = asks
      ? tool.subclass.ask(scope, 'helpFromSubcmd', word)
      : record.ways.pages().commandPage(scope, record, word);
    if (!help) throw new CmdlnError(`no help for "${word}"`);
    return typeof help === 'string'
      ? run.print(help)
      : tool.subclass.call(scope, help, [subcmd, opts, words]);
  });
}
