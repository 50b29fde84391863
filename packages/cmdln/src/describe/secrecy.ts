// Whether a command line holds the value of a `secret`, so that a shell keeps it out of its history.

import type { OptionEntry, OptionSpec } from '@cmdstack/options/internal';
import type { Scope, ToolRecord } from '../core/records.js';
import { loadAll, mayHaveSecrets, optionsUnder } from '../core/tool-record.js';
import { takesMany } from '../spec/args.js';
import { isOption } from '../spec/built-in-options.js';
import { namesOption } from '../spec/near-secrets.js';
import { followWords, type Level } from './follow-words.js';

function secretsIn(options: readonly OptionEntry[] = []): OptionSpec[] {
  return options.filter(isOption).filter((spec) => spec.secret);
}

function givesSecretArg({ args, argWords }: Level): boolean {
  const first = args.findIndex(({ secret }) => secret);
  // After an arg that takes many words, there is no telling which is whose.
  const before = args.slice(0, first).some(takesMany) || args[first]?.afterDashes ? 0 : first;
  return first >= 0 && argWords.length > before;
}

/** Whether some word is no command, option or arg that the tool has. A method's words are its own affair. */
function isUnread({ record, args, argWords, hasUnknown }: Level): boolean {
  if (record && (!record.declaration || record.role)) return false;
  return hasUnknown || (argWords.length > args.length && !args.some(takesMany));
}

/** `'unread'` says that the words could not be read, and so may hold a secret of the tool's. */
export async function secrecyOf(
  scope: Scope,
  words: readonly string[],
): Promise<'secret' | 'unread' | undefined> {
  const levels = await followWords(scope, words);
  const last = levels.at(-1) as Level;
  const isLost = last.args.length === 0 && last.argWords.length > 0;
  const secrets = secretsIn(
    isLost ? optionsUnder(scope.tool) : levels.flatMap(({ options }) => options),
  );
  const isNamed = secrets.some((spec) => words.some((word) => namesOption(word, spec)));
  if (isNamed || givesSecretArg(last)) return 'secret';
  return levels.some(isUnread) && (await hasSecrets(scope.tool)) ? 'unread' : undefined;
}

/** It loads every lazy command, if that is the only way to tell. */
export async function hasSecrets(tool: ToolRecord): Promise<boolean> {
  if (!optionsUnder(tool).some(({ secret }) => secret)) await loadAll(tool).catch(() => {});
  return mayHaveSecrets(tool);
}
