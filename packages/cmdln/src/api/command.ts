// `command()`. A `tool()` with a `run` of its own takes the same settings.

import {
  argsFromKeys,
  type NameSets,
  type OptionEntry,
  type OptionSpec,
  optionsFromKeys,
  refuseUnknownFields,
} from '@cmdstack/options/internal';
import type { TableColumn } from '../io/table.js';
import { formatView, type View } from '../io/view.js';
import { checkSettings, type Kinds } from '../model/check-settings.js';
import type { Declaration } from '../model/definition.js';
import { failingStatus } from '../model/errors.js';
import {
  answering,
  type BuiltInName,
  builtIn,
  checkClashes,
  ownerOf,
  withBuiltIn,
} from '../model/options.js';
import type { Call, Runnable } from '../model/records.js';
import { carriedOptions, namedResources } from '../model/resource.js';
import { lineage } from '../model/scope.js';
import { type Command, SHARED_KINDS } from '../model/settings.js';
import { typedAction } from '../run/handler.js';
import { provide } from '../run/resources.js';
import type { Resources } from './context-types.js';
import { commandObject } from './lazy.js';
import {
  type Args,
  type CommandSettings,
  type None,
  type Options,
  type OutputSchema,
  type Returned,
  SETTING_ADVICE,
  type ToolSettings,
} from './settings-types.js';
import { keyedWays } from './ways.js';

/** Checks the settings that tell agents of a command. `needs` names what gives it data. */
export function checkOffer(
  owner: string,
  { output, effect, givesData }: Declaration,
  needs: string,
): void {
  if (output && !(givesData && '~standard' in Object(output))) {
    throw new TypeError(`${owner}: "output" must be a Standard Schema, and needs ${needs}`);
  }
  if (effect != null && !['read', 'write', 'destructive'].includes(effect)) {
    throw new TypeError(`${owner}: "effect" is not one of read, write, destructive: "${effect}"`);
  }
}

export function withJson(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['json'], 'Print the result as JSON.');
}

type Settings = CommandSettings | ToolSettings;

export const RUNNABLE_KINDS: Kinds<Record<string, unknown>> = {
  ...SHARED_KINDS,
  interspersedOptions: 'true or false',
  allowUnknownOptions: 'true or false',
  deps: 'an object',
  format: 'a function',
  table: 'a list',
  exitStatus: 'a function',
};

/** The settings that are checked where they are used. */
export const FURTHER_SETTINGS = [
  'options',
  'args',
  'globals',
  'oneOf',
  'anyOf',
  'output',
  'effect',
];

function columnsOf(owner: string, table: readonly unknown[]): TableColumn[] {
  const columns = table.map((each) =>
    typeof each === 'string' ? { key: each } : each,
  ) as TableColumn[];
  const isColumn = (each?: TableColumn) =>
    typeof each?.key === 'string' && ['function', 'undefined'].includes(typeof each.value);
  if (columns.length > 0 && columns.every(isColumn)) return columns;
  throw new TypeError(
    `${owner}: "table" must list columns, such as ['id', { key: 'age', value: (row) => … }]`,
  );
}

/** A status that the system would cut to 0, or that is no status at all, must not pass for success. */
function checkedStatus(status: unknown): number {
  if (typeof status === 'number') return status === 0 ? 0 : Math.abs(failingStatus(status));
  if (status === undefined) return 0;
  throw new TypeError(`"exitStatus" must give a number, not a ${typeof status}`);
}

function viewOf(
  settings: Settings,
  columns: TableColumn[] | undefined,
  options: readonly OptionEntry[],
) {
  const { format, exitStatus, effect } = settings;
  const status =
    exitStatus && ((data: unknown) => checkedStatus(exitStatus.call(settings, data as never)));
  const mayStop = effect === 'read';
  return async ({ scope: { run }, opts }: Call, context: object): Promise<View> => {
    if (columns) {
      const given = builtIn(options, 'fields') && (opts.fields as string[] | undefined);
      const { tableView } = await import('../io/table.js');
      return { ...tableView(run, columns, given?.length ? given : undefined, status), mayStop };
    }
    const { print } = formatView(run, (data) => format?.call(settings, data, context as never));
    return { print, printer: () => ({ add: print }), ...(status && { status }), mayStop };
  };
}

/** The options that give a command's data its shape. */
function withDataOptions(options: readonly OptionEntry[], columns: TableColumn[] | undefined) {
  if (!columns) return withJson(options);
  const choices = columns.map(({ key }) => key);
  const fields = { type: 'arrayOfString', delimiter: ',', helpArg: 'KEYS', choices };
  return withBuiltIn(
    withJson(options),
    ['fields'],
    'Show only these columns, in this order.',
    fields,
  );
}

/** The options that were declared, of which we answer those in `answered`. */
export function declaredOptions(
  settings: Settings,
  answered: readonly BuiltInName[],
): OptionSpec[] {
  return answering(optionsFromKeys(settings.options ?? {}), answered);
}

export function givesData({ format, table }: Settings): boolean {
  return Boolean(format ?? table);
}

/** `finish` adds the flags that depend on whether it is a command or a tool. */
export function keyedRunnable(
  owner: 'command' | 'tool',
  settings: Settings,
  own: readonly OptionSpec[],
  finish: (options: readonly OptionEntry[]) => readonly OptionEntry[],
  informs = false,
): Runnable & { readonly options: readonly OptionEntry[] } {
  const { format, table, exitStatus, oneOf, anyOf, output, effect } = settings;
  if (format && table) throw new TypeError(`${owner}: give "format" or "table", and not both`);
  if (exitStatus && !givesData(settings)) {
    throw new TypeError(
      `${owner}: "exitStatus" needs "format" or "table"; without those, return the status from "run"`,
    );
  }
  const columns = table && columnsOf(owner, table);
  const declaration: Declaration = {
    args: settings.args && argsFromKeys(settings.args),
    oneOf,
    anyOf,
    output,
    effect,
    givesData: givesData(settings),
    tableColumns: columns?.map(({ key }) => key),
  };
  checkOffer(owner, declaration, '"format" or "table"');

  const deps = namedResources(settings.deps, owner);
  // A tool has the options of the resources that it lists already.
  const isNew = (spec: OptionSpec) =>
    !own.some((each) => ownerOf(each)?.resource === ownerOf(spec)?.resource);
  const declared = [...own, ...carriedOptions(deps).filter(isNew)];
  checkClashes(declared, `the ${owner}`);
  const options = finish(declaration.givesData ? withDataOptions(declared, columns) : declared);
  const runnable = typedAction({
    declaration,
    options,
    settings: settings as CommandSettings,
    globals: settings.globals && optionsFromKeys(settings.globals),
    hooks: owner === 'command' ? settings : undefined,
    informs,
    provide(call) {
      const above = lineage(call.record ? call.scope : call.scope.parent);
      checkClashes(
        options,
        `the ${owner}`,
        above.flatMap(({ tool }) => tool.cli.options),
      );
      return provide(call, deps);
    },
    ...(declaration.givesData && { view: viewOf(settings, columns, options) }),
  });
  return { ...runnable, options };
}

const KNOWN = new Set([...Object.keys(RUNNABLE_KINDS), ...FURTHER_SETTINGS]);

const ADVICE = {
  ...SETTING_ADVICE,
  name: 'its name is its key in the "commands" of a tool',
  commands: 'a group of commands is a tool()',
};

/** Our own commands set this to run as `help` does, with no config, required option or `around` hook. */
export const INFORMS = Symbol.for('cmdstack.informs');

function keyedCommand(settings: CommandSettings): Command {
  const informs = INFORMS in Object(settings);
  checkSettings<object>('command', settings, RUNNABLE_KINDS);
  refuseUnknownFields('command', settings, KNOWN, ADVICE);
  if (!settings.run) throw new TypeError('command: "run" must be a function');
  const own = declaredOptions(settings, givesData(settings) ? ['help', 'json'] : ['help']);
  const { options, ...runnable } = keyedRunnable(
    'command',
    settings,
    own,
    keyedWays.withHelp,
    informs,
  );
  return commandObject(keyedWays, { ...settings, options }, runnable, informs);
}

/**
 * Defines a command. The types of `opts`, `args` and `deps` in `run` follow from its settings.
 *
 * @throws {TypeError} saying what to write, if a key or a field is wrong.
 */
export function command<
  const Opts extends Options = None,
  const ArgsKeys extends Args = None,
  Deps extends Resources = None,
  const OneOf extends NameSets = [],
  const Globals extends Options = None,
  Schema extends OutputSchema = OutputSchema,
  Result extends Returned<Schema> = Returned<Schema>,
  Columns = never,
>(
  settings: CommandSettings<Opts, ArgsKeys, Deps, OneOf, Globals, Schema, Result, Columns>,
): Command {
  return keyedCommand(settings as unknown as CommandSettings);
}
