// `command()`. A `tool()` with a `run` of its own takes the same settings.

import {
  argsFromKeys,
  type BuiltInName,
  builtIn,
  markBuiltIn,
  type NameSets,
  type OptionEntry,
  type OptionSpec,
  optionsFromKeys,
  rejectUnknownFields,
  withBuiltIn,
  withHelpOption,
} from '@cmdstack/options/internal';
import { checkSettings, type Kinds } from '../model/check-settings.js';
import { type Definition, hooksOf, LOADER_ANSWER } from '../model/definition.js';
import { failingStatus } from '../model/errors.js';
import { checkClashes, ownerOf, withJsonOption } from '../model/options.js';
import { namedResources, resourceOptions } from '../model/resource.js';
import { definitionAt } from '../model/scope.js';
import { type Command, SHARED_KINDS, type SharedBasics } from '../model/settings.js';
import type { TableColumn } from '../output/table.js';
import type { View } from '../output/view.js';
import type { Handler } from '../run/handler.js';
import type { Resources } from './context-types.js';
import { commandHandle } from './lazy.js';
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

/**
 * Checks the settings that describe a command to agents. `needs` names the settings that give it
 * data.
 */
export function checkOffer(
  owner: string,
  { output, effect, givesData }: Partial<Definition>,
  needs: string,
): void {
  if (output && !(givesData && '~standard' in Object(output))) {
    throw new TypeError(`${owner}: "output" must be a Standard Schema, and needs ${needs}`);
  }
  if (effect != null && !['read', 'write', 'destructive'].includes(effect)) {
    throw new TypeError(`${owner}: "effect" is not one of read, write, destructive: "${effect}"`);
  }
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
  jsonArray: 'true or false',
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

const isHidden = ({ hidden }: TableColumn) => hidden === true;

function columnsOf(owner: string, table: readonly unknown[]): TableColumn[] {
  const columns = table.map((each) =>
    typeof each === 'string' ? { key: each } : each,
  ) as TableColumn[];
  const isColumn = (each?: TableColumn) =>
    typeof each?.key === 'string' && ['function', 'undefined'].includes(typeof each.value);
  if (columns.length === 0 || !columns.every(isColumn)) {
    throw new TypeError(
      `${owner}: "table" must list columns, such as ['id', { key: 'age', value: (row) => … }]`,
    );
  }
  if (columns.every(isHidden))
    throw new TypeError(`${owner}: "table" needs a column that is not hidden`);
  return columns;
}

/** A status that the system would cut to 0, or that is no status at all, must not pass for success. */
function checkedStatus(status: unknown): number {
  if (typeof status === 'number') return status === 0 ? 0 : Math.abs(failingStatus(status));
  if (status === undefined) return 0;
  throw new TypeError(`"exitStatus" must give a number, not a ${typeof status}`);
}

function dataPrinter(
  settings: Settings,
  columns: TableColumn[] | undefined,
): NonNullable<Handler['printerFor']> {
  const { format, exitStatus, effect, jsonArray } = settings;
  const status =
    exitStatus && ((data: unknown) => checkedStatus(exitStatus.call(settings, data as never)));
  return async ({ scope, record, opts }, context) => {
    const { formatView, printerFor } = await import('../run/on-demand.js');
    let view: View;
    if (columns) {
      const fields =
        builtIn(definitionAt(scope, record).options, 'fields') &&
        (opts.fields as string[] | undefined);
      const { tableView } = await import('../output/table.js');
      view = tableView(scope.run, columns, fields?.length ? fields : undefined, status);
    } else {
      const { print } = formatView(scope.run, (data) =>
        format?.call(settings, data, context as never),
      );
      view = { print, printer: () => ({ add: print }), ...(status && { status }) };
    }
    // A later item could still change the status.
    return printerFor(scope, { ...view, jsonArray, mayStop: effect === 'read' && !status });
  };
}

/** The options that give a command's data its shape. */
function withDataOptions(options: readonly OptionEntry[], columns: TableColumn[] | undefined) {
  if (!columns) return withJsonOption(options);
  const choices = columns.map(({ key }) => key);
  const fields = { type: 'arrayOfString', delimiter: ',', helpArg: 'KEYS', choices };
  return withBuiltIn(
    withJsonOption(options),
    ['fields'],
    'Show only these columns, in this order.',
    fields,
  );
}

/**
 * The options that the program declared. Those named in `answered` are marked as built-in flags.
 */
export function declaredOptions(
  settings: Settings,
  answered: readonly BuiltInName[],
): OptionSpec[] {
  return markBuiltIn(optionsFromKeys(settings.options ?? {}), answered);
}

export function givesData({ format, table }: Settings): boolean {
  return Boolean(format ?? table);
}

/** A spread would miss the fields that the settings inherit, such as the getters of a class. */
function fieldsOf(settings: object, known: ReadonlySet<string>): object {
  const fields: Record<string, unknown> = {};
  for (const field of known) if (field in settings) fields[field] = Reflect.get(settings, field);
  return fields;
}

/** `withFlags` adds the built-in flags that depend on whether it is a command or a tool. */
export function readSettings(
  owner: 'command' | 'tool',
  settings: Settings,
  known: ReadonlySet<string>,
  own: readonly OptionSpec[],
  withFlags: (options: readonly OptionEntry[]) => readonly OptionEntry[],
): { definition: Definition & { readonly options: readonly OptionEntry[] }; handler: Handler } {
  const { format, table, exitStatus } = settings;
  const hasData = givesData(settings);
  if (format && table) throw new TypeError(`${owner}: give "format" or "table", and not both`);
  if (exitStatus && !hasData) {
    throw new TypeError(
      `${owner}: "exitStatus" needs "format" or "table"; without those, return the status from "run"`,
    );
  }
  if (settings.jsonArray && !hasData)
    throw new TypeError(`${owner}: "jsonArray" needs "format" or "table"`);
  const columns = table && columnsOf(owner, table);
  const args = settings.args && argsFromKeys(settings.args);
  checkOffer(
    owner,
    { output: settings.output, effect: settings.effect, givesData: hasData },
    '"format" or "table"',
  );

  const deps = namedResources(settings.deps, owner);
  // A tool has the options of the resources that it lists already.
  const isNew = (spec: OptionSpec) =>
    !own.some((each) => ownerOf(each)?.resource === ownerOf(spec)?.resource);
  const declared = [...own, ...resourceOptions(deps).filter(isNew)];
  checkClashes(declared, `the ${owner}`);
  const definition = {
    ...(fieldsOf(settings, known) as SharedBasics),
    ...hooksOf(settings),
    strict: true,
    usesKeys: true,
    options: withFlags(hasData ? withDataOptions(declared, columns) : declared),
    args,
    globals: settings.globals && optionsFromKeys(settings.globals),
    givesData: hasData,
    tableColumns: columns?.filter((column) => !isHidden(column)).map(({ key }) => key),
  };
  const run = (context: object) => settings.run?.(context as never);
  return {
    definition,
    handler: { run, deps, ...(hasData && { printerFor: dataPrinter(settings, columns) }) },
  };
}

const KNOWN = new Set([...Object.keys(RUNNABLE_KINDS), ...FURTHER_SETTINGS]);

const ADVICE = {
  ...SETTING_ADVICE,
  name: 'its name is its key in the "commands" of a tool',
  commands: 'a group of commands is a tool()',
};

/** Our own commands set this, so that they skip config, required options and hooks, as `help` does. */
export const SKIPS_SETUP = Symbol.for('cmdstack.skipsSetup');

function defineCommand(settings: CommandSettings): Command {
  checkSettings<object>('command', settings, RUNNABLE_KINDS);
  rejectUnknownFields('command', settings, KNOWN, ADVICE);
  if (!settings.run) throw new TypeError('command: "run" must be a function');
  const own = declaredOptions(settings, givesData(settings) ? ['help', 'json'] : ['help']);
  if (builtIn(own, 'completion')) {
    throw new TypeError('command: completionOption() belongs in the "options" of a tool()');
  }
  const { definition, handler } = readSettings('command', settings, KNOWN, own, withHelpOption);
  const ours = {
    skipsSetup: SKIPS_SETUP in settings,
    [LOADER_ANSWER]: Reflect.get(settings, LOADER_ANSWER),
  };
  return commandHandle({ ...definition, args: definition.args ?? [], ...ours }, handler);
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
  return defineCommand(settings as unknown as CommandSettings);
}
