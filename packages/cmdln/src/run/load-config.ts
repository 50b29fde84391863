import type { BaseParser, ParseInput } from '@cmdstack/options/internal';
import { mayHaveSecrets } from '../model/commands.js';
import { type ConfigReader, READER } from '../model/config-source.js';
import type { Scope } from '../model/records.js';
import { rootOf } from '../model/scope.js';
import { toolHookContext } from './context.js';
import { parseWords } from './parse-words.js';

function readerContext(
  scope: Scope,
  parser: BaseParser,
  words: readonly string[],
  skip: ConfigReader['skip'],
  folder: ConfigReader['folder'],
): object {
  const reader: ConfigReader = {
    tool: scope.tool,
    run: scope.run,
    folder,
    skip,
    hasSecrets: () => mayHaveSecrets(rootOf(scope).tool),
    warn: (text) => scope.run.warn(`warning: ${text}\n`),
  };
  const { opts } = parseWords(scope, parser, words, { partial: true });
  return Object.assign(toolHookContext(scope, opts), { [READER]: reader });
}

/** Loads a tool's config, and gives the part that is for its own options. */
export async function loadConfig(
  scope: Scope,
  parser: BaseParser,
  words: readonly string[],
  skip?: ConfigReader['skip'],
  folder = scope.run.cwd,
): Promise<ParseInput> {
  const { config } = scope.tool.definition;
  const own =
    typeof config === 'function'
      ? await config(readerContext(scope, parser, words, skip, folder))
      : config;
  if (own == null && !scope.parent?.config) return {};
  return (await import('../config/sections.js')).toolConfig(scope, own);
}
