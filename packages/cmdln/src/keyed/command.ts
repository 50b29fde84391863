import { type NameSets, refuseUnknownFields } from '@cmdstack/options/internal';
import { commandObject } from '../define/record-of.js';
import { checkSettings } from '../spec/check-settings.js';
import type { Command } from '../spec/command-basics.js';
import type { Resources } from './context-types.js';
import type { OutputSchema, Returned } from './data-types.js';
import { keyedWays } from './keyed-ways.js';
import {
  declaredOptions,
  FURTHER_SETTINGS,
  givesData,
  keyedRunnable,
  RUNNABLE_KINDS,
} from './runnable.js';
import {
  type Args,
  type CommandSettings,
  type None,
  type Options,
  SETTING_ADVICE,
} from './settings-types.js';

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
