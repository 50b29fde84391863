// What Tab offers after `config get`, `set` and `unset`, and which of their lines hold a secret.

import type { CandidateList, CompleteFunction } from '@cmdstack/completion';
import { fileCandidates } from '@cmdstack/completion/internal';
import { collects, formOf, isTuple, typeOf } from '@cmdstack/options/internal';
import { findKeys, listedKeys, type NamedKey } from '../config/keys.js';
import { loadAll } from '../model/commands.js';
import { LINE_LEVELS } from '../model/config-source.js';
import type { Scope } from '../model/records.js';
import { rootOf } from '../model/scope.js';
import { hasSecrets, type Level } from './follow-words.js';
import { withLineSoFar } from './line-so-far.js';

type Context = Parameters<CompleteFunction>[1];

function lineOf(context: Context): { top: Level; argWords: readonly string[] } {
  const levels: Level[] = Reflect.get(context, LINE_LEVELS);
  return { top: levels[0] as Level, argWords: (levels.at(-1) as Level).argWords };
}

export async function keyCandidates(context: Context): Promise<CandidateList> {
  const { tool } = lineOf(context).top.scope;
  await loadAll(tool).catch(() => {});
  return listedKeys(tool).map(({ name, spec }) => ({ value: name, description: spec.help ?? '' }));
}

/** The candidates that the key's option has for one item of its value. */
async function itemCandidates(
  key: NamedKey,
  item: string,
  context: Context,
): Promise<CandidateList> {
  const { complete, choices, completionType, extensions } = key.spec;
  const type = typeOf(key.spec);
  if (key.isNegated || (!type?.takesArg && type?.kind !== 'count')) return ['true', 'false'];
  if (typeof complete === 'function') {
    // It expects the options of its own command, and not those of `config set`.
    const { top } = lineOf(context);
    const own = {
      ...context,
      words: [...top.uses.flat(), ...key.sections.map(({ name }) => name)],
    };
    return withLineSoFar({ ...top.scope, optionWords: [] }, own, (more) =>
      complete(item, { ...own, ...more }),
    );
  }
  const listed = complete ?? (type?.kind === 'map' ? undefined : choices?.map(String));
  if (listed) return listed;
  if (completionType === 'directory') return fileCandidates(item, { completionType });
  const isFile = completionType
    ? completionType === 'file'
    : formOf(key.spec)?.isPath || extensions;
  return isFile ? fileCandidates(item, { extensions }) : [];
}

export async function valueCandidates(word: string, context: Context): Promise<CandidateList> {
  const { top, argWords } = lineOf(context);
  const [text = '', ...earlier] = argWords;
  const [key] = await findKeys(top.scope.tool, text);
  if (!key || key.spec.secret) return [];
  const { most = 1 } = formOf(key.spec) ?? {};
  const isFull = !collects(typeOf(key.spec)) && earlier.length >= (isTuple({ most }) ? most : 1);
  if (isFull) return [];
  const { delimiter } = key.spec;
  const item = delimiter ? (word.split(delimiter).at(-1) as string) : word;
  const head = word.slice(0, word.length - item.length);
  return (await itemCandidates(key, item, context)).map((each) =>
    typeof each === 'object' ? { ...each, value: head + each.value } : head + each,
  );
}

/** After a mistyped key, the value may still be a secret. */
export async function secrecyOf(scope: Scope, [text, ...values]: readonly string[]) {
  const { tool } = rootOf(scope);
  if (text === undefined) return undefined;
  const keys = await findKeys(tool, text);
  if (keys.length === 0) return (await hasSecrets(tool)) ? 'unread' : undefined;
  const isSecret = keys.some(({ specs }) => specs.some(({ secret }) => secret));
  return isSecret && values.length > 0 ? 'secret' : undefined;
}
