import type { AnyShell, WriterSettings } from '@cmdstack/completion';
import {
  BaseParser,
  type BuiltInName,
  type NameSets,
  type OptionEntry,
  type OptionSpec,
  rejectUnknownFields,
  scriptName,
  withBuiltIn,
  withHelpOption,
  withVersionOption,
} from '@cmdstack/options/internal';
import { attachRecord } from '../model/brand.js';
import { checkSettings } from '../model/check-settings.js';
import { scopeAlone } from '../model/commands.js';
import type { ToolDefinition } from '../model/definition.js';
import { checkClashes } from '../model/options.js';
import type { ToolRecord } from '../model/records.js';
import { resourceOf, resourceOptions } from '../model/resource.js';
import type { AnyTool } from '../model/run-settings.js';
import type { Command } from '../model/settings.js';
import { actionFor } from '../run/handler.js';
import type { Menus } from '../run/questions.js';
import { printHelp } from '../run/run-tool.js';
import { declaredOptions, readSettings, SKIPS_SETUP } from './command.js';
import { loadWriter } from './completion-command.js';
import type { Resources } from './context-types.js';
import { givesData } from './data-settings.js';
import { externalCommands } from './external.js';
import { helpRecord, setUpCommands } from './set-up-tool.js';
import { settingsWhere } from './settings-table.js';
import {
  type Args,
  type None,
  type Options,
  type OutputSchema,
  type Returned,
  SETTING_ADVICE,
  type ToolSettings,
} from './settings-types.js';
import { runWords } from './start.js';
import type { TableFunction } from './table-types.js';

/** A program, or a group of commands inside one. */
export interface Tool extends AnyTool, Command {
  /** The script that makes a shell complete this tool. It loads every lazy command. */
  completion(shell?: AnyShell, settings?: Omit<WriterSettings, 'shell'>): Promise<string>;
}

const KINDS = settingsWhere(() => true);

const KNOWN = new Set(Object.keys(KINDS));

const FOR_RUN = Object.keys(settingsWhere(({ of }) => of === 'handler')) as (keyof ToolSettings)[];

/** The options of listed resources are global. Whether one is required depends on the command. */
function listedOptions({ resources = [] }: ToolSettings): OptionSpec[] {
  const records = resources.map((each, index) => [
    index,
    resourceOf(each, `tool: "resources[${index}]"`),
  ]);
  return resourceOptions(Object.fromEntries(records)).map((spec) => ({
    ...spec,
    global: true,
    required: false,
  }));
}

function checkClashesUnder(tool: ToolRecord, above: readonly OptionEntry[]): void {
  const reaching = [...above, ...tool.definition.options];
  for (const { name, definition, tool: nested } of tool.commands.values()) {
    checkClashes(definition.options ?? [], `command "${name}"`, reaching);
    if (nested) checkClashesUnder(nested, reaching);
  }
}

function setUp(handle: Tool, given: ToolSettings): void {
  const { run, version, commands, oneOf, anyOf } = given;
  const idle = run ? undefined : FOR_RUN.find((field) => given[field] != null);
  if (idle)
    throw new TypeError(`tool: "${idle}" needs "run"; for a subcommand, put it in that command()`);

  const hasJson = commands !== undefined || givesData(given);
  const answered: BuiltInName[] = [
    'help',
    ...(version ? ['version' as const] : []),
    ...(hasJson ? ['json' as const] : []),
  ];
  const own = [...declaredOptions(given, answered), ...listedOptions(given)];
  checkClashes(own, 'the tool');
  const withFlags = (declared: readonly OptionEntry[]) => {
    const usual = withVersionOption(withHelpOption(declared), version);
    const options = (given.prompts as Menus | undefined)?.withOptions(usual) ?? usual;
    // A tool's `--json` is hidden. It is passed on to the command that follows it.
    return commands ? withBuiltIn(options, ['json'], '', { hidden: true, env: [] }) : options;
  };
  const read = readSettings('tool', given, KNOWN, own, withFlags);
  const definition = {
    ...read.definition,
    name: handle.name,
    summary: given.desc ?? '',
    skipsSetup: SKIPS_SETUP in given,
    rewrite: given.rewrite?.bind(given),
    onEnd: given.onEnd?.bind(given),
  } as ToolDefinition;
  const action = run && actionFor(definition, read.handler);
  const parser = new BaseParser({
    options: definition.options,
    oneOf,
    anyOf,
    interspersed: false,
    strict: true,
  });
  const record: ToolRecord = {
    answersLoader: true,
    handle,
    definition,
    parser: () => parser,
    commands: new Map(),
    aliases: new Map(),
    action,
    external: given.external ? externalCommands : undefined,
  };
  attachRecord('tool', record, handle);
  setUpCommands(record, [helpRecord(record, ({ scope, words }) => printHelp(scope, words))]);
  checkClashesUnder(record, []);
}

/**
 * Defines a program, or a group of commands inside one. It has `commands`, a `run` of its own, or both.
 *
 * @throws {TypeError} saying what to write, if a key or a field is wrong.
 */
export function tool<
  const Opts extends Options = None,
  const ArgsKeys extends Args = None,
  Deps extends Resources = None,
  const OneOf extends NameSets = [],
  const Globals extends Options = None,
  Schema extends OutputSchema = OutputSchema,
  Result extends Returned<Schema> = Returned<Schema>,
  Columns = never,
>(
  settings: ToolSettings<
    Opts,
    ArgsKeys,
    Deps,
    OneOf,
    Globals,
    Schema,
    Result,
    Columns,
    TableFunction<Result>
  >,
): Tool {
  checkSettings<object>('tool', settings, KINDS);
  rejectUnknownFields('tool', settings, KNOWN, {
    ...SETTING_ADVICE,
    subcommands: 'write commands',
  });
  const describe = async () =>
    (await import('../completion/describe.js')).describeLoaded(scopeAlone(handle));
  const handle: Tool = {
    [Symbol.toStringTag]: 'Command',
    name: settings.name || scriptName() || 'tool',
    run: async (args, runSettings = {}) => (await runWords(handle, args, runSettings)).status,
    describe,
    completion: async (shell, more) =>
      (await loadWriter()).completionScript(await describe(), { ...more, shell }),
  };
  setUp(handle, settings as unknown as ToolSettings);
  return handle;
}
