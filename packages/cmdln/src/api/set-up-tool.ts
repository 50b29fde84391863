// What `tool()` and the `Cmdln` constructor both do.

import { BaseParser, formOf, type OptionEntry, type OptionSpec } from '@cmdstack/options/internal';
import type { ToolFacts } from '../model/definition.js';
import { isOption, namesOf, ownerOf, withBuiltIn } from '../model/options.js';
import type { CommandRecord, ToolRecord, Ways } from '../model/records.js';
import {
  type CommandGroup,
  DEFAULT_SYNOPSES,
  type HelpOpts,
  type ToolFields,
  toIndent,
} from '../model/settings.js';
import { recordOf } from './lazy.js';

function addAliases(tool: ToolRecord, name: string, aliases: readonly string[] | undefined): void {
  for (const alias of aliases ?? []) {
    const owner = tool.records.has(alias) ? alias : tool.aliases.get(alias);
    if (owner !== undefined && owner !== name) {
      throw new Error(`ambiguous alias "${alias}": refers to commands "${name}" and "${owner}"`);
    }
    tool.aliases.set(alias, name);
  }
}

function addCommands(tool: ToolRecord, records: readonly CommandRecord[]): void {
  const aliased = records.filter(({ listing }) => listing.aliases ?? listing.hiddenAliases);
  records.forEach((record) => {
    tool.records.set(record.name, record);
  });
  for (const { name, listing } of aliased) {
    addAliases(tool, name, listing.aliases);
    addAliases(tool, name, listing.hiddenAliases);
  }
}

/** The record of the `help` command that every tool starts with. */
export function helpRecord(tool: ToolRecord, name: string): CommandRecord {
  const { ways, subclass } = tool;
  const handler = subclass?.helpMethod ?? {};
  const { run, ...about } = ways.helpCommand(tool);
  const { facts } = about;
  const parser = () => facts.options && new BaseParser({ options: facts.options });
  return {
    ...about,
    name,
    handler,
    listing: facts,
    ways,
    informs: true,
    role: 'help',
    action: { parser, run },
  };
}

/** Checks the settings that name something else of the tool's. */
function checkReferences({ settings, records, fallback, cli, subclass }: ToolRecord): void {
  const { defaultCommand, config } = settings;
  if (defaultCommand != null && (fallback || !records.has(defaultCommand))) {
    throw new TypeError(
      `${subclass ? 'Cmdln' : 'tool'}: "defaultCommand" must name a command, of a tool with no "run": "${defaultCommand}"`,
    );
  }
  const option = typeof config === 'function' ? config.internal?.option : undefined;
  const isIt = (spec: OptionSpec) =>
    !ownerOf(spec) && [namesOf(spec)[0], formOf(spec)?.key].includes(option);
  if (option != null && !cli.options.filter(isOption).some(isIt)) {
    throw new TypeError(
      `configFile: "option" must be the first name of an option of the tool: "${option}"`,
    );
  }
}

/** A tool's own options, with those that we add. */
export function toolOptions(ways: Ways, { options, version }: ToolFacts): readonly OptionEntry[] {
  const helped = ways.withHelp(options ?? undefined);
  return version ? withBuiltIn(helped, ['version'], 'Show the version and exit.') : helped;
}

/** Gives a tool its commands: first `methods`, which include `help`, and then those of its settings. */
export function setUpCommands(tool: ToolRecord, methods: Iterable<CommandRecord>): void {
  const { commands, helpSubcmds } = tool.settings;
  // One at a time, as in cmdln, where a later method may take the name of an earlier one's alias.
  for (const record of methods) addCommands(tool, [record]);
  // A single-command script has no use for `help`, and the word may be one of its args.
  if (tool.fallback && !commands && !tool.external && tool.records.size === 1) {
    tool.records.clear();
    tool.aliases.clear();
  }
  const toRecord = tool.subclass?.recordOf ?? recordOf;
  if (commands)
    addCommands(
      tool,
      Object.keys(commands).map((name) => toRecord(tool, name, commands[name])),
    );
  if (helpSubcmds) tool.order = commandOrder(tool, helpSubcmds);
  checkReferences(tool);
}

type Order = readonly (string | CommandGroup)[];

/** Checks `helpSubcmds` against the commands, and puts in those that `unmatched` stands for. */
export function commandOrder({ records, ways }: ToolRecord, helpSubcmds: Order): Order {
  const listed = new Set(
    [...records.values()].filter(({ listing }) => !listing.hidden).map(({ name }) => name),
  );
  const named = new Set(helpSubcmds);
  const unmatched = [...listed].filter((name) => !named.has(name));

  let isPlaced = false;
  const order = helpSubcmds.flatMap((entry): Order => {
    if (typeof entry === 'string') {
      if (listed.has(entry)) return [entry];
      throw new Error(`command handler included in help order but not found: ${entry}`);
    }
    if (typeof entry?.group !== 'string') {
      throw new TypeError('"helpSubcmds" must hold names and { group } objects');
    }
    if (!entry.unmatched) return [entry];
    if (isPlaced) {
      throw new Error(
        `"unmatched" directive used more than once in "helpSubcmds" option: ${JSON.stringify(entry)}`,
      );
    }
    isPlaced = true;
    return [entry, ...unmatched];
  });

  if (isPlaced || unmatched.length === 0) return order;
  if (unmatched.every((name) => ways.placedLast.includes(name))) {
    // Under the last heading, they would look like part of that group.
    const hasGroups = order.some((entry) => typeof entry !== 'string');
    return [...order, ...(hasGroups ? [{ group: '' }] : []), ...unmatched];
  }
  throw new Error(
    `"helpSubcmds" error: unmatched command handlers found: ${unmatched.join(', ')}.`,
  );
}

function fullHelpOpts(given: HelpOpts): ToolFields['helpOpts'] {
  const indent = toIndent(given.indent || 4);
  return {
    ...given,
    indent,
    groupIndent: toIndent(given.groupIndent || indent.length / 2),
    maxCol: given.maxCol || 80,
    minHelpCol: given.minHelpCol || 20,
    maxHelpCol: given.maxHelpCol || 40,
  };
}

/** What a tool is called if it is given no name. */
export function scriptName(): string | undefined {
  return process.argv[1]?.replace(/^.*[/\\]|\.[cm]?[jt]s$/g, '');
}

export function toolFields(settings: ToolFacts, defaultName: string) {
  const { strings } = settings;
  return {
    name: settings.name || defaultName,
    desc: settings.desc,
    synopses: settings.synopses ?? DEFAULT_SYNOPSES,
    helpOpts: fullHelpOpts(settings.helpOpts ?? {}),
    helpBody: settings.helpBody,
    helpSubcmds: settings.helpSubcmds ?? null,
    strings: {
      ...strings,
      helpHeaderUsage: strings?.helpHeaderUsage ?? 'Usage:',
      helpHeaderOptions: strings?.helpHeaderOptions ?? 'Options:',
      helpHeaderCommands: strings?.helpHeaderCommands ?? 'Commands:',
    },
  } satisfies Partial<ToolFields>;
}
