// The work of the `Cmdln` constructor.
import { type OptionEntry, Parser } from '@cmdstack/options';
import type { Cmdln } from '../cmdln.js';
import { typedAction } from '../run/typed-action.js';
import { namesOf, withBuiltIn } from '../spec/built-in-options.js';
import type { CommandRecord } from '../spec/command-record.js';
import type { CommandSettings } from '../spec/command-settings.js';
import { attachTool, type Tool } from '../spec/tool.js';
import type { CmdlnSettings } from '../spec/tool-settings.js';
import type { Subclass, Ways } from '../spec/ways.js';
import { commandOrder } from './command-order.js';
import { findMethods } from './find-methods.js';
import { toolFields } from './tool-fields.js';

function addAliases(tool: Tool, name: string, aliases: readonly string[] | undefined): void {
  for (const alias of aliases ?? []) {
    const owner = tool.records.has(alias) ? alias : tool.aliases.get(alias);
    if (owner !== undefined && owner !== name) {
      throw new Error(`ambiguous alias "${alias}": refers to commands "${name}" and "${owner}"`);
    }
    tool.aliases.set(alias, name);
  }
}

function addCommands(tool: Tool, records: readonly CommandRecord[]): void {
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
function helpRecord(tool: Tool, name: string): CommandRecord {
  const { ways, subclass } = tool;
  const { run, ...about } = ways.helpCommand(tool);
  const { facts } = about;
  return {
    ...about,
    name,
    handler: subclass.helpMethod,
    listing: facts,
    ways,
    informs: true,
    action: {
      parser: () => facts.options && new Parser({ options: facts.options }),
      run,
    },
  };
}

/** Checks the settings that name something else of the tool's. */
function checkReferences({ settings, records }: Tool, options: readonly OptionEntry[]): void {
  const { defaultCommand, run, config } = settings;
  if (defaultCommand != null && (run || !records.has(defaultCommand))) {
    throw new TypeError(
      `Cmdln: "defaultCommand" must name a command, of a tool with no "run": "${defaultCommand}"`,
    );
  }
  const option = typeof config === 'function' ? config.internal?.option : undefined;
  if (option != null && !options.some((entry) => namesOf(entry)[0] === option)) {
    throw new TypeError(
      `configFile: "option" must be the first name of an option of the tool: "${option}"`,
    );
  }
}

export function setUpTool(
  cli: Cmdln,
  settings: CmdlnSettings,
  ways: Ways,
  subclass: Subclass,
): void {
  const { commands, run, version, oneOf, anyOf, helpSubcmds } = settings;
  const tool: Tool = { cli, settings, ways, subclass, records: new Map(), aliases: new Map() };
  attachTool(tool);

  const helped = ways.withHelp(settings.options ?? undefined);
  const options = version ? withBuiltIn(helped, ['version'], 'Show the version and exit.') : helped;
  const optParser = new Parser({ options, oneOf, anyOf, interspersed: false, strict: ways.strict });
  Object.assign(cli, toolFields(cli, settings), { options, optParser });
  if (run) tool.fallback = typedAction(settings as CommandSettings, { options });

  // One at a time, as in cmdln, where a later method may take the name of an earlier one's alias.
  for (const [name, method] of findMethods(cli)) {
    const isOurs = method === subclass.helpMethod;
    addCommands(tool, [isOurs ? helpRecord(tool, name) : subclass.recordOf(tool, name, method)]);
  }
  // A single-command script has no use for `help`, and the word may be one of its args.
  if (run && !commands && tool.records.size === 1) {
    tool.records.clear();
    tool.aliases.clear();
  }
  if (commands) {
    addCommands(
      tool,
      Object.keys(commands).map((name) => subclass.recordOf(tool, name, commands[name])),
    );
  }
  if (helpSubcmds) tool.order = commandOrder(tool, helpSubcmds);
  checkReferences(tool, options);
}
