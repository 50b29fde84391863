import { internal, type OptionEntry } from '@cmdstack/options';
import { isOption, namesOf } from '../spec/built-in-options.js';
import type { CommandRecord } from '../spec/command-record.js';
import type { Scope } from './scope.js';

function prefixOf({ tool, parent, key }: Scope): string | undefined {
  const above = parent && prefixOf(parent);
  return tool.settings.envPrefix || (above && `${above}_${key}`);
}

/**
 * The options of a command, or with no record those of the tool, with the variables that `envPrefix`
 * gives them. A command does not know where it stands, so this is worked out for each use.
 */
export function optionsAt(
  scope: Scope,
  record?: CommandRecord,
): readonly OptionEntry[] | undefined {
  const { options } = record?.facts ?? scope.tool.cli;
  const prefix = prefixOf(scope);
  if (!prefix || !options || record?.informs) return options;

  const taken = new Set(options.filter(isOption).flatMap(({ env }) => env ?? []));
  return options.map((entry) => {
    const isExempt = namesOf(entry).some((name) => name === 'help' || name === 'version');
    if (!isOption(entry) || entry.env != null || isExempt) return entry;
    const parts = [prefix, record?.name ?? '', internal.mainFlag(entry)];
    const env = parts
      .join('_')
      .toUpperCase()
      .replace(/[^A-Z0-9]+/g, '_');
    if (taken.has(env)) return entry;
    taken.add(env);
    return { ...entry, env };
  });
}
