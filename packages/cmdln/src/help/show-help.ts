// The help of typed tools and commands: the `Pages` of their ways.

import { findCommand } from '../core/find-command.js';
import type { Scope } from '../core/records.js';
import { childScope } from '../core/scope.js';
import { printToolHelp } from '../run/steps.js';
import type { HelpRequest } from '../spec/command-facts.js';
import { showOne } from './show-one.js';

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
