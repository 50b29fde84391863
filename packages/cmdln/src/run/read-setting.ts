// The value that variables and config give one key, and where that comes from.

import {
  BaseParser,
  durationText,
  formOf,
  keyOfSpec,
  type OptionSpec,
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
import { loadConfig, parserAt, parseWords } from './parse-options.js';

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

/** `words` set the top tool's own options, one of which may name a file. It throws what a run would. */
export async function readSetting(root: Scope, words: readonly string[], key: Key) {
  const { spec, resource } = key;
  const scopes = scopesOf(root, key);
  let input = {};
  for (const each of scopes)
    input = await loadConfig(each, toolParser(each), each === root ? words : []);

  const scope = scopes.at(-1) as Scope;
  const last = key.sections.at(-1);
  const record = last?.tool ? undefined : last;
  const entries = resource
    ? withVariables(root, resource.options, root.tool.definition.envPrefix)
    : (optionsAt(scope, record) ?? []);
  const config = resource
    ? resourceConfig(root, resource.options)
    : record && commandConfig(scope, record);
  const { internal, ...rest } = config ?? (input as NonNullable<typeof config>);
  const labels = new Map<string, string>();
  const parser = new BaseParser({
    options: entries.filter(isOption),
    strict: scope.tool.definition.strict,
  });
  const { opts } = parseWords(scope, parser, [], {
    ...rest,
    partial: true,
    internal: { ...internal, labels },
  });

  const source = sourceOf(opts, keyOfSpec(spec));
  const label = labels.get(keyOfSpec(spec)) as string;
  return {
    value: valueIn(opts, spec),
    source,
    variable: source === 'env' ? label : undefined,
    file: source === 'config' ? (internal?.fileOf?.(label) as KeyInFile | undefined) : undefined,
  };
}
