// The help of typed tools and commands: the `Pages` of their ways.
import { findCommand } from '../run/find-command.js';
import { locate } from '../run/origin.js';
import type { Scope } from '../run/scope.js';
import { childScope } from '../run/scope.js';
import { askHelp, printToolHelp } from '../run/steps.js';
import type { HelpRequest } from '../spec/ways.js';
import { showOne } from './show-one.js';

export { commandPage, shellPage, toolPage, topicPage } from './pages.js';
export { usageLines } from './usage.js';

export function wordsAfterHelpFlag(scope: Scope, [first]: readonly string[]): string[] {
  return first !== undefined && findCommand(scope, first) ? [first] : [];
}

export async function showNestedHelp(scope: Scope, request: HelpRequest): Promise<unknown> {
  try {
    return await askHelp(scope, request);
  } catch (error) {
    throw locate(error, scope);
  }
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
