// What `tool()` and the `Cmdln` constructor both do.

import {
  BaseParser,
  formOf,
  isOptionWord,
  type OptionSpec,
  withBuiltIn,
  withHelpOption,
} from '@cmdstack/options/internal';
import type { Definition } from '../model/definition.js';
import { isOption, namesOf, ownerOf } from '../model/options.js';
import type { Action, Call, CommandRecord, ToolRecord } from '../model/records.js';
import type { CommandGroup } from '../model/settings.js';
import { ALIAS_FIELDS, toRecord } from './lazy.js';

function addAliases(tool: ToolRecord, name: string, aliases: readonly string[]): void {
  for (const alias of aliases) {
    const owner = tool.commands.has(alias) ? alias : tool.aliases.get(alias);
    if (owner !== undefined && owner !== name) {
      throw new Error(`ambiguous alias "${alias}": refers to commands "${name}" and "${owner}"`);
    }
    tool.aliases.set(alias, name);
  }
}

function addCommands(tool: ToolRecord, records: readonly CommandRecord[]): void {
  for (const record of records) tool.commands.set(record.name, record);
  for (const { name, definition } of records) {
    for (const field of ALIAS_FIELDS) {
      const aliases = definition[field];
      if (aliases) addAliases(tool, name, aliases);
    }
  }
}

/** The `help` command of a typed tool. `show` prints the pages that its words ask for. */
export function helpRecord(
  { definition: { usesKeys } }: ToolRecord,
  show: (call: Call) => unknown,
): CommandRecord {
  const own = withHelpOption([
    { name: 'all', type: 'bool', help: 'Show the usage of every command.' },
  ]);
  const options = usesKeys ? withBuiltIn(own, ['json'], 'Print the description as JSON.') : own;
  const definition: Definition = {
    strict: true,
    skipsSetup: true,
    desc: 'Show the help of a command.',
    aliases: ['?'],
    options,
    args: [{ name: 'command', variadic: true }],
  };
  async function describe({ scope, opts, words }: Call): Promise<void> {
    const { printAllUsage, printDescription } = await import('../completion/describe.js');
    await (opts.json ? printDescription(scope, words) : printAllUsage(scope));
  }
  const answer = (call: Call) => (call.opts.json || call.opts.all ? describe(call) : show(call));
  const action: Action = {
    // A flag of the command that is asked about may follow its name.
    parser: () => new BaseParser({ options, allowUnknown: true }),
    run: (call) =>
      call.words.slice(0, call.dashesAt).some(isOptionWord)
        ? import('../help/texts.js').then(async ({ subjectOf }) =>
            answer({ ...call, words: await subjectOf(call) }),
          )
        : answer(call),
  };
  return { name: 'help', handle: action, definition, role: 'help', action };
}

/** Checks the settings that name something else of the tool's. */
function checkReferences(tool: ToolRecord): void {
  const { definition, commands, action, overrides } = tool;
  const { defaultCommand, config } = definition;
  if (defaultCommand != null && (action || !commands.has(defaultCommand))) {
    throw new TypeError(
      `${overrides ? 'Cmdln' : 'tool'}: "defaultCommand" must name a command, of a tool with no "run": "${defaultCommand}"`,
    );
  }
  const source = typeof config === 'function' ? config.internal : undefined;
  source?.check?.(tool);
  const option = source?.option;
  const isIt = (spec: OptionSpec) =>
    !ownerOf(spec) && [namesOf(spec)[0], formOf(spec)?.key].includes(option);
  if (option != null && !definition.options.filter(isOption).some(isIt)) {
    throw new TypeError(
      `configFile: "option" must be the first name of an option of the tool: "${option}"`,
    );
  }
}

/** Gives a tool its commands: first `methods`, which include `help`, and then those of its settings. */
export function setUpCommands(tool: ToolRecord, methods: Iterable<CommandRecord>): void {
  const { commands, helpSubcmds } = tool.definition;
  // They are added one at a time, as in cmdln, where a later method may take the name of an earlier
  // one's alias.
  for (const record of methods) addCommands(tool, [record]);
  // A single-command script has no use for `help`, and the word may be one of its args.
  if (tool.action && !commands && !tool.external && tool.commands.size === 1) {
    tool.commands.clear();
    tool.aliases.clear();
  }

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
function commandOrder({ commands, definition }: ToolRecord, helpSubcmds: Order): Order {
  const listed = new Set(
    [...commands.values()].filter((record) => !record.definition.hidden).map(({ name }) => name),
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
  // The order for a typed tool need not name `help`.
  if (definition.strict && unmatched.every((name) => name === 'help')) {
    // Under the last heading, they would look like part of that group.
    const hasGroups = order.some((entry) => typeof entry !== 'string');
    return [...order, ...(hasGroups ? [{ group: '' }] : []), ...unmatched];
  }
  throw new Error(
    `"helpSubcmds" error: unmatched command handlers found: ${unmatched.join(', ')}.`,
  );
}
