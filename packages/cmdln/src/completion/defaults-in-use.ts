// Corrects a description for one process. An agent takes a default at its word, and cannot see the
// words, variables and config that override it.

import type { ArgSpec, CommandSpec, OptionSpec } from '@cmdstack/completion';
import { BaseParser, keyOf, orderOf, type ParsedOptions } from '@cmdstack/options/internal';
import { commandConfig, resourceConfig } from '../config/sections.js';
import { variableIn } from '../help/publishable.js';
import { ownerOf } from '../model/options.js';
import { optionsAt, withVariables } from '../model/options-in-scope.js';
import type { CommandRecord, Scope } from '../model/records.js';
import type { ResourceRecord } from '../model/resource.js';
import { childScope, definitionAt, rootOf } from '../model/scope.js';
import { loadConfig } from '../run/load-config.js';
import { parserAt, parseWords } from '../run/parse-words.js';

/** Reads a tool's config and options, as a run that enters it does. */
async function enter(scope: Scope, words: readonly string[]): Promise<void> {
  const parser = parserAt(scope, undefined, scope.tool.action?.parser() ?? scope.tool.parser());
  const config = await loadConfig(scope, parser, words);
  const { opts, forwarded } = parseWords(scope, parser, words, { ...config, partial: true });
  Object.assign(scope, { opts, forwarded });
}

function commandOpts(scope: Scope, record: CommandRecord): ParsedOptions {
  const options = [...(optionsAt(scope, record) ?? [])];
  const parser = new BaseParser({ options, strict: scope.tool.definition.strict });
  return parseWords(scope, parser, [], { ...commandConfig(scope, record), partial: true }).opts;
}

function resourceOpts(root: Scope, resource: ResourceRecord): ParsedOptions {
  const options = withVariables(root, resource.options, root.tool.definition.envPrefix);
  const uses = root.forwarded?.filter(({ spec }) => ownerOf(spec)?.resource === resource) ?? [];
  const words = uses.flatMap((use) => use.words);
  const config = { ...resourceConfig(root, resource.options), partial: true };
  return parseWords(root, new BaseParser({ options, strict: true }), words, config).opts;
}

/** The keys that have a value before a caller gives any. With no record, they are the tool's own. */
function givenKeys(scope: Scope, record: CommandRecord | undefined): Set<string> {
  const { options = [] } = definitionAt(scope, record);
  const resources = new Set(options.flatMap((entry) => ownerOf(entry)?.resource ?? []));
  const all = [
    record ? commandOpts(scope, record) : (scope.opts as ParsedOptions),
    ...[...resources].map((each) => resourceOpts(rootOf(scope), each as ResourceRecord)),
  ];
  return new Set(all.flatMap((opts) => orderOf(opts) ?? []).map(({ key }) => key));
}

function withhold(value: OptionSpec | ArgSpec): void {
  Reflect.deleteProperty(value, 'defaultValue');
  Object.assign(value, { default: "the server's own setting" });
}

const hasDefault = (value: OptionSpec) => 'default' in value || 'defaultValue' in value;

async function correct(spec: CommandSpec, read: () => Promise<Set<string>>): Promise<void> {
  const { options = [], args = [] } = spec;
  for (const value of [...options, ...args].filter(variableIn)) withhold(value);
  const stated = options.filter(hasDefault);
  if (stated.length === 0) return;
  // If a variable or the config is wrong, each call says so, and no default is certain.
  const given = await read().catch(() => undefined);
  for (const option of stated) {
    if (!given || given.has(option.form?.key ?? keyOf(option.names[0] as string))) withhold(option);
  }
}

/**
 * In the commands that have an `effect`, takes out each default that will not be used, or that holds
 * a secret from the environment. `spec` describes the tool of `scope`, and `words` set that tool's options.
 */
export async function keepDefaultsInUse(
  spec: CommandSpec,
  scope: Scope,
  words: readonly string[],
  enterParent?: () => Promise<void>,
): Promise<void> {
  // A program's config function may be slow, so it is called only if a default depends on it.
  let entering: Promise<void> | undefined;
  const entered = async () => {
    await enterParent?.();
    entering ??= enter(scope, words);
    await entering;
  };
  const reader = (record?: CommandRecord) => () => entered().then(() => givenKeys(scope, record));
  if (spec.effect) await correct(spec, reader());
  for (const command of spec.commands ?? []) {
    const listed = scope.tool.commands.get(command.name);
    const record = listed?.loaded ?? listed;
    if (record?.tool)
      await keepDefaultsInUse(command, childScope(scope, record.name, record.tool), [], entered);
    else if (record && command.effect) await correct(command, reader(record));
  }
}
