// What `tool()` and the `Cmdln` constructor both do.

import { BaseParser, formOf, type OptionEntry, type OptionSpec } from '@cmdstack/options/internal';
import type { CommandRecord, ToolRecord, Ways } from '../core/records.js';
import { isOption, namesOf, withBuiltIn } from '../spec/built-in-options.js';
import { ownerOf } from '../spec/carried-options.js';
import type { ToolFacts } from '../spec/command-facts.js';
import { commandOrder } from './command-order.js';
import { recordOf } from './record-of.js';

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
