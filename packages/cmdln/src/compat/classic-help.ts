// The `help` command of a `Cmdln`. It prints synchronously, and a subclass can override each part.

import * as typedPages from '../help/pages.js';
import { showEach, showHelp, showNested, topicText } from '../help/show-help.js';
import { findCommand } from '../model/commands.js';
import { CmdlnError } from '../model/errors.js';
import type { CommandRecord, Scope, ToolRecord } from '../model/records.js';
import { childScope } from '../model/scope.js';
import { withinScope } from './ambient-scope.js';
import {
  after,
  callWithCallback,
  instanceOf,
  isOverridden,
  type MaybeAsync,
  step,
} from './callbacks.js';
import * as classicPages from './classic-pages.js';
import type { HelpRequest } from './classic-types.js';

export function pagesFor({ definition }: ToolRecord | CommandRecord) {
  return definition.strict ? typedPages : classicPages;
}

export function printToolHelp(scope: Scope): void {
  scope.run.print(pagesFor(scope.tool).toolPage(scope));
}

export function askToolHelp(scope: Scope): MaybeAsync<unknown> {
  return step(scope, 'printHelp', [], () => printToolHelp(scope));
}

export function askHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown> {
  const { subcmd, opts, words } = request;
  if (!scope.tool.overrides) return showHelp(scope, words);
  return step(scope, 'do_help', [subcmd, opts, words], () => doHelp(scope, request));
}

export function doHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown> {
  const { words } = request;
  if (words.length === 0) return askToolHelp(scope);
  if (words.length === 1 || !scope.tool.definition.strict) return showOne(scope, request);
  return showEach(scope, words, (some) => showOne(scope, { ...request, words: some }));
}

/** Shows the help for the first of a request's words. A nested tool gets the others. */
function showOne(scope: Scope, { subcmd, opts, words, isOurs }: HelpRequest): MaybeAsync<unknown> {
  const { tool, run } = scope;
  const [word = '', ...rest] = words;
  const found = findCommand(scope, word);
  if (!found) return run.print(pagesFor(tool).topicPage(scope, word, topicText(scope, word)));
  return after(found.load?.() ?? found, (record) => {
    const asksSubclass = !isOurs && isOverridden(tool, 'helpFromSubcmd');
    if (record.tool && !asksSubclass) {
      const nested = childScope(scope, record.name, record.tool);
      const show = () => askHelp(nested, { subcmd: 'help', opts, words: rest });
      return record.definition.strict ? showNested(nested, show) : after(show(), () => false);
    }
    const help = asksSubclass
      ? withinScope(scope, () => instanceOf(tool).helpFromSubcmd(word))
      : pagesFor(record).commandPage(scope, record, word);
    if (!help) throw new CmdlnError(`no help for "${word}"`);
    return typeof help === 'string'
      ? run.print(help)
      : callWithCallback(scope, help, [subcmd, opts, words]);
  });
}
