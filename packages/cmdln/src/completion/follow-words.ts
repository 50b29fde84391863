// Reads a command line that may be unfinished or wrong, and runs nothing.

import type { OptionEntry, OptionSpec } from '@cmdstack/options/internal';
import { type ArgSpec, type SortedWords, sortWords, takesMany } from '@cmdstack/options/internal';
import { namesOption } from '@cmdstack/options/internal-help';
import { findCommand, loadAll, mayHaveSecrets, optionsUnder } from '../model/commands.js';
import { SECRECY, type Secrecy } from '../model/config-source.js';
import { isOption } from '../model/options.js';
import { optionsAt } from '../model/options-in-scope.js';
import type { CommandRecord, Scope, ToolRecord } from '../model/records.js';
import { childScope, definitionAt } from '../model/scope.js';
import { lookAhead } from '../run/look-ahead.js';

/** A tool or the command that a line passes through, and what the line gives it. */
export interface Level extends SortedWords {
  readonly scope: Scope;
  /** Absent for a tool. */
  readonly record: CommandRecord | undefined;
  readonly options: readonly OptionEntry[];
  readonly args: readonly ArgSpec[];
}

function levelOf(
  scope: Scope,
  record: CommandRecord | undefined,
  args: readonly ArgSpec[] = [],
  words: readonly string[] = [],
): Level {
  const options = optionsAt(scope, record) ?? [];
  const sorted = sortWords(definitionAt(scope, record), words, false);
  return { scope, record, options, args, ...sorted };
}

/** The levels from the top-level tool down. */
export async function followWords(scope: Scope, words: readonly string[]): Promise<Level[]> {
  const { own, rest, hasCommand } = await lookAhead(scope, words);
  const [name = '', ...others] = rest[0] === '--' ? rest.slice(1) : rest;
  const found = hasCommand ? findCommand(scope, name) : undefined;
  if (!found) return [levelOf(scope, undefined, scope.tool.definition.args, [...own, ...rest])];

  const record = found.loaded ?? found;
  const below = record.tool
    ? await followWords(childScope(scope, record.name, record.tool), others)
    : [levelOf(scope, record, record.definition.args, others)];
  return [levelOf(scope, undefined, [], own), ...below];
}

function secretsIn(options: readonly OptionEntry[] = []): OptionSpec[] {
  return options.filter(isOption).filter((spec) => spec.secret);
}

function givesSecretArg({ args, argWords }: Level): boolean {
  const first = args.findIndex(({ secret }) => secret);
  // After a variadic arg, we cannot tell which word belongs to which arg.
  const before = args.slice(0, first).some(takesMany) || args[first]?.afterDashes ? 0 : first;
  return first >= 0 && argWords.length > before;
}

/**
 * Whether some word is not a command, option or arg of the tool. The words of a `do_*` method are
 * not checked.
 */
function isUnread({ record, args, argWords, hasUnknown }: Level): boolean {
  if (record && (!record.definition.args || record.role)) return false;
  return hasUnknown || (argWords.length > args.length && !args.some(takesMany));
}

/** `'unread'` says that the words could not be read, and so may hold a secret of the tool's. */
export async function findSecrets(
  scope: Scope,
  words: readonly string[],
): Promise<'secret' | 'unread' | undefined> {
  const levels = await followWords(scope, words);
  const last = levels.at(-1) as Level;
  const isUnknown = last.args.length === 0 && last.argWords.length > 0;
  const secrets = secretsIn(
    isUnknown ? optionsUnder(scope.tool) : levels.flatMap(({ options }) => options),
  );
  const isNamed = secrets.some((spec) => words.some((word) => namesOption(word, spec)));
  if (isNamed || givesSecretArg(last)) return 'secret';
  for (const arg of last.args) {
    const secrecyOf: Secrecy | undefined = Reflect.get(arg, SECRECY);
    const secrecy = await secrecyOf?.(last.scope, last.argWords);
    if (secrecy) return secrecy;
  }
  return levels.some(isUnread) && (await hasSecrets(scope.tool)) ? 'unread' : undefined;
}

/** It loads every lazy command, if that is the only way to tell. */
export async function hasSecrets(tool: ToolRecord): Promise<boolean> {
  if (!optionsUnder(tool).some(({ secret }) => secret)) await loadAll(tool).catch(() => {});
  return mayHaveSecrets(tool);
}
