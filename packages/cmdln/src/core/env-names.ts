import {
  formOf,
  keyOfSpec,
  mainFlag,
  type OptionEntry,
  withForm,
} from '@cmdstack/options/internal';
import { isOption, namesOf } from '../spec/built-in-options.js';
import { ownerOf } from '../spec/carried-options.js';
import type { CommandRecord, Scope } from './records.js';
import { rootOf } from './scope.js';

function prefixOf({ tool, parent, key }: Scope): string | undefined {
  const above = parent && prefixOf(parent);
  return tool.settings.envPrefix || (above && `${above}_${key}`);
}

/** The options, each with a variable that starts with `prefix` if it has none. A resource's is the top tool's. */
export function withVariables(
  scope: Scope,
  options: readonly OptionEntry[],
  prefix: string | undefined,
): readonly OptionEntry[] {
  const shared = options.some(ownerOf) ? prefixOf(rootOf(scope)) : undefined;
  if (!prefix && !shared) return options;

  const taken = new Set(options.filter(isOption).flatMap(({ env }) => env ?? []));
  // Of `--color` and `--no-color`, only the first needs a variable.
  const positive = options.filter(isOption).filter((spec) => !formOf(spec)?.negates);
  return options.map((entry) => {
    const start = ownerOf(entry) ? shared : prefix;
    const isExempt = namesOf(entry).some((name) => name === 'help' || name === 'version');
    if (!start || !isOption(entry) || entry.env != null || isExempt) return entry;
    const form = formOf(entry);
    if (form?.negates && positive.some((spec) => keyOfSpec(spec) === form.key)) return entry;
    const name = mainFlag(entry).slice(form?.negates ? '--no'.length : 0);
    const env = `${start}_${name}`.toUpperCase().replace(/[^A-Z0-9]+/g, '_');
    if (taken.has(env)) return entry;
    taken.add(env);
    return form ? withForm(entry, { envGivesValue: true }, { env }) : { ...entry, env };
  });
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
  if (!options || record?.informs) return options;
  const prefix = prefixOf(scope);
  return withVariables(scope, options, prefix && `${prefix}_${record?.name ?? ''}`);
}
