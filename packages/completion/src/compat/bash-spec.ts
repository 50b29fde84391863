import { flagOf } from '../spec/command-table.js';
import type { CommandSpec } from '../spec/spec.js';

/** The settings of `bashSpec()`. */
export interface BashSpecSettings {
  /** Goes into each variable's name, after `cmd`. */
  readonly context?: string | undefined;
  /** Whether hidden commands and options are listed as offered. */
  readonly includeHidden?: boolean | undefined;
}

function variables(context: string, lists: Record<string, readonly string[]>): string[] {
  return Object.entries(lists).map(([suffix, words]) => {
    const value = words.join(' ').replace(/["$\\`]/g, '\\$&');
    return `local cmd${context.replace(/\W/g, '_')}_${suffix}="${value}"`;
  });
}

function optionLists({ options = [] }: CommandSpec, includeHidden: boolean) {
  const offered = options.flatMap(({ hidden, names }) => (hidden && !includeHidden ? [] : names));
  const optargs = options.flatMap(({ takesArg, names, completionType = 'file' }) =>
    takesArg ? names.map((name) => `${flagOf(name)}=${completionType}`) : [],
  );
  return {
    shortopts: offered
      .filter((name) => name.length === 1)
      .map(flagOf)
      .sort(),
    longopts: offered
      .filter((name) => name.length > 1)
      .map(flagOf)
      .sort(),
    optargs: optargs.sort(),
  };
}

function argLists({ args = [] }: CommandSpec): Record<string, string[]> {
  const isStated = args.some((arg) => arg.completionType !== undefined);
  return isStated ? { argtypes: args.map((arg) => arg.completionType ?? 'file') } : {};
}

function groupLines(spec: CommandSpec, context: string, includeHidden: boolean): string[] {
  const entries = (spec.commands ?? [])
    .flatMap((command) =>
      [command.name, ...(command.aliases ?? []), ...(command.hiddenAliases ?? [])]
        .filter((word) => word !== '?')
        .map((word) => ({ word, command })),
    )
    .sort((a, b) => (a.word < b.word ? -1 : 1));
  const offered = entries.filter(({ command }) => includeHidden || !command.hidden);
  return [
    ...variables(context, {
      ...optionLists(spec, includeHidden),
      subcmds: offered.map(({ word }) => word),
      allsubcmds: entries.map(({ word }) => word),
    }),
    ...entries.flatMap(({ word, command }) => {
      const inner = `${context}__${word}`;
      if (command.commands) return ['', ...groupLines(command, inner, includeHidden)];
      return [
        '',
        ...variables(inner, { ...argLists(command), ...optionLists(command, includeHidden) }),
      ];
    }),
  ];
}

/**
 * Lists a spec as the `local cmd_…` bash variables that dashdash and cmdln print, for programs that
 * show them or put them in a script of their own. `completionScript` does not use them.
 */
export function bashSpec(spec: CommandSpec, settings: BashSpecSettings = {}): string {
  const { context = '', includeHidden = false } = settings;
  const lines = spec.commands
    ? groupLines(spec, context, includeHidden)
    : variables(context, { ...optionLists(spec, includeHidden), ...argLists(spec) });
  return lines.join('\n');
}
