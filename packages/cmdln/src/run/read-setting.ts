// The value that variables and config give one key, and where that comes from.

import {
  BaseParser,
  durationText,
  formOf,
  keyOfSpec,
  type OptionEntry,
  type OptionSpec,
  type ParseInput,
  sourceOf,
  typeOf,
} from '@cmdstack/options/internal';
import type { Key } from '../config/keys.js';
import { commandConfig, resourceConfig } from '../config/sections.js';
import type { KeyInFile } from '../model/config-source.js';
import { isOption } from '../model/options.js';
import { optionsAt, withVariables } from '../model/options-in-scope.js';
import type { Scope } from '../model/records.js';
import { childScope } from '../model/scope.js';
import { loadConfig } from './load-config.js';
import { parserAt, parseWords } from './parse-words.js';

/** An option's value, with a duration as it is typed. */
export function valueIn(opts: object, spec: OptionSpec): unknown {
  const key = keyOfSpec(spec);
  const path = formOf(spec) ? key.split('.') : [key];
  const value = path.reduce<unknown>((holder, step) => Reflect.get(Object(holder), step), opts);
  const isDuration = typeOf(spec)?.kind === 'duration' && typeof value === 'number';
  return isDuration ? durationText(value) : value;
}

/** The scopes of the tools whose sections hold a key, from the top. */
export function scopesOf(root: Scope, { sections }: Pick<Key, 'sections'>): Scope[] {
  const scopes = [root];
  for (const { name, tool } of sections) {
    if (tool) scopes.push(childScope(scopes.at(-1) as Scope, name, tool));
  }
  return scopes;
}

export function toolParser(scope: Scope): BaseParser {
  return parserAt(scope, undefined, scope.tool.parser());
}

/** Reads some options from variables and config alone. */
function read(scope: Scope, entries: readonly OptionEntry[] = [], input: ParseInput) {
  const { strict } = scope.tool.definition;
  const parser = new BaseParser({ options: entries.filter(isOption), strict });
  const internal = { ...input.internal, labels: new Map<string, string>() };
  return {
    ...internal,
    opts: parseWords(scope, parser, [], { ...input, partial: true, internal }).opts,
  };
}

/** Reads each tool on the way to a key, as a run does, and last the options that the key is among. */
async function readHolder(root: Scope, words: readonly string[], key: Key) {
  const scopes = scopesOf(root, key);
  const tools = [];
  for (const each of scopes) {
    const input = await loadConfig(each, toolParser(each), each === root ? words : []);
    tools.push(read(each, optionsAt(each), input));
  }
  if (key.resource) {
    const { options } = key.resource;
    const withEnv = withVariables(root, options, root.tool.definition.envPrefix);
    return read(root, withEnv, resourceConfig(root, options));
  }
  const scope = scopes.at(-1) as Scope;
  const record = key.sections.at(-1);
  if (!record || record.tool) return tools.at(-1) as ReturnType<typeof read>;
  return read(scope, optionsAt(scope, record), commandConfig(scope, record));
}

/** `words` set the top tool's own options, one of which may name a file. It throws what a run would. */
export async function readSetting(root: Scope, words: readonly string[], key: Key) {
  const { opts, labels, fileOf } = await readHolder(root, words, key);
  const source = sourceOf(opts, keyOfSpec(key.spec));
  const label = labels.get(keyOfSpec(key.spec)) as string;
  return {
    value: valueIn(opts, key.spec),
    variable: source === 'env' ? label : undefined,
    file: source === 'config' ? (fileOf?.(label) as KeyInFile | undefined) : undefined,
  };
}
