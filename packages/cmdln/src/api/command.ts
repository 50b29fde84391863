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
  withHelpOption,
} from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import { type Definition, hooksOf, LOADER_ANSWER } from '../model/definition.js';
import { checkClashes, ownerOf } from '../model/options.js';
import { type NamedResources, namedResources, resourceOptions } from '../model/resource.js';
import type { Command, SharedBasics } from '../model/settings.js';
import type { Handler } from '../run/handler.js';
import type { Resources } from './context-types.js';
import { givesData, readDataSettings } from './data-settings.js';
import { commandHandle } from './lazy.js';
import { settingsWhere } from './settings-table.js';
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
import type { TableFunction } from './table-types.js';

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

/**
 * The options that the program declared. Those named in `answered` are marked as built-in flags.
 */
export function declaredOptions(
  settings: Settings,
  answered: readonly BuiltInName[],
): OptionSpec[] {
  return markBuiltIn(optionsFromKeys(settings.options ?? {}), answered);
}

/** Copies some settings. A spread would miss those that are inherited, such as the getters of a class. */
function copySettings(settings: object, names: Iterable<string>): object {
  const fields: Record<string, unknown> = {};
  for (const name of names) if (name in settings) fields[name] = Reflect.get(settings, name);
  return fields;
}

function withResourceOptions(
  owner: string,
  own: readonly OptionSpec[],
  deps: NamedResources,
): OptionSpec[] {
  // A tool has the options of the resources that it lists already.
  const isNew = (spec: OptionSpec) =>
    !own.some((each) => ownerOf(each)?.resource === ownerOf(spec)?.resource);
  const declared = [...own, ...resourceOptions(deps).filter(isNew)];
  checkClashes(declared, `the ${owner}`);
  return declared;
}

/** `withFlags` adds the built-in flags that depend on whether it is a command or a tool. */
export function readSettings(
  owner: 'command' | 'tool',
  settings: Settings,
  known: ReadonlySet<string>,
  own: readonly OptionSpec[],
  withFlags: (options: readonly OptionEntry[]) => readonly OptionEntry[],
): { definition: Definition & { readonly options: readonly OptionEntry[] }; handler: Handler } {
  const data = readDataSettings(owner, settings);
  const args = settings.args && argsFromKeys(settings.args);
  checkOffer(
    owner,
    { output: settings.output, effect: settings.effect, givesData: data !== undefined },
    '"format" or "table"',
  );

  const deps = settings.deps == null ? {} : namedResources(settings.deps, owner);
  const declared = settings.deps == null ? own : withResourceOptions(owner, own, deps);
  const definition = Object.assign(
    copySettings(settings, known) as SharedBasics,
    hooksOf(settings),
    {
      strict: true,
      usesKeys: true,
      options: withFlags(data?.withOptions(declared) ?? declared),
      args,
      globals: settings.globals && optionsFromKeys(settings.globals),
      givesData: data !== undefined,
      tableColumns: data?.tableColumns,
    },
  );
  const run = (context: object) => settings.run?.(context as never);
  return {
    definition,
    handler: { run, deps, ...(data && { printerFor: data.printerFor }) },
  };
}

const KINDS = settingsWhere(({ of }) => of !== 'tool');

const KNOWN = new Set(Object.keys(KINDS));

const ADVICE = {
  ...SETTING_ADVICE,
  name: 'its name is its key in the "commands" of a tool',
  commands: 'a group of commands is a tool()',
};

/** Our own commands set this, so that they skip config, required options and hooks, as `help` does. */
export const SKIPS_SETUP = Symbol.for('cmdstack.skipsSetup');

function defineCommand(settings: CommandSettings): Command {
  checkSettings<object>('command', settings, KINDS);
  rejectUnknownFields('command', settings, KNOWN, ADVICE);
  if (!settings.run) throw new TypeError('command: "run" must be a function');
  const own = declaredOptions(settings, givesData(settings) ? ['help', 'json'] : ['help']);
  if (builtIn(own, 'completion')) {
    throw new TypeError('command: completionOption() belongs in the "options" of a tool()');
  }
  const { definition, handler } = readSettings('command', settings, KNOWN, own, withHelpOption);
  const ours = {
    args: definition.args ?? [],
    skipsSetup: SKIPS_SETUP in settings,
    [LOADER_ANSWER]: Reflect.get(settings, LOADER_ANSWER),
  };
  return commandHandle(Object.assign(definition, ours), handler);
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
  settings: CommandSettings<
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
): Command {
  return defineCommand(settings as unknown as CommandSettings);
}
